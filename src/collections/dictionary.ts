import {
  forEachPair,
  requireAmount,
  requireArgument,
  requireCount,
  requireFunction,
  requireIndex,
} from '../arguments.ts';
import type { EqualityComparer } from '../comparers/equality-comparer.ts';
import { describe } from '../describe.ts';
import { ArgumentError } from '../errors.ts';
import { deleteMany, getMany, hasMany, incrementMany, type NumberArray, setMany } from '../storage/batch/calls.ts';
import type { KeyBatch } from '../storage/batch/keys.ts';
import type { Table } from '../storage/table.ts';
import { ENTRIES, KEYS, VALUES, Walk } from '../storage/walk.ts';
import type { DisposableIfKnown } from './collection.ts';
import { DictionaryBase } from './dictionary-base.ts';
import type { KeyValuePair } from './interfaces.ts';
import { createTable, type DictionaryOptions, readArguments, readOptions, TABLE_OPTIONS } from './options.ts';

/** Where a collection keeps its entries. */
export interface DictionaryStats {
  /** 'wasm' for the core, and 'js' for the pure TS engine. */
  engine: 'wasm' | 'js';
  /** How many entries fit before the table must grow. */
  capacity: number;
  /** Linear memory, which the pure TS engine does not use. */
  bytes: number;
}

// biome-ignore lint/correctness/noUnusedVariables: a merged declaration must repeat the type parameters
export interface Dictionary<K, V> extends DisposableIfKnown {}

/**
 * A hash table in insertion order that stands in for Map, and also has .NET's names. It takes any key and any
 * value. Large tables of numbers, bigints or strings live in WebAssembly memory.
 */
export class Dictionary<K, V> extends DictionaryBase<K, V> {
  #table: Table<K, V>;

  /** As Map's constructor: the last duplicate wins. O(n). */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: DictionaryOptions<K>);
  constructor(options: DictionaryOptions<K>);
  constructor(first?: Iterable<readonly [K, V]> | DictionaryOptions<K> | null, second?: DictionaryOptions<K>) {
    super();
    if (first === undefined && second === undefined) {
      this.#table = createTable();
      return;
    }
    const { items, options } = readArguments<readonly [K, V], DictionaryOptions<K>>(first, second, TABLE_OPTIONS);
    this.#table = createTable(options);
    if (items !== undefined) forEachPair(items, (key, value) => this.set(key, value));
  }

  /** An object's own enumerable properties. ArgumentError for a non-object, an array, or two equal names. O(n). */
  static fromObject<V>(object: Readonly<Record<string, V>>, options?: DictionaryOptions<string>): Dictionary<string, V>;
  static fromObject(object: unknown, options?: DictionaryOptions<string>): Dictionary<string, unknown>;
  static fromObject(object: unknown, options?: DictionaryOptions<string>): Dictionary<string, unknown> {
    requireArgument('The object', object);
    if (typeof object !== 'object' || object === null || Array.isArray(object)) {
      throw new ArgumentError(`fromObject needs an object with named properties, not ${describe(object)}.`);
    }
    const dictionary = new Dictionary<string, unknown>(readOptions(options, TABLE_OPTIONS));
    for (const [name, value] of Object.entries(object)) {
      if (dictionary.tryAdd(name, value)) continue;
      const earlier = [...dictionary.keys()].find((key) => dictionary.comparer.equals(key, name));
      throw new ArgumentError(
        `The names ${describe(earlier)} and ${describe(name)} are equal under the comparer. Remove one of them.`,
      );
    }
    return dictionary;
  }

  /** Groups items by the key that `selector` gives, as Map.groupBy does. O(n). */
  static groupBy<K, T>(items: Iterable<T>, selector: (item: T, index: number) => K): Dictionary<K, T[]> {
    requireFunction('The selector', selector);
    const groups = new Dictionary<K, T[]>();
    let index = 0;
    for (const item of items) {
      const key = selector(item, index++);
      const group = groups.get(key);
      if (group === undefined) groups.set(key, [item]);
      else group.push(item);
    }
    return groups;
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.#table.size;
  }

  /** The key's value, or undefined. O(1). */
  get(key: K): V | undefined {
    return this.#table.get(key);
  }

  /** Whether the key is present. O(1). */
  has(key: K): boolean {
    return this.#table.has(key);
  }

  /** Adds or overwrites an entry. Amortised O(1). */
  set(key: K, value: V): this {
    this.#table.set(key, value);
    return this;
  }

  /** Removes an entry, and says whether there was one. Amortised O(1). */
  delete(key: K): boolean {
    return this.#table.delete(key);
  }

  /** Removes every entry, and gives the memory back. O(1). */
  clear(): void {
    this.#table.clear();
  }

  /** The same as `clear`, and also called by `using`. Nobody has to: dropped tables are collected. O(1). */
  dispose(): void {
    this.#table.clear();
  }

  /** Adds `by` to the key's value, which starts at 0, and returns the sum. One probe. */
  increment(key: K, by: number = 1): number {
    requireAmount(by);
    return this.#table.increment(key, by);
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

  /** The same as `set` for each key and its value, in order. Amortised O(keys). */
  setMany(keys: KeyBatch<K>, values: ArrayLike<V>): this {
    setMany(this.#table, keys, values);
    return this;
  }

  /** The same as `increment` for each key, in order, by one amount or by one for each. Amortised O(keys). */
  incrementMany(keys: KeyBatch<K>, by: number | ArrayLike<number> = 1): this {
    incrementMany(this.#table, keys, by);
    return this;
  }

  /** Removes these keys, and returns how many there were. Amortised O(keys). */
  deleteMany(keys: KeyBatch<K>): number {
    return deleteMany(this.#table, keys);
  }

  /** A live iterator over the entries, in insertion order. Amortised O(1) a step. */
  entries(): MapIterator<[K, V]> {
    return new Walk<K, V, [K, V]>(this.#table, ENTRIES);
  }

  override keys(): MapIterator<K> {
    return new Walk<K, V, K>(this.#table, KEYS);
  }

  override values(): MapIterator<V> {
    return new Walk<K, V, V>(this.#table, VALUES);
  }

  override forEach(visit: (value: V, key: K, dictionary: this) => void, thisArg?: unknown): void {
    requireFunction('The callback', visit);
    new Walk(this.#table, ENTRIES).visitAll(thisArg === undefined ? visit : visit.bind(thisArg), this);
  }

  /** The entry at a position in insertion order. O(1) without holes, or next to the position last asked for. */
  override elementAt(index: number): KeyValuePair<K, V> {
    requireIndex(index, this.#table.size);
    const store = this.#table.numbered();
    const entry = store.entryAtPosition(index | 0);
    return { key: store.keyAt(entry), value: store.valueAt(entry) };
  }

  /** Removes the entries that the predicate accepts, and returns how many. O(n). */
  removeWhere(predicate: (value: V, key: K) => unknown): number {
    requireFunction('The predicate', predicate);
    let removed = 0;
    this.forEach((value, key) => {
      if (predicate(value, key) && this.delete(key)) removed++;
    });
    return removed;
  }

  /** Removes every entry whose key is not among `keys`, and returns how many. O(n + keys). */
  retainKeys(keys: Iterable<K>): number {
    requireArgument('keys', keys);
    const kept = createTable<K, undefined>({ ...this.#table.settings, maxBytes: Infinity });
    try {
      for (const key of keys) if (this.has(key)) kept.set(key, undefined);
      return this.removeWhere((_, key) => !kept.has(key));
    } finally {
      kept.clear();
    }
  }

  /** The comparer that decides which keys are the same. O(1). */
  get comparer(): EqualityComparer<K> {
    return this.#table.settings.comparer;
  }

  /** How many entries fit before the table must grow. O(1). */
  get capacity(): number {
    return this.#table.capacity;
  }

  /** Makes room for this many entries in all, and returns the capacity. O(capacity) if it grows. */
  ensureCapacity(capacity: number): number {
    requireCount('capacity', capacity);
    this.#table.reserve(capacity);
    return this.capacity;
  }

  /** Gives back the room that the entries do not need. O(n). */
  trimExcess(): void {
    this.#table.trim();
  }

  /** A Dictionary with the same entries and options. Keys and values themselves are not copied. O(n). */
  clone(): Dictionary<K, V> {
    const copy = new Dictionary<K, V>();
    copy.#table = this.#table.clone();
    return copy;
  }

  /** Which engine holds the entries, and how much linear memory it uses. O(1). */
  stats(): DictionaryStats {
    const { core, capacity } = this.#table;
    return { engine: core === undefined ? 'js' : 'wasm', capacity, bytes: core?.table.bytes ?? 0 };
  }

  /** The type's name, for Object.prototype.toString. O(1). */
  get [Symbol.toStringTag](): string {
    return 'Dictionary';
  }

  /** @internal */
  get $table(): Table<K, V> {
    return this.#table;
  }

  /** @internal */
  $stamp(): unknown {
    this.#table.stamp ??= {};
    return this.#table.stamp;
  }
}
