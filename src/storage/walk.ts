import { IteratorBase } from '../iterator-base.ts';
import type { EntryStore, Epoch } from './entry-store.ts';
import type { Table } from './table.ts';

export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

/** A live iterator over a table: it gives what Map's would, whatever happens to the table meanwhile. */
export class Walk<K, V, Item> extends IteratorBase<Item> {
  readonly #table: Table<K, V>;
  readonly #part: number;
  #epoch!: Epoch;
  /** Set while the table is a native Map. */
  #native: Iterator<unknown> | undefined;
  #map: Map<K, V> | undefined;
  #entry = 0;
  #isDone = false;

  constructor(table: Table<K, V>, part: number) {
    super();
    this.#table = table;
    this.#part = part;
    this.#start();
  }

  next(): IteratorResult<Item, undefined> {
    let value: unknown;
    let done = this.#isDone;
    if (!done) {
      if (this.#epoch.next !== undefined) this.#catchUp();
      const store = this.#table.store;
      if (store === undefined) {
        ({ value, done = false } = (this.#native as Iterator<unknown>).next());
      } else {
        const entry = store.nextLive(this.#entry);
        const part = this.#part;
        this.#entry = entry + 1;
        if (entry >= store.used) done = true;
        else if (part === ENTRIES) value = [store.keyAt(entry), store.valueAt(entry)];
        else value = part === KEYS ? store.keyAt(entry) : store.valueAt(entry);
      }
      this.#isDone = done;
    }
    // One place makes the result, so that the compiler can leave it out.
    return { value, done } as IteratorResult<Item, undefined>;
  }

  /** As Map's forEach. It needs no pair and no result for each entry, as `next` does. */
  static forEach<K, V, Owner>(
    table: Table<K, V>,
    visit: (value: V, key: K, owner: Owner) => void,
    thisArg: unknown,
    owner: Owner,
  ): void {
    const walk = new Walk<K, V, [K, V]>(table, ENTRIES);
    for (;;) {
      if (walk.#epoch.next !== undefined) walk.#catchUp();
      if (table.store === undefined) {
        const step = walk.next();
        if (step.done) return;
        visit.call(thisArg, step.value[1], step.value[0], owner);
        continue;
      }
      const store: EntryStore<K, V> = table.store;
      const epoch = walk.#epoch;
      let entry = walk.#entry;
      for (; epoch.next === undefined; entry++) {
        entry = store.nextLive(entry);
        if (entry >= store.used) return;
        visit.call(thisArg, store.valueAt(entry), store.keyAt(entry), owner);
      }
      walk.#entry = entry;
    }
  }

  #start(): void {
    this.#epoch = this.#table.beginWalk();
    this.#entry = 0;
    const { map } = this.#table;
    this.#map = map;
    this.#native = this.#part === ENTRIES ? map?.entries() : this.#part === KEYS ? map?.keys() : map?.values();
  }

  #catchUp(): void {
    if (this.#native !== undefined) {
      // The Map has been left as it was at the move, so what remains of it tells how far the walk had come.
      this.#entry = (this.#map as Map<K, V>).size;
      while (!this.#native.next().done) this.#entry--;
      this.#native = this.#map = undefined;
    }
    for (let next = this.#epoch.next; next !== undefined; next = next.next) {
      if (next === this.#epoch) {
        this.#start();
        return;
      }
      this.#entry = this.#epoch.renumber(this.#entry);
      this.#epoch = next;
    }
  }
}
