import { IteratorBase } from '../iterator-base.ts';
import { type DenseRun, NO_RUN } from '../wasm/table-view.ts';
import type { CoreStore } from './core-store.ts';
import type { EntryStore, Epoch } from './entry-store.ts';
import type { Table } from './table.ts';

export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;
/** A set's entries: each key twice. */
export const KEY_PAIRS = 3;

/** A live iterator over a table: it gives what Map's would, whatever happens to the table meanwhile. */
export class Walk<K, V, Item> extends IteratorBase<Item> {
  readonly #table: Table<K, V>;
  readonly #part: number;
  #epoch: Epoch;
  /** These two are set while the table is a native Map. */
  #map: Map<K, V> | undefined;
  #native: Iterator<unknown> | undefined;
  #run: DenseRun = NO_RUN;
  #entry = 0;
  #isDone = false;
  #wantsInt32Pairs = false;
  /** Bound, which keeps the compiler from inlining it into the user's loop and crowding that loop's registers. */
  readonly #slowStep: () => unknown = this.#step.bind(this);

  constructor(table: Table<K, V>, part: number) {
    super();
    this.#table = table;
    this.#part = part;
    this.#epoch = this.#start();
  }

  next(): IteratorResult<Item, undefined> {
    const run = this.#run;
    const entry = this.#entry;
    let value: unknown;
    let done = false;
    if (entry < run.end && this.#wantsInt32Pairs === true) {
      this.#entry = (entry + 1) | 0;
      value = [run.keys[entry], run.values[entry]];
    } else {
      value = this.#slowStep();
      done = this.#isDone;
    }
    // One place makes the result, so that the compiler can leave it out.
    return { value, done } as IteratorResult<Item, undefined>;
  }

  /** As Map's forEach. It needs no pair and no result for each entry, as `next` does. */
  visitAll<Owner>(visit: (value: V, key: K, owner: Owner) => void, owner: Owner): void {
    for (;;) {
      const run = this.#run;
      let entry = this.#entry;
      const core = this.#table.core as CoreStore<K, V>;
      if (run.isInt32) entry = visitInt32(run, entry, visit as Int32Visitor<Owner>, owner);
      else for (; entry < run.end; entry++) visit(core.valueAt(entry), core.keyAt(entry), owner);
      this.#entry = entry;
      if (this.#epoch.next !== undefined) this.#catchUp();
      const { store } = this.#table;
      if (store === undefined) {
        const step = (this.#native as Iterator<[K, V]>).next();
        if (step.done) return;
        visit(step.value[1], step.value[0], owner);
      } else {
        entry = this.#advance();
        if (entry < 0) return;
        visit(store.valueAt(entry), store.keyAt(entry), owner);
      }
    }
  }

  #step(): unknown {
    if (this.#entry < this.#run.end) return this.#itemAt(this.#table.core as CoreStore<K, V>, this.#entry++);
    if (this.#isDone) return undefined;
    if (this.#epoch.next !== undefined) this.#catchUp();
    const { store } = this.#table;
    if (store === undefined) {
      const step = (this.#native as Iterator<unknown>).next();
      this.#isDone = step.done === true;
      return this.#part === KEY_PAIRS && !step.done ? [step.value, step.value] : step.value;
    }
    const entry = this.#advance();
    return entry < 0 ? undefined : this.#itemAt(store, entry);
  }

  #itemAt(store: EntryStore<K, V>, entry: number): unknown {
    if (this.#part === ENTRIES) return [store.keyAt(entry), store.valueAt(entry)];
    if (this.#part === VALUES) return store.valueAt(entry);
    const key = store.keyAt(entry);
    return this.#part === KEYS ? key : [key, key];
  }

  /** Steps past the store's next live entry and gives it, or -1 at the end. */
  #advance(): number {
    const { core } = this.#table;
    const store = this.#table.store as EntryStore<K, V>;
    const entry = store.nextLive(this.#entry);
    this.#entry = entry + 1;
    this.#isDone = entry >= store.used;
    this.#run = core !== undefined && !this.#isDone && core.count === core.used ? core.table.denseRun() : NO_RUN;
    this.#wantsInt32Pairs = this.#run.isInt32 && this.#part === ENTRIES;
    return this.#isDone ? -1 : entry;
  }

  #start(): Epoch {
    const epoch = this.#table.beginWalk();
    const { map } = this.#table;
    this.#entry = 0;
    this.#map = map;
    this.#native = this.#part === ENTRIES ? map?.entries() : this.#part === VALUES ? map?.values() : map?.keys();
    return epoch;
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
        this.#epoch = this.#start();
        return;
      }
      this.#entry = this.#epoch.renumber(this.#entry);
      this.#epoch = next;
    }
  }
}

type Int32Visitor<Owner> = (value: number, key: number, owner: Owner) => void;

/** A function of its own, so that few values have to be saved around each call. Gives the entry at which it stopped. */
function visitInt32<Owner>(run: DenseRun, from: number, visit: Int32Visitor<Owner>, owner: Owner): number {
  const { keys, values } = run;
  let entry = from | 0;
  for (; entry < run.end; entry = (entry + 1) | 0) visit(values[entry], keys[entry], owner);
  return entry;
}
