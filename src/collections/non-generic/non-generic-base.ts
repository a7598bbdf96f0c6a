import { forEachPair, requireKey } from '../../arguments.ts';
import { describe } from '../../describe.ts';
import { ArgumentError } from '../../errors.ts';
import { Collection, take } from '../collection.ts';
import { copyToArray, entriesToObject } from '../conversions.ts';
import { DictionaryEnumerator, toPair } from '../enumerator.ts';
import type { IDictionaryEnumerator } from '../interfaces.ts';
import { MappedIterator } from '../mapped-iterator.ts';
import type { DictionaryEntry, Entries, INonGenericDictionary, Store } from './interfaces.ts';

function* asPairs<K, V>(entries: Entries<K, V>): Iterable<readonly [K, V]> {
  for (const entry of entries) {
    yield Object(entry) === entry && 'key' in entry ? [entry.key, entry.value] : (entry as readonly [K, V]);
  }
}

/** The non-generic vocabulary, written once on top of a store. */
export abstract class NonGenericBase<K, V> extends Collection implements INonGenericDictionary<K, V> {
  readonly #store: Store<K, V>;

  protected constructor(store: Store<K, V>, entries: Entries<K, V> = []) {
    super();
    this.#store = store;
    forEachPair(asPairs(entries), (key, value) => {
      requireKey(key);
      store.set(key, value);
    });
  }

  get count(): number {
    return this.#store.size;
  }

  get isFixedSize(): boolean {
    return false;
  }

  get isReadOnly(): boolean {
    return false;
  }

  get isSynchronized(): boolean {
    return false;
  }

  get syncRoot(): object {
    return this;
  }

  getItem(key: K): V | null {
    requireKey(key);
    const value = this.#store.get(key);
    return value !== undefined || this.#store.has(key) ? (value as V) : null;
  }

  setItem(key: K, value: V): void {
    requireKey(key);
    this.#store.set(key, value);
  }

  add(key: K, value: V): void {
    requireKey(key);
    if (this.#store.tryAdd(key, value)) return;
    throw new ArgumentError(`The key ${describe(key)} is already present. Use setItem() to overwrite it.`);
  }

  remove(key: K): void {
    requireKey(key);
    this.#store.delete(key);
  }

  contains(key: K): boolean {
    requireKey(key);
    return this.#store.has(key);
  }

  clear(): void {
    this.#store.clear();
  }

  copyTo(array: DictionaryEntry<K, V>[], index: number = 0): void {
    copyToArray([...this], array, index);
  }

  keys(): MapIterator<K> {
    return new MappedIterator(this.#store.entries(), ([key]) => key);
  }

  values(): MapIterator<V> {
    return new MappedIterator(this.#store.entries(), ([, value]) => value);
  }

  /** A live iterator over the entries. O(1) a step. */
  [Symbol.iterator](): MapIterator<DictionaryEntry<K, V>> {
    return new MappedIterator(this.#store.entries(), toPair<K, V>);
  }

  getEnumerator(): IDictionaryEnumerator<K, V> {
    const store = this.#store;
    return new DictionaryEnumerator<K, V>(store.entries.bind(store), toPair, store.$stamp.bind(store));
  }

  /** An object with a property for each entry. ArgumentError if a key has no text, or shares it. O(n). */
  toObject(): Record<string, V> {
    return entriesToObject(this.#store.entries());
  }

  /** The same as `toObject`, for JSON.stringify. O(n). */
  toJSON(): Record<string, V> {
    return this.toObject();
  }

  /** @internal */
  $sample(limit: number): [number, Map<K, V>] {
    return [this.count, new Map(take(this.#store.entries(), limit))];
  }
}
