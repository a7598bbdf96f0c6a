import {
  ACTION_REMOVE,
  KEY_FLOAT64,
  KEY_INT32,
  KEY_INT64,
  KEY_UINT64,
  VALUE_FLOAT64,
  VALUE_INT32,
  VALUE_JS,
} from '../../assembly/layout.ts';
import { CoreTable } from '../wasm/core-table.ts';
import { FOREIGN } from '../wasm/probes.ts';
import { fullCapacity, type Layout, type Shape } from '../wasm/shape.ts';
import { EntryStore } from './entry-store.ts';
import { joinValueKinds, keyKindOf, valueKindOf } from './kinds.ts';
import { layoutsToTry, memoryRefused } from './limits.ts';
import { WriteQueue } from './write-queue.ts';

/** Enough that a queue which is opened in vain costs nothing worth measuring. */
const APPENDS_BEFORE_QUEUE = 1024;

/** Entries on the WebAssembly core. Values that are not numbers stay in an array beside it. */
export class CoreStore<K, V> extends EntryStore<K, V> {
  table!: CoreTable;
  private jsValues: (V | undefined)[] = [];
  protected readonly maxBytes: number;
  /** Whether the last `set` added its key, and so the next one probably will. */
  isFilling = false;
  appendsBeforeQueue: number = APPENDS_BEFORE_QUEUE;
  private queue: WriteQueue<K, V> | undefined = undefined;

  constructor(maxBytes: number) {
    super();
    this.maxBytes = maxBytes;
  }

  /** Takes the memory for an empty table. False if the host refuses; a CapacityError if a limit forbids it. */
  allocate(least: Shape, capacity: number): boolean {
    for (const layout of layoutsToTry({ ...least, capacity: fullCapacity(capacity) }, least, this.maxBytes)) {
      const table = CoreTable.create(layout, this);
      if (table === undefined) continue;
      this.table = table;
      return true;
    }
    return false;
  }

  get capacity(): number {
    return this.table.layout.capacity;
  }

  find(key: K): number {
    return this.table.find(key);
  }

  get(key: K): V | undefined {
    const entry = this.table.find(key);
    return entry < 0 ? undefined : this.valueAt(entry);
  }

  keyAt(entry: number): K {
    return this.table.keyAt(entry) as K;
  }

  valueAt(entry: number): V {
    const { table } = this;
    const kind = table.valueKind;
    if (kind === VALUE_INT32) return table.int32Values[entry] as V;
    if (kind === VALUE_FLOAT64) return table.float64Values[entry] as V;
    return (kind === VALUE_JS ? this.jsValues[entry] : undefined) as V;
  }

  isHole(entry: number): boolean {
    return ((this.table.holes[entry >>> 5] >>> entry) & 1) !== 0;
  }

  setValueAt(entry: number, value: V): void {
    if (!this.tryStore(entry, value)) this.widenAndStore(entry, value);
  }

  private tryStore(entry: number, value: V): boolean {
    const { table } = this;
    const kind = table.valueKind;
    if (kind === VALUE_INT32) {
      if (typeof value !== 'number' || !Object.is(value | 0, value)) return false;
      table.int32Values[entry] = value;
    } else if (kind === VALUE_FLOAT64) {
      if (typeof value !== 'number') return false;
      table.float64Values[entry] = value;
    } else if (kind === VALUE_JS) {
      this.jsValues[entry] = value;
    } else {
      return value === undefined;
    }
    return true;
  }

  private widenAndStore(entry: number, value: V): void {
    const { epoch, table } = this;
    this.makeRoom(0, 0, table.keyKind, joinValueKinds(table.valueKind, valueKindOf(value)));
    this.tryStore(epoch.renumber(entry), value);
  }

  addMissed(key: K, value: V, miss: number): boolean {
    const { table } = this;
    // The value goes first, into the row that the key is about to get.
    const isReady = miss !== FOREIGN && this.hasRoom(1, table.missedTextBytes) && this.tryStore(this.used, value);
    if (!isReady) return this.makeRoomAndAdd(key, value, miss);
    table.claimMissed(key);
    this.used++;
    this.count++;
    this.isFilling = typeof key === 'number';
    return true;
  }

  /** Adds a new number key with no lookup beforehand. False, and nothing done, in every other case. */
  tryAppend(key: K, value: V): boolean {
    const { table, used } = this;
    if (typeof key === 'number' && this.hasRoom(1, 0) && this.tryStore(used, value)) {
      if (table.claimNumber(key) === used) {
        this.used++;
        this.count++;
        return true;
      }
      if (table.valueKind === VALUE_JS) this.jsValues.pop();
    }
    this.isFilling = false;
    return false;
  }

  /** A queue for the writes that follow, if the table suits one. */
  openQueue(): WriteQueue<K, V> | undefined {
    this.appendsBeforeQueue = APPENDS_BEFORE_QUEUE;
    if (!this.table.isLargeAndAlone || this.table.valueKind === VALUE_JS) return undefined;
    this.queue ??= new WriteQueue();
    this.queue.open(this);
    return this.queue;
  }

  private makeRoomAndAdd(key: K, value: V, miss: number): boolean {
    const { table } = this;
    const keyKind = miss === FOREIGN ? this.keyKindAlsoFor(key) : table.keyKind;
    if (keyKind === undefined) return false;
    this.makeRoom(1, table.missedTextBytes, keyKind, joinValueKinds(table.valueKind, valueKindOf(value)));
    return this.addMissed(key, value, table.find(key));
  }

  private keyKindAlsoFor(key: K): number | undefined {
    const { keyKind, keyWords } = this.table;
    const needed = keyKindOf(key);
    if (keyKind === KEY_INT32 && needed === KEY_FLOAT64) return needed;
    if (keyKind !== KEY_INT64 || needed !== KEY_UINT64) return undefined;
    for (let entry = 0; entry < this.used; entry++) {
      if (keyWords[entry * 2 + 1] < 0 && !this.isHole(entry)) return undefined;
    }
    return needed;
  }

  /** Whether the core can append this many entries, with this many arena bytes, as the table stands. */
  hasRoom(entries: number, textBytes: number): boolean {
    const { table } = this;
    const { layout } = table;
    return (
      table.core !== undefined &&
      this.count + entries <= layout.capacity &&
      this.used + entries <= layout.rows &&
      (textBytes === 0 ||
        (table.textLive + textBytes <= layout.textCapacity && table.textUsed + textBytes <= layout.arenaBytes))
    );
  }

  /** Grows, compacts or widens the table so that `hasRoom` holds. If that throws, the entries are unchanged. */
  makeRoom(entries: number, textBytes: number, keyKind: number, valueKind: number): void {
    const { table } = this;
    const { layout } = table;
    const keepsKinds = keyKind === layout.keyKind && valueKind === layout.valueKind;
    const least = { keyKind, valueKind, capacity: this.count + entries, textCapacity: table.textLive + textBytes };
    const entriesFit = least.capacity <= layout.capacity;
    const textFits = least.textCapacity <= layout.textCapacity;
    if (keepsKinds && entriesFit && textFits) {
      this.enterHeap();
      if (!this.hasRoom(entries, textBytes)) this.rebuild(layout);
      return;
    }
    const capacity = entriesFit ? layout.capacity : fullCapacity(least.capacity);
    const textCapacity = textFits ? layout.textCapacity : least.textCapacity * 2;
    this.reshape({ keyKind, valueKind, capacity, textCapacity }, least);
  }

  resize(capacity: number): void {
    const { layout, textLive } = this.table;
    const least = { ...layout, capacity: Math.max(capacity, this.count), textCapacity: textLive };
    if (capacity < layout.capacity || capacity <= this.count) this.reshape(least, least);
    else this.reshape(capacity === layout.capacity ? layout : { ...layout, capacity: fullCapacity(capacity) }, least);
  }

  private reshape(wanted: Shape, least: Shape): void {
    let bytes = 0;
    for (const layout of layoutsToTry(wanted, least, this.maxBytes)) {
      bytes = layout.bytes;
      if (!this.table.reserve(bytes, this)) continue;
      try {
        this.rebuild(layout);
      } catch (error) {
        this.table.truncate(this.table.layout.bytes);
        throw error;
      }
      // Shrinking may have parked the block.
      this.table.reserve(0, this);
      return;
    }
    throw memoryRefused(bytes);
  }

  private rebuild(layout: Layout): void {
    if (layout.valueKind === VALUE_JS && this.table.valueKind !== VALUE_JS) {
      const values: V[] = [];
      for (let entry = 0; entry < this.used; entry++) values.push(this.valueAt(entry));
      this.jsValues = values;
    }
    if (this.count !== this.used) {
      // This allocates, and so goes before anything is moved.
      this.endEpoch();
      for (const column of this.arrayColumns(layout)) this.compactArray(column);
      this.used = this.count;
    }
    this.table.rebuild(layout);
  }

  /** The arrays that have an element for each entry. */
  protected arrayColumns(layout: Layout): unknown[][] {
    return layout.valueKind === VALUE_JS ? [this.jsValues] : [];
  }

  /** Brings the table back within the core's reach, if it is parked. */
  enterHeap(): void {
    const { table } = this;
    if (table.core === undefined && !table.reserve(0, this)) throw memoryRefused(table.bytes);
  }

  /** Readies the table for `runBatch`. False if its keys must go one by one. */
  takesBatches(): boolean {
    return this.table.core !== undefined || this.table.reserve(0, this);
  }

  /** Runs the staged batch, which leaves each key's entry in `entries`, and gives the number of keys done. */
  runBatch(action: number, length: number, entries: Int32Array): number {
    const { table } = this;
    const done = table.runBatch(action, length);
    for (let i = 0; action === ACTION_REMOVE && i < done; i++) {
      if (entries[i] < 0) continue;
      if (table.valueKind === VALUE_JS) this.jsValues[entries[i]] = undefined;
      this.countRemoval(entries[i]);
    }
    this.count = table.count;
    this.used = table.used;
    return done;
  }

  protected vacate(entry: number, key: K): void {
    this.enterHeap();
    this.table.remove(entry, key);
    if (this.table.valueKind === VALUE_JS) this.jsValues[entry] = undefined;
  }

  protected holeBits(): Int32Array {
    const words = (this.used + 31) >>> 5;
    try {
      return this.table.holes.slice(0, words);
    } catch {
      throw memoryRefused(words * 4);
    }
  }

  clone(): CoreStore<K, V> {
    return this.copyTo(new CoreStore<K, V>(this.maxBytes));
  }

  protected copyTo<Copy extends CoreStore<K, V>>(copy: Copy): Copy {
    const table = this.table.clone(copy);
    if (table === undefined) throw memoryRefused(this.table.bytes);
    copy.table = table;
    copy.jsValues = this.jsValues.slice();
    copy.count = this.count;
    copy.used = this.used;
    return copy;
  }

  protected release(): void {
    this.table.release();
    this.jsValues = [];
  }
}
