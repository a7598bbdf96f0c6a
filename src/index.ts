export { Dictionary, type DictionaryStats } from './collections/dictionary.ts';
export type {
  IDictionary,
  IDictionaryEnumerator,
  IEnumerator,
  IReadOnlyDictionary,
  KeyValuePair,
  LookupResult,
} from './collections/interfaces.ts';
export type { DictionaryOptions } from './collections/options.ts';
export type { EqualityComparer } from './comparers/equality-comparer.ts';
export {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  CapacityError,
  InvalidOperationError,
  KeyNotFoundError,
  NotSupportedError,
} from './errors.ts';
export { initialize } from './wasm/core.ts';
