export { asNonGeneric } from './as-non-generic.ts';
export { Hashtable } from './hashtable.ts';
export { HybridDictionary } from './hybrid-dictionary.ts';
export type { DictionaryEntry, INonGenericDictionary } from './interfaces.ts';
export { ListDictionary } from './list-dictionary.ts';
