import { constants, type NodeGCPerformanceDetail, PerformanceObserver } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { assertHolds, fillTable, type Pauses } from '../../memory/probe.ts';
import type { EntryKind } from '../../memory/workloads.ts';
import type { Contender } from '../../workload.ts';
import { collect, settle } from './collect.ts';

const MAJOR_COLLECTIONS = 2;
/** An array this long is promoted without being copied, which would lengthen the pauses of both sides. */
const CHUNK_LENGTH = 131_072;
/** Enough for each chunk to outlive the young generation. */
const LIVE_CHUNKS = 48;

export async function measurePauses(contender: Contender, entries: EntryKind, size: number): Promise<Pauses> {
  const table = fillTable(contender, entries, size);
  await settle();
  const start = performance.now();
  collect();
  const forcedMs = performance.now() - start;
  const longestMs = await longestPauseWhileAllocating();
  assertHolds(table, entries, size);
  return { longestMs, forcedMs };
}

/** Makes garbage, a chunk in each task, until the engine has chosen to collect the old generation often enough. */
async function longestPauseWhileAllocating(): Promise<number> {
  const start = performance.now();
  let longest = 0;
  let majors = 0;
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) {
      // Entries arrive late, so the forced collection may be among them.
      if (entry.startTime < start) continue;
      longest = Math.max(longest, entry.duration);
      const { kind } = (entry as typeof entry & { detail: NodeGCPerformanceDetail }).detail;
      if (kind === constants.NODE_PERFORMANCE_GC_MAJOR) majors++;
    }
  });
  observer.observe({ entryTypes: ['gc'] });
  const chunks: number[][] = [];
  for (let i = 0; majors < MAJOR_COLLECTIONS; i++) {
    chunks[i % LIVE_CHUNKS] = new Array<number>(CHUNK_LENGTH);
    await setTimeout(1);
  }
  observer.disconnect();
  return longest;
}
