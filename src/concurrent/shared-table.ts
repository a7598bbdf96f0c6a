import { SEEDS, STRIPE_COUNT } from '../../assembly/concurrent/layout.ts';
import type { Plain } from '../encoding/types.ts';
import { CapacityError } from '../errors.ts';
import { hashSeeds } from '../wasm/hash.ts';
import type { SharedCore, SharedMemory } from '../wasm/shared-core.ts';
import type { Settings } from './handle.ts';
import { Locks } from './locks.ts';
import { Records, TORN } from './records.ts';

type PlainKey = number | string;

/** After this many torn reads a reader tries the lock, so that busy writers cannot starve it. */
const READS_BEFORE_LOCK = 16;
/** Keys spread unevenly, so each stripe is given this much more than its share. */
const STRIPE_MARGIN = 1.15;
/** More than 4 GiB can hold. */
const MOST_ENTRIES = 2 ** 27;

/** What `change` is to do with a key, given its value. */
export const KEEP: unique symbol = /* @__PURE__ */ Symbol('keep');
export const REMOVE: unique symbol = /* @__PURE__ */ Symbol('remove');
export type Decision = Plain | typeof KEEP | typeof REMOVE;
type Decider = Plain | ((old: Plain | undefined) => Decision);

const NO_ROOM: unique symbol = /* @__PURE__ */ Symbol('no room');

/** One thread's access to the shared table, in plain keys and values. */
export class SharedTable {
  readonly #core: SharedCore;
  readonly #locks: Locks;
  readonly #records: Records;
  readonly #settings: Settings;

  /** Lays out an empty table in a memory that no other thread has yet. */
  static format(memory: SharedMemory, settings: Settings, capacity: number): void {
    memory.words.set(hashSeeds(), SEEDS / 4);
    memory.core.startHeap(settings.maxBytes);
    const share = Math.ceil((capacity / STRIPE_COUNT) * STRIPE_MARGIN);
    // Each entry takes two slots and a record at the least.
    if (capacity > MOST_ENTRIES || capacity * 48 > settings.maxBytes) throw full(settings);
    for (let stripe = 0; share > 0 && stripe < STRIPE_COUNT; stripe++) {
      if (!memory.core.reserveSlots(stripe, share)) throw full(settings);
    }
  }

  constructor(memory: SharedMemory, settings: Settings) {
    this.#core = memory.core;
    this.#locks = new Locks(memory, settings.lockTimeoutMs);
    this.#records = new Records(memory);
    this.#settings = settings;
  }

  get(key: PlainKey): Plain | undefined {
    this.#records.select(key);
    const value = this.#read();
    return typeof value === 'symbol' ? this.#readAgain() : value;
  }

  #read(): Plain | undefined | typeof TORN {
    const record = this.#records.find();
    return typeof record === 'number' ? this.#valueOf(record) : TORN;
  }

  /** Apart from `get`, so that the usual read is small enough to be inlined. */
  #readAgain(): Plain | undefined {
    const records = this.#records;
    for (let reads = 2; ; reads++) {
      // Only tried, since its holder may be dead. Then no writer is left to tear the next read either.
      const isLocked = reads > READS_BEFORE_LOCK && this.#core.tryLock(records.stripe);
      try {
        const value = this.#read();
        if (value !== TORN) return value;
      } finally {
        if (isLocked) this.#core.unlock(records.stripe);
      }
    }
  }

  has(key: PlainKey): boolean {
    this.#records.select(key);
    for (;;) {
      const record = this.#records.find();
      if (record !== TORN && this.#core.isReadValid()) return record !== 0;
    }
  }

  #valueOf(record: number): Plain | undefined | typeof TORN {
    if (record === 0) return undefined;
    const { values } = this.#settings;
    return values === 'number' ? this.#records.readNumber(record) : this.#records.readBody(record, values !== 'bytes');
  }

  /**
   * Changes a key atomically. A function decides from the old value, and that value is returned; it runs under the
   * lock, perhaps twice, so it must be brief and not the user's.
   */
  change(key: PlainKey, decide: Decider): Plain | undefined {
    this.#records.select(key);
    const { stripe } = this.#records;
    this.#locks.lock(stripe);
    try {
      const old = this.#tryChange(decide);
      if (typeof old !== 'symbol') return old;
    } finally {
      this.#core.unlock(stripe);
    }
    return this.#changeAlone(decide);
  }

  /** Only with all the locks is a lack of room certain: another writer may have been splitting the one free block. */
  #changeAlone(decide: Decider): Plain | undefined {
    const old = this.#locks.withAll(() => {
      this.#core.coalesce();
      return this.#tryChange(decide);
    });
    if (old === NO_ROOM) throw full(this.#settings);
    return old;
  }

  #tryChange(decide: Decider): Plain | undefined | typeof NO_ROOM {
    // Under the lock nothing tears.
    const record = this.#records.find() as number;
    const old = typeof decide === 'function' ? (this.#valueOf(record) as Plain | undefined) : undefined;
    return this.#apply(record, typeof decide === 'function' ? decide(old) : decide) ? old : NO_ROOM;
  }

  #apply(record: number, decision: Decision): boolean {
    if (typeof decision !== 'symbol') return this.#records.write(record, decision);
    if (decision === REMOVE && record !== 0) this.#core.removeFound();
    return true;
  }

  count(): number {
    return this.#locks.withAll(() => {
      let count = 0;
      for (let stripe = 0; stripe < STRIPE_COUNT; stripe++) count += this.#core.countOf(stripe);
      return count;
    });
  }

  clear(): void {
    this.#locks.withAll(() => {
      for (let stripe = 0; stripe < STRIPE_COUNT; stripe++) this.#core.emptyStripe(stripe);
      this.#core.resetHeap();
    });
  }

  snapshot(): [PlainKey, Plain][] {
    return this.#locks.withAll(() => {
      const entries: [PlainKey, Plain][] = [];
      for (let stripe = 0; stripe < STRIPE_COUNT; stripe++) {
        for (let position = this.#core.slotCount(stripe) - 1; position >= 0; position--) {
          const record = this.#core.recordAt(stripe, position) >>> 0;
          if (record !== 0) entries.push([this.#keyOf(record) as PlainKey, this.#valueOf(record) as Plain]);
        }
      }
      return entries;
    });
  }

  /** Without locks. A key that is present throughout is given once, and no key twice. */
  *keys(): Generator<PlainKey> {
    for (let stripe = 0; stripe < STRIPE_COUNT; stripe++) yield* this.#keysOf(stripe);
  }

  #keysOf(stripe: number): Set<PlainKey> {
    const core = this.#core;
    for (;;) {
      const identity = core.indexIdentity(stripe);
      const keys = new Set<PlainKey>();
      for (let position = core.slotCount(stripe) - 1; position >= 0; ) {
        const record = core.recordAt(stripe, position) >>> 0;
        const key = record === 0 ? undefined : this.#keyOf(record);
        if (key === TORN) continue;
        if (key !== undefined) keys.add(key);
        position--;
      }
      if (identity === core.indexIdentity(stripe)) return keys;
    }
  }

  #keyOf(record: number): PlainKey | typeof TORN {
    return this.#records.readKey(record, this.#settings.keys !== 'number');
  }
}

function full({ maxBytes }: Settings): CapacityError {
  return new CapacityError(
    `The dictionary has no room within its maxBytes of ${maxBytes}, or the host gave less. Delete entries, or raise maxBytes.`,
  );
}
