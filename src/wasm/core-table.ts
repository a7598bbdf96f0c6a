import {
  ACTION_REMOVE,
  HEADER_BYTES,
  HEADER_COUNT,
  HEADER_TEXT_LIVE,
  HEADER_TEXT_USED,
  HEADER_USED,
  KEY_FLOAT64,
  KEY_INT32,
  KEY_TEXT,
  LONG_MARK,
  SEED_WORDS,
  VALUE_FLOAT64,
  VALUE_INT32,
} from '../../assembly/layout.ts';
import type { Core } from './core.ts';
import { hashSeeds } from './hash.ts';
import { cell, FOREIGN, halves } from './probes.ts';
import type { Scratch } from './scratch.ts';
import type { Layout } from './shape.ts';
import { TableView } from './table-view.ts';
import { staged } from './text.ts';

/** A table of the core: its block, and the calls that change it. The block must be in a heap for those. */
export class CoreTable extends TableView {
  /** An empty table, or undefined if the host refuses the memory. */
  static create(layout: Layout, owner: object): CoreTable | undefined {
    const table = new CoreTable(layout);
    if (!table.reserve(layout.bytes, owner)) return undefined;
    table.header.fill(0, SEED_WORDS, HEADER_BYTES / 4).set(hashSeeds());
    table.readSeeds();
    table.rebuild(layout);
    return table;
  }

  /** A copy, or undefined if the host refuses the memory. */
  clone(owner: object): CoreTable | undefined {
    const copy = new CoreTable(this.layout);
    const { bytes } = this.layout;
    if (!copy.reserve(bytes, owner)) return undefined;
    new Uint8Array(copy.buffer, copy.address, bytes).set(new Uint8Array(this.buffer, this.address, bytes));
    copy.readSeeds();
    return copy;
  }

  private readSeeds(): void {
    [this.multiplier0, this.multiplier1, this.multiplier2, this.multiplier3, this.seed] = this.header;
  }

  get used(): number {
    return this.header[HEADER_USED];
  }

  get count(): number {
    return this.header[HEADER_COUNT];
  }

  get textUsed(): number {
    return this.header[HEADER_TEXT_USED] >>> 0;
  }

  get textLive(): number {
    return this.header[HEADER_TEXT_LIVE] >>> 0;
  }

  /** How many keys can be appended as the table stands. */
  get spareEntries(): number {
    return Math.min(this.layout.capacity - this.count, this.layout.rows - this.used);
  }

  /** The arena bytes needed by the key that `find` has just missed. */
  get missedTextBytes(): number {
    return this.keyKind === KEY_TEXT && cell[3] === LONG_MARK ? (staged.byteLength + 3) & ~3 : 0;
  }

  /** Appends the key that `find` has just missed. There must be room for it. */
  claimMissed(key: unknown): void {
    const core = this.core as Core;
    const kind = this.keyKind;
    if (kind === KEY_INT32) core.claimInt32(this.address, key as number);
    else if (kind !== KEY_TEXT) core.claimWide(this.address, halves[0], halves[1]);
    else if (cell[3] !== LONG_MARK) core.claimCell(this.address, cell[0], cell[1], cell[2], cell[3]);
    else this.claimLongText(core);
  }

  private claimLongText(core: Core): void {
    const { words, byteLength } = staged;
    const { arena } = this;
    const end = this.textUsed >>> 2;
    for (let i = 0; i << 2 < byteLength; i++) arena[end + i] = words[i];
    core.claimLongText(this.address, byteLength);
  }

  /** The entry of a number key, which is appended if absent; or FOREIGN. There must be room for it. */
  claimNumber(key: number): number {
    const core = this.core as Core;
    if (this.keyKind === KEY_FLOAT64) return core.claimFloat64(this.address, key);
    return this.keyKind === KEY_INT32 && (key | 0) === key ? core.claimInt32(this.address, key) : FOREIGN;
  }

  remove(entry: number, key: unknown): void {
    const core = this.core as Core;
    this.endRun();
    if (this.keyKind === KEY_INT32) core.removeInt32(this.address, key as number);
    else core.removeAt(this.address, entry);
  }

  /** Runs the staged batch as far as the table has room, and gives the number of keys done. */
  runBatch(action: number, length: number): number {
    const { textCapacity, arenaBytes } = this.layout;
    const spareText = Math.min(textCapacity - this.textLive, arenaBytes - this.textUsed);
    if (action === ACTION_REMOVE) this.endRun();
    return (this.core as Core).runBatch(this.address, action, length, this.spareEntries, spareText);
  }

  /** The values of the entries that a batch has found, unless the column may hold some that do not fit. */
  gather(scratch: Scratch, length: number, asInt32: boolean, missing: number): ArrayLike<number> | undefined {
    const core = this.core as Core;
    if (this.valueKind !== VALUE_INT32 && (asInt32 || this.valueKind !== VALUE_FLOAT64)) return undefined;
    if (asInt32) core.gatherInt32(this.address, length, missing);
    else core.gatherFloat64(this.address, length, missing);
    return (asInt32 ? scratch.int32Values : scratch.float64Values).subarray(0, length);
  }

  /** Closes the holes and takes on a layout, for which the block has been reserved. */
  rebuild(layout: Layout): void {
    const core = this.core as Core;
    const { address, layout: old } = this;
    const hasHoles = this.count !== this.used;
    const keepsIndex = !hasHoles && this.used > 0 && layout.slots === old.slots && layout.keyKind === old.keyKind;
    if (hasHoles) core.compact(address);
    const { keyKind, valueKind, holesOffset, keysOffset, valuesOffset, arenaOffset } = layout;
    core.reshape(address, keyKind, valueKind, holesOffset, keysOffset, valuesOffset, arenaOffset);
    if (!keepsIndex) core.reindex(address);
    if (layout === old) return;
    this.layout = layout;
    this.renewViews();
    this.truncate(layout.bytes);
  }
}
