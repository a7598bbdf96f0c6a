import { assertHolds, fillTable, type Growth } from '../../memory/probe.ts';
import type { EntryKind } from '../../memory/workloads.ts';
import type { Contender } from '../../workload.ts';
import { settle } from './collect.ts';

const WARM_UP_SIZE = 5_000;

export async function measureGrowth(contender: Contender, entries: EntryKind, size: number): Promise<Growth> {
  // Loading and compiling are paid for here. The table stays alive, so that its memory cannot be used again.
  const warmUp = fillTable(contender, entries, WARM_UP_SIZE);
  await settle();
  const before = process.memoryUsage();
  const table = fillTable(contender, entries, size);
  await settle();
  const after = process.memoryUsage();
  assertHolds(warmUp, entries, WARM_UP_SIZE);
  assertHolds(table, entries, size);
  return { size, residentBytes: after.rss - before.rss, heapBytes: after.heapUsed - before.heapUsed };
}
