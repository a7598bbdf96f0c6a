import { forEachPair, requireIndex } from '../arguments.ts';
import { getMany, hasMany, type NumberArray } from '../storage/batch/calls.ts';
import type { KeyBatch } from '../storage/batch/keys.ts';
import { chooseLookup, MOST_KEYS_LAID_OUT } from '../storage/frozen/choose-lookup.ts';
import type { Lookup } from '../storage/frozen/int32-lookups.ts';
import type { Table } from '../storage/table.ts';
import { ENTRIES, KEYS, VALUES, Walk } from '../storage/walk.ts';
import type { KeyValuePair } from './interfaces.ts';
import { type ComparerOptions, createTable, readArguments } from './options.ts';
import { SealedDictionaryBase } from './sealed-base.ts';

/** A dictionary that never changes, laid out once for the fastest lookup. It keeps insertion order. */
export class FrozenDictionary<K, V> extends SealedDictionaryBase<K, V> {
  /** Serves the walks and the batches. */
  readonly #table: Table<K, V>;
  /** Two fields, since a call site that meets every kind of lookup inlines none. */
  readonly #int32Lookup: Lookup<V> | undefined;
  readonly #stringLookup: Lookup<V> | undefined;

  /** The last duplicate wins. O(n), and several times the cost of filling a Dictionary. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: ComparerOptions<K>) {
    super();
    const read = readArguments<readonly [K, V], ComparerOptions<K>>(entries, options, ['comparer']);
    const table = createTable<K, V>(read.options);
    const keys: K[] = [];
    forEachPair(read.items ?? [], (key, value) => {
      table.set(key, value);
      if (keys.length < table.size && keys.length < MOST_KEYS_LAID_OUT) keys.push(key);
    });
    this.#table = table;
    const lookup = chooseLookup(table, keys);
    if (typeof keys[0] === 'number') this.#int32Lookup = lookup;
    else this.#stringLookup = lookup;
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.#table.size;
  }

  /** The key's value, or undefined. O(1). */
  get(key: K): V | undefined {
    if (this.#int32Lookup !== undefined) return this.#int32Lookup.get(key);
    return this.#stringLookup !== undefined ? this.#stringLookup.get(key) : this.#table.get(key);
  }

  /** Whether the key is present. O(1). */
  has(key: K): boolean {
    return this.#table.has(key);
  }

  /** Each key's value, or undefined. O(keys). */
  getMany(keys: KeyBatch<K>): (V | undefined)[];
  /** Writes each key's value, or `missing`, to `out`. ArgumentError if a value does not fit it. O(keys). */
  getMany<Out extends Int32Array | Float64Array>(keys: KeyBatch<K>, out: Out, missing: number): Out;
  getMany(keys: KeyBatch<K>, out?: NumberArray, missing?: number): (V | undefined)[] | NumberArray {
    return getMany(this.#table, keys, out, missing);
  }

  /** 1 for each key that is present, and 0 for the others. O(keys). */
  hasMany(keys: KeyBatch<K>, out?: Uint8Array): Uint8Array {
    return hasMany(this.#table, keys, out);
  }

  /** An iterator over the entries, in insertion order. O(1) a step. */
  entries(): MapIterator<[K, V]> {
    return new Walk<K, V, [K, V]>(this.#table, ENTRIES);
  }

  override keys(): MapIterator<K> {
    return new Walk<K, V, K>(this.#table, KEYS);
  }

  override values(): MapIterator<V> {
    return new Walk<K, V, V>(this.#table, VALUES);
  }

  /** The entry at a position in insertion order. O(1). */
  override elementAt(index: number): KeyValuePair<K, V> {
    requireIndex(index, this.size);
    const store = this.#table.numbered();
    return { key: store.keyAt(index | 0), value: store.valueAt(index | 0) };
  }

  /** The type's name, for Object.prototype.toString. O(1). */
  get [Symbol.toStringTag](): string {
    return 'FrozenDictionary';
  }

  /** @internal */
  $stamp(): undefined {
    return undefined;
  }
}
