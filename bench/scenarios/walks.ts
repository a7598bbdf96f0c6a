import { repeatsToFillPass } from '../inputs/feeds.ts';
import type { Keys } from '../inputs/keys.ts';
import { privateCopy } from '../measure/private-copy.ts';
import type { Scenario, Table } from '../workload.ts';
import { filled } from './runner.ts';

/** One operation visits an entry and reads its key, a number, and its value. */
export function walks(keys: Keys, walk: (table: Table) => number): Scenario {
  const repeats = repeatsToFillPass(keys.length);
  return {
    size: keys.length,
    operations: keys.length * repeats,
    start(contender) {
      const table = filled(contender, keys);
      const ownWalk = privateCopy(walk);
      const ownRepeat = privateCopy(repeat);
      return { run: () => ownRepeat(ownWalk, table, repeats) };
    },
  };
}

export function withForOf(table: Table): number {
  let sum = 0;
  for (const [key, value] of table) sum = (sum + ((key as number) ^ value)) & 0x3fffffff;
  return sum;
}

export function withForEach(table: Table): number {
  let sum = 0;
  table.forEach((value, key) => {
    // The mask keeps the captured sum a small integer, which needs no allocation.
    sum = (sum + ((key as number) ^ value)) & 0x3fffffff;
  });
  return sum;
}

function repeat(walk: (table: Table) => number, table: Table, times: number): number {
  let sum = 0;
  for (let i = 0; i < times; i++) sum = (sum + walk(table)) | 0;
  return sum;
}
