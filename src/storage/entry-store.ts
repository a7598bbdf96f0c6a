/**
 * A stretch of time in which entry numbers stay the same. An ended epoch records how they changed, and a walk
 * that remembers it catches up when next asked. So a table needs no list of its walks.
 */
export class Epoch {
  /** Set once this epoch has ended. It is this epoch itself if the table was emptied. */
  next: Epoch | undefined = undefined;
  /** One bit for each entry that was dropped at the end. */
  holes: Int32Array | undefined = undefined;

  /** Where a walk that stood at `entry` stands in the next epoch. */
  renumber(entry: number): number {
    const { holes } = this;
    if (holes === undefined) return entry;
    let dropped = 0;
    for (let word = 0; word < entry >>> 5; word++) dropped += countBits(holes[word]);
    return entry - dropped - ((entry & 31) === 0 ? 0 : countBits(holes[entry >>> 5] << -entry));
  }
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Compacting fewer holes than this is not worth its fixed cost. */
const FEWEST_HOLES_TO_CLOSE = 32;

/** Entries numbered in insertion order, with holes where some were deleted. assembly/index.ts defines the terms. */
export abstract class EntryStore<K, V> {
  count = 0;
  /** Entry numbers handed out, holes included. */
  used = 0;
  epoch: Epoch = new Epoch();
  /** No live entry lies before this one. It keeps evicting the oldest O(1). */
  private first = 0;
  /** Exactly `cursorPosition` live entries lie before `cursorEntry`. */
  private cursorEntry = 0;
  private cursorPosition = 0;
  private holesCrossed = 0;

  /** The key's entry, or a negative number. */
  abstract find(key: K): number;
  abstract get(key: K): V | undefined;
  /** Appends the key that `find` has just missed, giving `miss`. False if this kind of store cannot hold it. */
  abstract addMissed(key: K, value: V, miss: number): boolean;
  abstract keyAt(entry: number): K;
  abstract valueAt(entry: number): V;
  abstract setValueAt(entry: number, value: V): void;
  abstract isHole(entry: number): boolean;
  /** How many entries fit before the store must grow. */
  abstract get capacity(): number;
  /** Closes the holes, and takes on a capacity of at least `count` and about `capacity`. */
  abstract resize(capacity: number): void;
  abstract clone(): EntryStore<K, V>;
  /** Makes a hole of an entry, without counting. */
  protected abstract vacate(entry: number, key: K): void;
  /** A copy of the hole bits. */
  protected abstract holeBits(): Int32Array;
  /** Drops the entries and their memory, after the counts have been zeroed. */
  protected abstract release(): void;

  /** Empties the store. One on the core must not be used again. */
  clear(): void {
    const { epoch } = this;
    this.count = this.used = 0;
    this.release();
    this.endEpoch();
    epoch.next = epoch;
  }

  remove(entry: number, key: K): void {
    this.vacate(entry, key);
    this.countRemoval(entry);
  }

  protected countRemoval(entry: number): void {
    this.count--;
    if (entry < this.cursorEntry) this.cursorPosition--;
  }

  /** Whether so much is deleted that a rebuild is paid for. */
  get isSparse(): boolean {
    const holes = this.used - this.count;
    return holes > this.count * 3 && holes > FEWEST_HOLES_TO_CLOSE + (this.capacity >>> 2);
  }

  /** The first live entry at or after `from`, or `used`. */
  nextLive(from: number): number {
    if (this.count === this.used) return from;
    let entry = Math.max(from, this.first);
    while (entry < this.used && this.isHole(entry)) entry++;
    if (from <= this.first) this.first = entry;
    return entry;
  }

  /** The entry at a position below `count`. */
  entryAtPosition(position: number): number {
    // Once stepping has cost as much as a compaction, compact: after that a position is its entry.
    if (this.holesCrossed > this.capacity) this.resize(this.capacity);
    if (this.count === this.used) return position;
    let entry = this.cursorEntry;
    let reached = this.cursorPosition;
    if (position <= Math.abs(position - reached)) {
      entry = this.nextLive(0);
      reached = 0;
    } else if (this.count - position < Math.abs(position - reached)) {
      entry = this.used;
      reached = this.count;
    }
    const start = entry;
    while (reached > position) if (!this.isHole(--entry)) reached--;
    for (; reached < position || this.isHole(entry); entry++) if (!this.isHole(entry)) reached++;
    this.holesCrossed += Math.max(0, Math.abs(entry - start) - 1);
    this.cursorEntry = entry;
    this.cursorPosition = position;
    return entry;
  }

  /** Tells open walks that the holes are about to close, here or by a move to the store that owns `next`. */
  endEpoch(next: Epoch = new Epoch()): void {
    if (this.count !== this.used) this.epoch.holes = this.holeBits();
    this.epoch.next = next;
    this.epoch = next;
    this.first = this.cursorEntry = this.cursorPosition = this.holesCrossed = 0;
  }

  /** Closes the holes in an array that has an element for each entry. */
  protected compactArray(array: unknown[]): void {
    let to = 0;
    for (let entry = 0; entry < this.used; entry++) if (!this.isHole(entry)) array[to++] = array[entry];
    array.length = to;
  }
}
