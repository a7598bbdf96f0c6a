export { Bijection } from './bijection.ts';
export { ConditionalWeakTable } from './conditional-weak-table.ts';
export { FixedSizeDictionary } from './fixed-size-dictionary.ts';
export { MultiDictionary } from './multi-dictionary.ts';
export { ReadOnlyDictionary } from './read-only-dictionary.ts';
