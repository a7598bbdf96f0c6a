import { mean } from '../measure/statistics.ts';
import type { Growth, Pauses, Probe } from './probe.ts';
import { type GrowthWorkload, HEAP_FLOOR, PAUSE_SIZE, type PauseWorkload, SIDES } from './workloads.ts';

/** Means over the sizes, each of which counts alike. */
export interface Footprint {
  name: string;
  bytesPerEntry: number;
  heapBytesPerEntry: number;
  samples: Growth[];
}

export interface GrowthRow {
  workload: string;
  summary: string;
  peer: Footprint;
  subject: Footprint;
  /** The subject's bytes over the peer's: below 1, hotdict is smaller. */
  ratio: number;
  floor: number;
  aim: number;
  heapFloor: number;
}

export interface PauseRow {
  workload: string;
  summary: string;
  size: number;
  peer: Pauses & { name: string };
  subject: Pauses & { name: string };
}

export function measureGrowthRow(workload: GrowthWorkload, sizes: number[], probe: Probe): GrowthRow {
  const { name, summary, entries, floor, aim } = workload;
  const { peer, subject } = onBothSides((side) => {
    const samples = sizes.map((size) => probe({ measure: 'growth', entries, side, size }));
    return {
      bytesPerEntry: mean(samples.map(({ residentBytes, size }) => residentBytes / size)),
      heapBytesPerEntry: mean(samples.map(({ heapBytes, size }) => heapBytes / size)),
      samples,
    };
  });
  const ratio = subject.bytesPerEntry / peer.bytesPerEntry;
  return { workload: name, summary, peer, subject, ratio, floor, aim, heapFloor: HEAP_FLOOR };
}

export function measurePauseRow({ name, summary, entries }: PauseWorkload, probe: Probe): PauseRow {
  const size = PAUSE_SIZE;
  return { workload: name, summary, size, ...onBothSides((side) => probe({ measure: 'pause', entries, side, size })) };
}

function onBothSides<T>(measure: (side: keyof typeof SIDES) => T): Record<keyof typeof SIDES, T & { name: string }> {
  return {
    peer: { name: SIDES.peer.name, ...measure('peer') },
    subject: { name: SIDES.subject.name, ...measure('subject') },
  };
}
