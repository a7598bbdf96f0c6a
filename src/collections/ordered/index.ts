export { OrderedDictionary } from './ordered-dictionary.ts';
export type { SortedOptions } from './sorted-base.ts';
export { SortedDictionary } from './sorted-dictionary.ts';
export { SortedList } from './sorted-list.ts';
