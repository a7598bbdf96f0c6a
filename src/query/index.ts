export { join } from './join.ts';
export { orderBy, top } from './order-by.ts';
export { distinct, except, intersect } from './set-operators.ts';
export type { SortKey } from './sort-keys.ts';
export { countBy, toDictionary } from './to-dictionary.ts';
