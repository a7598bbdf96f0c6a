import { markdownTable } from 'markdown-table';
import type { Timing } from './measure/compare.ts';
import type { Row } from './measure/grid.ts';

/** Where and when a run was made. */
export interface Environment {
  engine: string;
  platform: string;
  cpu: string;
  /** ISO 8601. */
  date: string;
}

/** A whole run, as `--json` writes it. */
export interface Report extends Environment {
  timing: Timing;
  rows: Row[];
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function formatEnvironment({ engine, platform, cpu, date }: Environment): string {
  return `${engine}, ${platform}, ${cpu}, ${date.slice(0, 10)}`;
}

/** The first column names the row, and the others hold figures. */
export function formatTable(heading: string[], body: string[][]): string {
  return markdownTable([heading, ...body], { align: heading.map((_, column) => (column === 0 ? 'l' : 'r')) });
}

export function formatProgress(row: Row, done: number, total: number): string {
  return `[${done}/${total}] ${row.workload}, size ${formatCount(row.size)}: ${row.ratio.toFixed(2)}`;
}

/** Markdown that also reads well in a terminal, with one table for each peer. */
export function formatReport(report: Report): string {
  const { timing, rows } = report;
  const peers = [...new Set(rows.map((row) => row.peer.name))];
  const withFloor = rows.filter((row) => row.floor !== null);
  return [
    `${formatEnvironment(report)}\n` +
      `Nanoseconds per operation, the median of up to ${timing.rounds} rounds. Above a ratio of 1, hotdict is faster.`,
    ...peers.map((peer) => formatPeerTable(peer, rows)),
    ...(withFloor.length > 0 ? [`Under the floor: ${rows.filter(isUnderFloor).length} of ${withFloor.length}.`] : []),
  ].join('\n\n');
}

function formatPeerTable(peer: string, rows: Row[]): string {
  const heading = ['workload', 'size', peer, 'hotdict', 'ratio', 'spread', 'floor'];
  const body = rows
    .filter((row) => row.peer.name === peer)
    .map((row) => [
      row.workload,
      formatCount(row.size),
      row.peer.nsPerOperation.toFixed(1),
      row.subject.nsPerOperation.toFixed(1),
      row.ratio.toFixed(2),
      `±${Math.round(row.spread * 100)}%`,
      `${isUnderFloor(row) ? 'UNDER ' : ''}${row.floor?.toFixed(2) ?? ''}`,
    ]);
  return formatTable(heading, body);
}

function isUnderFloor({ ratio, floor }: Row): boolean {
  return floor !== null && ratio < floor;
}
