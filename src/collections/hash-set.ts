import { requireFunction } from '../arguments.ts';
import { defaultComparer } from '../comparers/default-comparer.ts';
import { addMany, deleteMany, hasMany } from '../storage/batch/calls.ts';
import type { KeyBatch } from '../storage/batch/keys.ts';
import { Table } from '../storage/table.ts';
import { KEY_PAIRS, KEYS, Walk } from '../storage/walk.ts';
import { Collection, take } from './collection.ts';
import { createTable, type DictionaryOptions, readArguments, TABLE_OPTIONS } from './options.ts';
import { openKeys, readOperand, readSetLike, type SetLike, type SetRecord } from './set-like.ts';

type Operand<T> = Iterable<T> | SetLike<T>;

/**
 * A set in insertion order that stands in for Set, and also has .NET's set algebra. It is stored as Dictionary's
 * keys are. In the costs below, m is the size of the other collection.
 */
export class HashSet<T> extends Collection {
  #table: Table<T, undefined>;

  /** As Set's constructor. O(n). */
  constructor(items?: Iterable<T> | null, options?: DictionaryOptions<T>);
  constructor(options: DictionaryOptions<T>);
  constructor(first?: Iterable<T> | DictionaryOptions<T> | null, second?: DictionaryOptions<T>) {
    super();
    if (first === undefined && second === undefined) {
      this.#table = createTable();
      return;
    }
    const { items, options } = readArguments<T, DictionaryOptions<T>>(first, second, TABLE_OPTIONS);
    this.#table = createTable(options);
    for (const item of items ?? []) this.add(item);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#table.size;
  }

  /** The same as `size`. O(1). */
  get count(): number {
    return this.size;
  }

  /** Whether the item is present. O(1). */
  has(item: T): boolean {
    return this.#table.has(item);
  }

  /** The same as `has`. O(1). */
  contains(item: T): boolean {
    return this.has(item);
  }

  /** Adds an item, unless it is present. Amortised O(1). */
  add(item: T): this {
    this.#table.set(item, undefined);
    return this;
  }

  /** Adds an item, and says whether it was new. Amortised O(1). */
  tryAdd(item: T): boolean {
    const { size } = this;
    return this.add(item).size > size;
  }

  /** Removes an item, and says whether it was present. Amortised O(1). */
  delete(item: T): boolean {
    return this.#table.delete(item);
  }

  /** The same as `delete`. Amortised O(1). */
  remove(item: T): boolean {
    return this.delete(item);
  }

  /** Removes every item, and gives the memory back. O(1). */
  clear(): void {
    this.#table.clear();
  }

  /** Removes the items that the predicate accepts, and returns how many. O(n). */
  removeWhere(predicate: (item: T) => unknown): number {
    requireFunction('The predicate', predicate);
    let removed = 0;
    for (const item of this) if (predicate(item) && this.delete(item)) removed++;
    return removed;
  }

  /** The same as `add` for each item, in order. Amortised O(items). */
  addMany(items: KeyBatch<T>): this {
    addMany(this.#table, items);
    return this;
  }

  /** 1 for each item that is present, and 0 for the others. O(items). */
  hasMany(items: KeyBatch<T>, out?: Uint8Array): Uint8Array {
    return hasMany(this.#table, items, out);
  }

  /** Removes these items, and returns how many there were. Amortised O(items). */
  deleteMany(items: KeyBatch<T>): number {
    return deleteMany(this.#table, items);
  }

  /** A live iterator over the items, in insertion order. Amortised O(1) a step. */
  values(): SetIterator<T> {
    return new Walk<T, undefined, T>(this.#table, KEYS);
  }

  /** The same as `values()`. Amortised O(1) a step. */
  keys(): SetIterator<T> {
    return this.values();
  }

  /** The same as `values()`. Amortised O(1) a step. */
  [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** A live iterator that gives each item twice, as Set does. Amortised O(1) a step. */
  entries(): SetIterator<[T, T]> {
    return new Walk<T, undefined, [T, T]>(this.#table, KEY_PAIRS);
  }

  /** Calls the function for each item, as Set does. O(n). */
  forEach(visit: (item: T, again: T, set: this) => void, thisArg?: unknown): void {
    requireFunction('The callback', visit);
    for (const item of this) visit.call(thisArg, item, item, this);
  }

  /** A new set, with this one's options, of the items in either. O(n + m). */
  union<U>(other: SetLike<U>): HashSet<T | U> {
    const items = openKeys(readSetLike(other));
    const result: HashSet<T | U> = this.#wrap(this.#table.clone());
    for (const item of items) result.add(item);
    return result;
  }

  /** A new set of the items in both. O(min(n, m)). */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    const record = readSetLike(other);
    const result = this.#wrap(new Table(this.#table.settings));
    const [walked, asked] = this.size <= record.size ? [this, record] : [record, this];
    for (const item of walked) if (asked.has(item as T)) result.add(item as T);
    return result as HashSet<T & U>;
  }

  /** A new set of the items that are not in the other. O(n). */
  difference<U>(other: SetLike<U>): HashSet<T> {
    const record = readSetLike(other);
    const result = this.#wrap(this.#table.clone());
    if (this.size <= record.size) result.removeWhere(record.has);
    else for (const item of record) result.delete(item as unknown as T);
    return result;
  }

  /** A new set of the items in exactly one of the two. O(n + m). */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    const items = openKeys(readSetLike(other));
    const result: HashSet<T | U> = this.#wrap(this.#table.clone());
    for (const item of items) {
      if (this.has(item as unknown as T)) result.delete(item);
      else result.add(item);
    }
    return result;
  }

  /** Whether no item is in both. O(min(n, m)). */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const record = readSetLike(other);
    return this.size <= record.size ? !some(this, record.has) : !some(record, (item) => this.has(item as T));
  }

  /** Adds the other's items. O(m). */
  unionWith(other: Operand<T>): void {
    for (const item of readOperand(other).items) this.add(item);
  }

  /** Keeps only the items that the other has too. O(n + m). */
  intersectWith(other: Operand<T>): void {
    const { items, record } = this.#readOperand(other);
    const kept = record ?? this.#survey(items).shared;
    this.removeWhere((item) => !kept.has(item));
  }

  /** Removes the other's items. O(m). */
  exceptWith(other: Operand<T>): void {
    for (const item of readOperand(other).items) this.delete(item);
  }

  /** Removes the items that the other has too, and adds the rest of the other's. O(m). */
  symmetricExceptWith(other: Operand<T>): void {
    const distinct = this.#createScratch();
    distinct.unionWith(other);
    for (const item of distinct) if (!this.delete(item)) this.add(item);
  }

  /** Whether the other has every item of this set. O(n + m). */
  isSubsetOf(other: Operand<unknown>): boolean {
    const { items, record } = readOperand(other);
    if (record === undefined) return this.#survey(items).shared.size === this.size;
    return this.size <= record.size && !some(this, (item) => !record.has(item));
  }

  /** Whether this set has every item of the other. O(m). */
  isSupersetOf(other: Operand<unknown>): boolean {
    const { items, record } = readOperand(other);
    return (record === undefined || this.size >= record.size) && !some(items, (item) => !this.has(item as T));
  }

  /** Whether the other has every item of this set, and more. O(n + m). */
  isProperSubsetOf(other: Operand<unknown>): boolean {
    const { items, record } = this.#readOperand(other);
    if (record !== undefined) return this.size < record.size && !some(this, (item) => !record.has(item));
    const { shared, hasOthers } = this.#survey(items);
    return hasOthers && shared.size === this.size;
  }

  /** Whether this set has every item of the other, and more. O(m). */
  isProperSupersetOf(other: Operand<unknown>): boolean {
    const { shared, hasOthers } = this.#survey(readOperand(other).items);
    return !hasOthers && shared.size < this.size;
  }

  /** Whether both have the same items. O(m). */
  setEquals(other: Operand<unknown>): boolean {
    const { shared, hasOthers } = this.#survey(readOperand(other).items);
    return !hasOthers && shared.size === this.size;
  }

  /** Whether some item is in both. O(m). */
  overlaps(other: Operand<unknown>): boolean {
    return some(readOperand(other).items, (item) => this.has(item as T));
  }

  /** The type's name, for Object.prototype.toString. O(1). */
  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }

  /** @internal */
  get $table(): Table<T, undefined> {
    return this.#table;
  }

  /** @internal */
  $sample(limit: number): [number, Set<T>] {
    return [this.size, new Set(take(this, limit))];
  }

  /** .NET compares by this set's comparer, which the other's `has` and `size` know nothing of. */
  #readOperand<U>(other: Operand<U>): { items: Iterable<U>; record?: SetRecord<U> } {
    const operand = readOperand(other);
    return this.#table.settings.comparer === defaultComparer ? operand : { items: operand.items };
  }

  /** Which of this set's items are among `items`, and whether those include any others. */
  #survey(items: Iterable<unknown>): { shared: HashSet<T>; hasOthers: boolean } {
    const shared = this.#createScratch();
    let hasOthers = false;
    for (const item of items as Iterable<T>) {
      if (this.has(item)) shared.add(item);
      else hasOthers = true;
    }
    return { shared, hasOthers };
  }

  #createScratch(): HashSet<T> {
    return this.#wrap(new Table({ ...this.#table.settings, maxBytes: Infinity }));
  }

  #wrap(table: Table<T, undefined>): HashSet<T> {
    const set = new HashSet<T>();
    set.#table = table;
    return set;
  }
}

function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}
