import { Hash } from './hash';
import { KEY_TEXT, SLOT_BYTES } from './layout';
import { Probe } from './probe';
import { Slot, Table } from './table';

/** Turns a live entry into a hole. */
export function removeAt(table: Table, entry: u32): void {
  const keyKind = table.keyKind;
  const home = table.home(Hash.ofTag(table, keyKind, Hash.tagOfEntry(table, keyKind, entry)));
  removeSlot(table, changetype<Slot>(table.index + Probe.link(table, home, entry + 1)));
}

/** Removes a present key, without the cache miss that `removeAt` takes in the key column. */
export function removeInt32(table: Table, key: u32): void {
  removeSlot(table, Probe.int32(table, key, Hash.int32(table, key)));
}

export function removeSlot(table: Table, slot: Slot): void {
  const entry = slot.link - 1;
  closeGap(table, changetype<usize>(slot) - table.index);
  const word = table.holes + (entry >>> 5) * 4;
  store<u32>(word, load<u32>(word) | (1 << entry));
  table.count--;
  if (table.keyKind === KEY_TEXT && table.cell(entry).isLong) table.textLive -= table.cell(entry).paddedLength;
}

/** Empties a slot, and pulls back each later slot of the run whose probe passed through it. */
function closeGap(table: Table, emptied: usize): void {
  const index = table.index;
  const mask = table.slotMask;
  const keyKind = table.keyKind;
  let gap = emptied;
  for (let at = (gap + SLOT_BYTES) & mask; changetype<Slot>(index + at).link !== 0; at = (at + SLOT_BYTES) & mask) {
    const home = table.home(Hash.ofTag(table, keyKind, changetype<Slot>(index + at).tag));
    // Copying either way and choosing with select avoids a branch that cannot be predicted.
    store<u64>(index + gap, load<u64>(index + at));
    gap = select<usize>(at, gap, ((at - home) & mask) >= ((at - gap) & mask));
  }
  store<u64>(index + gap, 0);
}
