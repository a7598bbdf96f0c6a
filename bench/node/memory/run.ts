import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Findings, Probe } from '../../memory/probe.ts';
import type { MemoryReport } from '../../memory/report.ts';
import { measureGrowthRow, measurePauseRow } from '../../memory/rows.ts';
import { type MemoryWorkload, SIDES } from '../../memory/workloads.ts';
import { formatCount } from '../../report.ts';

/** scripts/run-bench.js bundles it beside the bundle that this file is part of. */
const PROBE_PATH = fileURLToPath(new URL('./probe-process.js', import.meta.url));

const NODE_FLAGS: Record<keyof Findings, string[]> = {
  // Left alone, the young generation grows by tens of megabytes that belong to no table.
  growth: ['--max-semi-space-size=1'],
  pause: [],
};

export function runMemory(workloads: MemoryWorkload[], sizes: number[]): Pick<MemoryReport, 'growth' | 'pauses'> {
  return {
    growth: workloads.filter((w) => w.measure === 'growth').map((w) => measureGrowthRow(w, sizes, probe)),
    pauses: workloads.filter((w) => w.measure === 'pause').map((w) => measurePauseRow(w, probe)),
  };
}

const probe: Probe = (request) => {
  const { measure, entries, side, size } = request;
  const title = `${measure}-${entries}, ${SIDES[side].name}, size ${formatCount(size)}`;
  console.error(title);
  const args = ['--expose-gc', ...NODE_FLAGS[measure], PROBE_PATH, JSON.stringify(request)];
  const { status, signal, error, stdout } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  });
  if (status === 0) return JSON.parse(stdout);
  throw new Error(`The process for ${title} ended with ${signal ?? `code ${status}`}.`, { cause: error });
};
