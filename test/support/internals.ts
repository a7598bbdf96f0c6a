// The only place where tests look behind the public API.

import assert from 'node:assert/strict';
import { KEY_INT32, KEY_TEXT, LONG_MARK } from '../../assembly/layout.ts';
import { hashSeeds, mix } from '../../src/wasm/hash.ts';

/** Throws if the table is unsound. O(n). */
export function checkInvariants(collection) {
  const { map, store, core } = collection.$table;
  assert.notEqual(map === undefined, store === undefined, 'exactly one of map and store is set');
  if (store === undefined) return;
  let live = 0;
  for (let entry = 0; entry < store.used; entry++) {
    if (store.isHole(entry)) continue;
    live++;
    // On the core this also holds the two probes equal: WebAssembly placed the key, and TypeScript finds it.
    if (store.find(store.keyAt(entry)) !== entry) assert.fail(`entry ${entry} is not found under its key`);
  }
  assert.equal(live, store.count, 'live entries');
  if (core !== undefined) checkCore(core);
}

function checkCore(store) {
  const { table } = store;
  const { layout, index, keyWords } = table;
  assert.deepEqual([table.count, table.used], [store.count, store.used], 'the header agrees with the store');
  assert.ok(store.count <= layout.capacity && store.used <= layout.rows, 'the entries fit');
  assert.ok(layout.capacity < layout.slots, 'an empty slot remains');
  assert.equal(table.bytes, layout.bytes, 'the block is as large as its layout');
  let taken = 0;
  for (let at = 1; at < index.length; at += 2) if (index[at] !== 0) taken++;
  assert.equal(taken, store.count, 'taken slots');
  let textLive = 0;
  for (let entry = 0; table.keyKind === KEY_TEXT && entry < store.used; entry++) {
    if (!store.isHole(entry) && keyWords[entry * 4 + 3] === LONG_MARK) textLive += (keyWords[entry * 4 + 1] + 3) & ~3;
  }
  assert.equal(textLive, table.textLive, 'live arena bytes');
  assert.ok(textLive <= layout.textCapacity && table.textUsed <= layout.arenaBytes, 'the text fits');
}

/** Tables that enter the core while `run` runs hash every key alike, for good. */
export function withConstantHash(run) {
  const seeds = hashSeeds();
  const random = seeds.slice();
  seeds.fill(0);
  try {
    return run();
  } finally {
    seeds.set(random);
  }
}

/** The slots visited to find every key of a table on the core. */
export function probeLength(collection) {
  const { index, keyKind, seed, multiplier0, shift } = collection.$table.core.table;
  const slots = index.length / 2;
  let visited = 0;
  for (let slot = 0; slot < slots; slot++) {
    if (index[slot * 2 + 1] === 0) continue;
    const tag = index[slot * 2];
    const home = (keyKind === KEY_INT32 ? mix(tag ^ seed, multiplier0) : tag) >>> shift;
    visited += 1 + ((slot - home) & (slots - 1));
  }
  return visited;
}
