import { Hash } from './hash';
import { CELL_BYTES, LONG_MARK } from './layout';
import { Probe } from './probe';
import { Slot, Table } from './table';

// To claim a key is to get its entry, which is appended if the key is absent. The caller has made room for it.
export class Claim {
  @inline static int32(table: Table, key: u32, hash: u32): u32 {
    const slot = Probe.int32(table, key, hash);
    if (slot.link === 0) store<u32>(table.keys + Claim.append(table, slot, key) * 4, key);
    return slot.link - 1;
  }

  @inline static wide(table: Table, key: u64, tag: u32): u32 {
    const slot = Probe.wide(table, key, tag);
    if (slot.link === 0) store<u64>(table.keys + Claim.append(table, slot, tag) * 8, key);
    return slot.link - 1;
  }

  @inline static cell(table: Table, cell: v128, tag: u32): u32 {
    const slot = Probe.cell(table, cell, tag);
    if (slot.link === 0) v128.store(table.keys + Claim.append(table, slot, tag) * CELL_BYTES, cell);
    return slot.link - 1;
  }

  @inline static longText(table: Table, text: usize, length: u32, tag: u32): u32 {
    const slot = Probe.longText(table, text, length, tag);
    if (slot.link === 0) storeLongText(table, Claim.append(table, slot, tag), text, length, tag);
    return slot.link - 1;
  }

  @inline static append(table: Table, slot: Slot, tag: u32): u32 {
    const entry = table.used++;
    table.count++;
    slot.tag = tag;
    slot.link = entry + 1;
    return entry;
  }
}

function storeLongText(table: Table, entry: u32, text: usize, length: u32, tag: u32): void {
  const cell = table.cell(entry);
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

export function claimInt32(table: Table, key: u32): u32 {
  return Claim.int32(table, key, Hash.int32(table, key));
}

/** Claims a float64 or a 64-bit integer, given as its two halves. */
export function claimWide(table: Table, low: u32, high: u32): u32 {
  const key = <u64>low | ((<u64>high) << 32);
  return Claim.wide(table, key, Hash.wide(table, key));
}

export function claimFloat64(table: Table, key: f64): u32 {
  const bits = Hash.canonicalBits(key);
  return Claim.wide(table, bits, Hash.wide(table, bits));
}

export function claimCell(table: Table, word0: i32, word1: i32, word2: i32, word3: i32): u32 {
  const cell = i32x4(word0, word1, word2, word3);
  return Claim.cell(table, cell, Hash.cell(table, cell));
}

/** Claims the text that the caller has written just past the used part of the arena. */
export function claimLongText(table: Table, length: u32): u32 {
  const text = table.arena + table.textUsed;
  return Claim.longText(table, text, length, Hash.longText(table, text, length));
}
