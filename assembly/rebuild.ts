import { Hash } from './hash';
import { CELL_BYTES, HEADER_BYTES, KEY_INT32, SLOT_BYTES, VALUE_FLOAT64, VALUE_INT32 } from './layout';
import { Probe } from './probe';
import { touched } from './scratch';
import { Slot, Table } from './table';

/** Closes the holes in the columns and the arena. The index and the hole bits are stale until `reindex`. */
export function compact(table: Table): void {
  compactColumn(table, table.keys, table.keyBytes);
  if (table.valueBytes !== 0) compactColumn(table, table.values, table.valueBytes);
  table.used = table.count;
  if (table.textLive !== table.textUsed) compactArena(table);
}

function compactColumn(table: Table, column: usize, rowBytes: u32): void {
  let to = column;
  for (let entry: u32 = 0, used = table.used; entry < used; entry++) {
    const from = column + entry * rowBytes;
    if (rowBytes === 4) store<u32>(to, load<u32>(from));
    else if (rowBytes === 8) store<u64>(to, load<u64>(from));
    else v128.store(to, v128.load(from));
    to += select<usize>(0, rowBytes, table.isHole(entry));
  }
}

// Texts lie in the arena in the order of their entries, so each one only ever moves down.
function compactArena(table: Table): void {
  let offset: usize = 0;
  for (let entry: u32 = 0; entry < table.used; entry++) {
    const cell = table.cell(entry);
    if (!cell.isLong) continue;
    memory.copy(table.arena + offset, table.arena + cell.offset, cell.paddedLength);
    cell.offset = offset;
    offset += cell.paddedLength;
  }
  table.textUsed = <u32>offset;
}

/** Moves the sections of a table without holes to new offsets, and widens int32 columns as the kinds ask. */
export function reshape(
  table: Table,
  keyKind: i32,
  valueKind: i32,
  holesOffset: usize,
  keysOffset: usize,
  valuesOffset: usize,
  arenaOffset: usize,
): void {
  const keys = table.start + keysOffset;
  const values = table.start + valuesOffset;
  const arena = table.start + arenaOffset;
  const keysBytes = table.used * table.keyBytes;
  const valuesBytes = valuesOffset === arenaOffset ? 0 : table.used * table.valueBytes;

  // Sections that move down go first to last, then those that move up go last to first: none overruns another.
  if (keys < table.keys) memory.copy(keys, table.keys, keysBytes);
  if (values < table.values) memory.copy(values, table.values, valuesBytes);
  if (arena !== table.arena) memory.copy(arena, table.arena, table.textUsed);
  if (values > table.values) memory.copy(values, table.values, valuesBytes);
  if (keys > table.keys) memory.copy(keys, table.keys, keysBytes);

  if (table.keyKind === KEY_INT32 && keyKind !== KEY_INT32) widenColumn(keys, table.used);
  if (table.valueKind === VALUE_INT32 && valueKind === VALUE_FLOAT64) widenColumn(values, table.used);

  table.keyKind = keyKind;
  table.valueKind = valueKind;
  table.shift = clz<u32>(<u32>(holesOffset - HEADER_BYTES) / SLOT_BYTES) + 1;
  table.holesOffset = holesOffset;
  table.keysOffset = keysOffset;
  table.valuesOffset = valuesOffset;
  table.arenaOffset = arenaOffset;
  memory.fill(table.holes, 0, keysOffset - holesOffset);
}

function widenColumn(column: usize, rows: u32): void {
  for (let row = <i32>rows - 1; row >= 0; row--) store<f64>(column + row * 8, <f64>load<i32>(column + row * 4));
}

const BLOCK = 64;
const blockSlots = memory.data(BLOCK * SLOT_BYTES, CELL_BYTES);

/** Builds the index anew from the key column of a table without holes. */
export function reindex(table: Table): void {
  const index = table.index;
  const keyKind = table.keyKind;
  memory.fill(index, 0, table.holes - index);
  for (let first: u32 = 0, used = table.used; first < used; first += BLOCK) {
    const size = min<u32>(BLOCK, used - first);
    // Touch every home of the block first, so that the cache misses overlap.
    let sum: u32 = 0;
    for (let i: u32 = 0; i < size; i++) {
      const tag = Hash.tagOfEntry(table, keyKind, first + i);
      const home = table.home(Hash.ofTag(table, keyKind, tag));
      store<u32>(blockSlots + i * SLOT_BYTES, tag);
      store<usize>(blockSlots + i * SLOT_BYTES, home, 4);
      sum += load<u32>(index + home);
    }
    store<u32>(touched, sum);
    for (let i: u32 = 0; i < size; i++) {
      const slot = changetype<Slot>(index + Probe.link(table, load<usize>(blockSlots + i * SLOT_BYTES, 4), 0));
      slot.tag = load<u32>(blockSlots + i * SLOT_BYTES);
      slot.link = first + i + 1;
    }
  }
}
