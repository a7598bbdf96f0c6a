import { requireCounter } from '../arguments.ts';
import type { EntryStore } from './entry-store.ts';

/** What these calls need of a table. */
export interface StoreOwner<K, V> {
  readonly store: EntryStore<K, V> | undefined;
  write(store: EntryStore<K, V>, entry: number, key: K, value: V): void;
}

/**
 * The general paths of a table that has a store. V8 inlines a function only if it is small together with all that it
 * has inlined itself, and it does not inline a call that meets several bound functions. So, being bound, these leave
 * the fast paths small enough to be inlined into the user's loop.
 */
export interface StoreCalls<K, V> {
  get(key: K): V | undefined;
  find(key: K): number;
  increment(key: K, by: number): number;
  /** Adds a counter for the key that `find` has just missed, and gives it back. */
  add(key: K, counter: number, miss: number): number;
}

function get<K, V>(this: StoreOwner<K, V>, key: K): V | undefined {
  return (this.store as EntryStore<K, V>).get(key);
}

function find<K, V>(this: StoreOwner<K, V>, key: K): number {
  return (this.store as EntryStore<K, V>).find(key);
}

function increment<K, V>(this: StoreOwner<K, V>, key: K, by: number): number {
  const store = this.store as EntryStore<K, V>;
  const entry = store.find(key);
  const sum = (entry < 0 ? 0 : requireCounter(key, store.valueAt(entry))) + by;
  this.write(store, entry, key, sum as V);
  return sum;
}

function add<K, V>(this: StoreOwner<K, V>, key: K, counter: number, miss: number): number {
  this.write(this.store as EntryStore<K, V>, miss, key, counter as V);
  return counter;
}

export function bindStoreCalls<K, V>(table: StoreOwner<K, V>): StoreCalls<K, V> {
  return {
    get: (get<K, V>).bind(table),
    find: (find<K, V>).bind(table),
    increment: (increment<K, V>).bind(table),
    add: (add<K, V>).bind(table),
  };
}
