import { Hash } from './hash';
import { CELL_BYTES, LONG_MARK } from './layout';
import { Probe } from './probe';
import { Slot, Table } from './table';

// Each gives an absent key the next row, and the empty slot that its probe found. The caller has made room.
export class Append {
  @inline static int32(table: Table, slot: Slot, key: u32): void {
    store<u32>(table.keys + Append.entry(table, slot, key) * 4, key);
  }

  @inline static wide(table: Table, slot: Slot, key: u64, tag: u32): void {
    store<u64>(table.keys + Append.entry(table, slot, tag) * 8, key);
  }

  @inline static cell(table: Table, slot: Slot, cell: v128, tag: u32): void {
    v128.store(table.keys + Append.entry(table, slot, tag) * CELL_BYTES, cell);
  }

  static longText(table: Table, slot: Slot, text: usize, length: u32, tag: u32): void {
    const cell = table.cell(Append.entry(table, slot, tag));
    cell.offset = table.textUsed;
    cell.length = length;
    cell.tag = tag;
    cell.mark = LONG_MARK;
    const stored = table.arena + cell.offset;
    if (stored !== text) memory.copy(stored, text, length);
    store<u32>(stored + length, 0);
    table.textUsed += cell.paddedLength;
    table.textLive += cell.paddedLength;
  }

  @inline static entry(table: Table, slot: Slot, tag: u32): u32 {
    const entry = table.used++;
    table.count++;
    slot.tag = tag;
    slot.link = entry + 1;
    return entry;
  }
}

// To claim a key is to get its entry, which is appended if the key is absent.

export function claimInt32(table: Table, key: u32): u32 {
  const slot = Probe.int32(table, key, Hash.int32(table, key));
  if (slot.link === 0) Append.int32(table, slot, key);
  return slot.link - 1;
}

function claimBits(table: Table, key: u64): u32 {
  const tag = Hash.wide(table, key);
  const slot = Probe.wide(table, key, tag);
  if (slot.link === 0) Append.wide(table, slot, key, tag);
  return slot.link - 1;
}

/** Claims a float64 or a 64-bit integer, given as its two halves. */
export function claimWide(table: Table, low: u32, high: u32): u32 {
  return claimBits(table, <u64>low | ((<u64>high) << 32));
}

export function claimFloat64(table: Table, key: f64): u32 {
  return claimBits(table, Hash.canonicalBits(key));
}

export function claimCell(table: Table, word0: i32, word1: i32, word2: i32, word3: i32): u32 {
  const cell = i32x4(word0, word1, word2, word3);
  const tag = Hash.cell(table, cell);
  const slot = Probe.cell(table, cell, tag);
  if (slot.link === 0) Append.cell(table, slot, cell, tag);
  return slot.link - 1;
}

/** Claims the text that the caller has written just past the used part of the arena. */
export function claimLongText(table: Table, length: u32): u32 {
  const text = table.arena + table.textUsed;
  const tag = Hash.longText(table, text, length);
  const slot = Probe.longText(table, text, length, tag);
  if (slot.link === 0) Append.longText(table, slot, text, length, tag);
  return slot.link - 1;
}
