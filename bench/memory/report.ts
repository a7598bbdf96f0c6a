import { type Environment, formatCount, formatEnvironment, formatTable } from '../report.ts';
import type { GrowthRow, PauseRow } from './rows.ts';

/** A whole run of the memory mode, as `--json` writes it. */
export interface MemoryReport extends Environment {
  sizes: number[];
  growth: GrowthRow[];
  pauses: PauseRow[];
}

export function formatMemoryReport(report: MemoryReport): string {
  const { sizes, growth, pauses } = report;
  return [
    formatEnvironment(report),
    ...(growth.length > 0 ? formatGrowth(growth, sizes) : []),
    ...(pauses.length > 0 ? formatPauses(pauses) : []),
  ].join('\n\n');
}

function formatGrowth(rows: GrowthRow[], sizes: number[]): string[] {
  return [
    `Bytes an entry, the mean at ${sizes.map(formatCount).join(' / ')} entries. Below a ratio of 1, hotdict is smaller.`,
    formatTable(
      ['workload', 'Map', 'hotdict', 'ratio', 'floor', 'aim', 'Map heap', 'hotdict heap', 'heap floor'],
      rows.map(({ workload, peer, subject, ratio, floor, aim, heapFloor }) => [
        workload,
        peer.bytesPerEntry.toFixed(1),
        subject.bytesPerEntry.toFixed(1),
        ratio.toFixed(2),
        formatFloor(floor, ratio),
        aim.toFixed(2),
        peer.heapBytesPerEntry.toFixed(2),
        subject.heapBytesPerEntry.toFixed(2),
        formatFloor(heapFloor, subject.heapBytesPerEntry),
      ]),
    ),
  ];
}

function formatPauses(rows: PauseRow[]): string[] {
  return [
    'Milliseconds: the longest garbage-collection pause while the program allocates, and a forced full collection.',
    formatTable(
      ['workload', 'size', 'Map', 'hotdict', 'Map forced', 'hotdict forced'],
      rows.map(({ workload, size, peer, subject }) => [
        workload,
        formatCount(size),
        ...[peer.longestMs, subject.longestMs, peer.forcedMs, subject.forcedMs].map((time) => time.toFixed(1)),
      ]),
    ),
  ];
}

/** Less memory is better, so a floor is missed from above. */
function formatFloor(floor: number, measured: number): string {
  return `${measured > floor ? 'OVER ' : ''}${floor.toFixed(2)}`;
}
