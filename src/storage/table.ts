import { VALUE_INT32 } from '../../assembly/layout.ts';
import { requireCounter } from '../arguments.ts';
import { defaultComparer } from '../comparers/default-comparer.ts';
import { CapacityError, NotSupportedError } from '../errors.ts';
import { sharedCore } from '../wasm/block.ts';
import { coreRefusal } from '../wasm/core.ts';
import { fullCapacity } from '../wasm/shape.ts';
import { ComparerStore } from './comparer-store.ts';
import { CoreStore } from './core-store.ts';
import { type EntryStore, Epoch } from './entry-store.ts';
import { isRefusal, MAX_ARRAY_ENTRIES, MAX_ENTRIES, tooManyArrayEntries } from './limits.ts';
import { MAX_MAP_ENTRIES, MapStore } from './map-store.ts';
import { copyInto, copyToCore, type Form } from './migration.ts';
import { CORE_FROM_NUMBERS, CORE_FROM_STRINGS, type Settings } from './settings.ts';
import { bindStoreCalls, type StoreCalls } from './store-calls.ts';
import type { WriteQueue } from './write-queue.ts';

/** A native Map rescans its deleted entries at each new walk, which makes evicting the oldest O(n). */
const EVICTIONS_TO_LEAVE_MAP = 64;
const EVICTING_FROM_SIZE = 512;
/** Above every size, and unboxed on every engine. */
const NEVER = 2 ** 30 - 1;

/**
 * The entries of one collection, in whichever form suits them now: a native Map while they are few, else a
 * store. Exactly one of `map` and `store` is set.
 */
export class Table<K, V> {
  map: Map<K, V> | undefined = undefined;
  private currentStore: EntryStore<K, V> | undefined = undefined;
  /** The store again, if it is on the core and no write is queued: hot paths through this field see one class only. */
  private readyCore: CoreStore<K, V> | undefined = undefined;
  /** Set once there is a store. */
  private calls: StoreCalls<K, V> | undefined = undefined;
  /** Set while it holds writes. */
  private queue: WriteQueue<K, V> | undefined = undefined;
  /** A token that enumerators hold, and every change of contents drops. */
  stamp: object | undefined = undefined;
  readonly settings: Settings<K>;
  /** The capacity that the user asked for. */
  private reserved = 0;
  /** The size at which to ask again whether another form would suit better. */
  private reviewAt = 0;
  private preferCoreFrom = 1;
  /** What walks over `map` hold, to learn of a move. */
  private mapEpoch: Epoch | undefined = undefined;
  /** Odd after a delete from `map`, and made even by the next walk: twice the rounds of delete, then walk. */
  private evictionSteps = 0;

  constructor(settings: Settings<K>) {
    this.settings = settings;
    if (settings.engine === 'wasm' && sharedCore() === undefined) {
      throw new NotSupportedError("WebAssembly with SIMD cannot start here. Use engine: 'auto' or 'js'.", {
        cause: coreRefusal(),
      });
    }
    if (settings.comparer === defaultComparer) this.map = new Map();
    else this.useStore(settings.rule?.createStore() ?? new ComparerStore(settings.comparer));
    this.restartReviews();
  }

  get store(): EntryStore<K, V> | undefined {
    if (this.queue !== undefined) this.flush(this.queue);
    return this.currentStore;
  }

  /** The store, if it is on the core. */
  get core(): CoreStore<K, V> | undefined {
    if (this.queue !== undefined) this.flush(this.queue);
    return this.readyCore;
  }

  get size(): number {
    return this.map !== undefined ? this.map.size : (this.store as EntryStore<K, V>).count;
  }

  get(key: K): V | undefined {
    const core = this.readyCore;
    if (core !== undefined) return core.get(key);
    return this.map !== undefined ? this.map.get(key) : (this.calls as StoreCalls<K, V>).get(key);
  }

  has(key: K): boolean {
    const core = this.readyCore;
    if (core !== undefined) return core.table.find(key) >= 0;
    return this.map !== undefined ? this.map.has(key) : (this.calls as StoreCalls<K, V>).find(key) >= 0;
  }

  set(key: K, value: V): void {
    const { map } = this;
    if (map === undefined) {
      if (this.queue === undefined || !this.queue.push(key, value)) this.setInStore(key, value);
    } else if (map.size < this.reviewAt || map.has(key)) {
      map.set(key, value);
    } else {
      this.reviewAndSet(key, value);
    }
    this.stamp = undefined;
  }

  private setInStore(key: K, value: V): void {
    const { core } = this;
    if (core === undefined || !core.isFilling || !core.tryAppend(key, value)) {
      const store = this.currentStore as EntryStore<K, V>;
      this.write(store, store.find(key), key, value);
    } else if (--core.appendsBeforeQueue <= 0) {
      this.queue = core.openQueue();
      if (this.queue !== undefined) this.readyCore = undefined;
    }
  }

  private flush(queue: WriteQueue<K, V>): void {
    const core = this.currentStore as CoreStore<K, V>;
    // A run that fills the queue is likely to go on. One that a read has cut short is likely to be cut again.
    if (queue.isFull) core.appendsBeforeQueue = 0;
    queue.flush(core);
    this.queue = undefined;
    this.readyCore = core;
  }

  /** Overwrites the entry that `find` has just given, or adds the key that it has missed. */
  write(store: EntryStore<K, V>, entry: number, key: K, value: V): void {
    if (entry >= 0) store.setValueAt(entry, value);
    else this.addMissed(store, key, value, entry);
    this.stamp = undefined;
  }

  increment(key: K, by: number): number {
    const view = this.readyCore?.table;
    if (view?.valueKind === VALUE_INT32) {
      const entry = view.find(key);
      if (entry < 0) return (this.calls as StoreCalls<K, V>).add(key, 0 + by, entry);
      const sum = view.int32Values[entry] + by;
      if ((sum | 0) === sum) {
        view.int32Values[entry] = sum;
        this.stamp = undefined;
        return sum;
      }
    }
    return this.map === undefined
      ? (this.calls as StoreCalls<K, V>).increment(key, by)
      : this.incrementInMap(this.map, key, by);
  }

  private incrementInMap(map: Map<K, V>, key: K, by: number): number {
    const old = map.get(key);
    const sum = (old === undefined && !map.has(key) ? 0 : requireCounter(key, old)) + by;
    this.set(key, sum as V);
    return sum;
  }

  delete(key: K): boolean {
    const { store } = this;
    if (store === undefined) {
      if (!(this.map as Map<K, V>).delete(key)) return false;
      this.evictionSteps |= 1;
    } else {
      const entry = store.find(key);
      if (entry < 0) return false;
      store.remove(entry, key);
      if (store.isSparse) this.shrink(store);
    }
    this.stamp = undefined;
    return true;
  }

  clear(): void {
    this.map?.clear();
    this.store?.clear();
    if (this.settings.comparer === defaultComparer) {
      this.map ??= new Map();
      this.currentStore = undefined;
    } else if (this.settings.rule !== undefined) {
      this.currentStore = this.settings.rule.createStore();
    }
    this.readyCore = undefined;
    this.reserved = this.evictionSteps = 0;
    this.restartReviews();
    this.stamp = undefined;
  }

  get capacity(): number {
    return this.core?.capacity ?? Math.max(this.size, this.reserved);
  }

  reserve(capacity: number): void {
    if (capacity > MAX_ENTRIES) {
      throw new CapacityError(`A capacity of ${capacity} is more than the ${MAX_ENTRIES} entries that a table holds.`);
    }
    if (capacity > this.capacity) this.core?.resize(capacity);
    this.reserved = Math.max(this.reserved, capacity);
    if (this.reserved >= CORE_FROM_NUMBERS && this.mayUseCore && this.size < this.reserved / 2) this.reviewAt = 0;
  }

  trim(): void {
    const { stamp } = this;
    if (this.size === 0) this.clear();
    else this.store?.resize(this.size);
    this.reserved = 0;
    this.stamp = stamp;
  }

  clone(): Table<K, V> {
    const copy = new Table<K, V>(this.settings);
    copy.map = this.map && new Map(this.map);
    if (this.store !== undefined) copy.useStore(this.store.clone());
    copy.reviewAt = this.reviewAt;
    return copy;
  }

  /** The entries in a form that numbers them. */
  numbered(): EntryStore<K, V> {
    return this.store ?? this.switchTo(copyInto(new MapStore<K, V>(), this.form));
  }

  /** Moves a table of any size to the core, if its keys and the limits allow. */
  preferCore(): void {
    const { size } = this;
    if (size < this.preferCoreFrom || !this.mayUseCore) return;
    // Each try scans the keys, so the next waits until there are twice as many.
    this.preferCoreFrom = size * 2;
    try {
      this.moveToCore([], size);
    } catch (error) {
      if (!(error instanceof CapacityError)) throw error;
    }
  }

  /** Does for a batch on the core what the single calls do after a write. */
  afterBatch(sizeBefore: number, hasOverwritten: boolean): void {
    if (hasOverwritten || this.size !== sizeBefore) this.stamp = undefined;
    if (this.core?.isSparse) this.shrink(this.core);
  }

  /** The epoch for a walk that starts now. */
  beginWalk(): Epoch {
    if (this.map !== undefined && (this.evictionSteps & 1) !== 0) {
      this.evictionSteps = this.map.size < EVICTING_FROM_SIZE ? 0 : this.evictionSteps + 1;
      if (this.evictionSteps === EVICTIONS_TO_LEAVE_MAP * 2) this.numbered();
    }
    if (this.store !== undefined) return this.store.epoch;
    this.mapEpoch ??= new Epoch();
    return this.mapEpoch;
  }

  private addMissed(store: EntryStore<K, V>, key: K, value: V, miss: number): void {
    this.settings.rule?.requireKey(key);
    if (store.count >= this.reviewAt) this.reviewAndSet(key, value);
    else if (!store.addMissed(key, value, miss)) this.leaveCoreAndSet(key, value);
  }

  private leaveCoreAndSet(key: K, value: V): void {
    if (this.size >= MAX_ARRAY_ENTRIES) throw tooManyArrayEntries();
    const reserved = this.reserved;
    if (this.size === 0) {
      // Unlike `clear`, this leaves enumerators valid, as they must be if the write then fails.
      this.trim();
      this.reserve(reserved);
    } else {
      this.switchTo(copyInto(new MapStore<K, V>(), this.form));
      this.reviewAt = this.size * 2 + CORE_FROM_NUMBERS;
    }
    this.set(key, value);
  }

  private shrink(store: EntryStore<K, V>): void {
    try {
      store.resize(Math.min(store.capacity, fullCapacity(Math.max(store.count * 2, this.reserved))));
    } catch (error) {
      // The delete has succeeded, and the next one will try again.
      if (!isRefusal(error)) throw error;
    }
  }

  private get mayUseCore(): boolean {
    const { engine, comparer, rule } = this.settings;
    return engine !== 'js' && (comparer === defaultComparer || rule !== undefined) && this.core === undefined;
  }

  private restartReviews(): void {
    const { engine, rule } = this.settings;
    this.preferCoreFrom = 1;
    if (this.map === undefined && rule === undefined) this.reviewAt = NEVER;
    else if (engine === 'auto') this.reviewAt = rule?.coreFrom ?? CORE_FROM_NUMBERS;
    else this.reviewAt = engine === 'wasm' ? 0 : MAX_MAP_ENTRIES;
  }

  /** Reviews come at doubling sizes, so their scans of the keys cost O(1) an entry. */
  private reviewAndSet(key: K, value: V): void {
    const { size } = this;
    const coreFrom = typeof key === 'string' ? (this.settings.rule?.coreFrom ?? CORE_FROM_STRINGS) : 0;
    const isLargeEnough = this.settings.engine === 'wasm' || Math.max(size, this.reserved) >= coreFrom;
    if (!(this.mayUseCore && isLargeEnough && this.moveToCore([[key, value]], size * 2))) {
      if (size >= MAX_MAP_ENTRIES) this.numbered();
      this.reviewAt = Math.max(CORE_FROM_NUMBERS, 2 ** (32 - Math.clz32(size)));
    }
    this.set(key, value);
  }

  private moveToCore(coming: [K, V][], capacity: number): boolean {
    const core = copyToCore(this.form, coming, Math.max(capacity, this.reserved), this.settings);
    if (core === undefined) return false;
    this.switchTo(core);
    this.reviewAt = NEVER;
    return true;
  }

  private get form(): Form<K, V> {
    return this.map ?? (this.store as EntryStore<K, V>);
  }

  /** Takes on a store that has a copy of the entries, and tells the open walks. */
  private switchTo(next: EntryStore<K, V>): EntryStore<K, V> {
    const { store } = this;
    if (store !== undefined) {
      store.endEpoch(next.epoch);
      store.epoch = new Epoch();
      store.clear();
    }
    if (this.mapEpoch !== undefined) this.mapEpoch.next = next.epoch;
    this.map = this.mapEpoch = undefined;
    this.useStore(next);
    return next;
  }

  private useStore(store: EntryStore<K, V>): void {
    this.currentStore = store;
    this.readyCore = store instanceof CoreStore ? store : undefined;
    this.calls ??= bindStoreCalls(this);
  }
}
