export { Dictionary, type DictionaryStats } from './collections/dictionary.ts';
export { FrozenDictionary } from './collections/frozen-dictionary.ts';
export { HashSet } from './collections/hash-set.ts';
export * from './collections/immutable/index.ts';
export type {
  IDictionary,
  IDictionaryEnumerator,
  IEnumerator,
  IReadOnlyDictionary,
  KeyValuePair,
  LookupResult,
} from './collections/interfaces.ts';
export * from './collections/non-generic/index.ts';
export type { ComparerOptions, DictionaryOptions } from './collections/options.ts';
export * from './collections/ordered/index.ts';
export { StringInterner } from './collections/string-interner.ts';
export * from './collections/wrappers/index.ts';
export { EqualityComparer, hashCode } from './comparers/equality-comparer.ts';
export type { Comparer } from './comparers/ordering.ts';
export { StringComparer } from './comparers/string-comparer.ts';
export {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  CapacityError,
  InvalidOperationError,
  KeyNotFoundError,
  NotSupportedError,
} from './errors.ts';
export * from './query/index.ts';
export type { KeyBatch } from './storage/batch/keys.ts';
export { splitUtf8 } from './storage/batch/split-utf8.ts';
export { initialize } from './wasm/core.ts';
export type { Utf8Keys } from './wasm/staging.ts';
