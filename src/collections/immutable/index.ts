export type { ImmutableDictionaryBuilder } from './builder.ts';
export { ImmutableDictionary } from './immutable-dictionary.ts';
