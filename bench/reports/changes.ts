import type { Row } from '../measure/grid.ts';
import { formatCount, formatEnvironment, formatPercent, formatTable, type Report } from '../report.ts';
import { escapeMarkdown } from './escape.ts';

interface Change {
  before: Row;
  after: Row;
  /** The new ratio over the old. Ratios are compared, not times, since a busy machine slows both contenders. */
  gain: number;
  noise: number;
}

const HEADING = ['workload', 'size', 'peer', 'old ns', 'new ns', 'old ratio', 'new ratio', 'change', 'spread'];

/** Markdown that lists the rows whose ratio moved by more than both runs' spreads, the largest moves first. */
export function formatChanges(old: Report, current: Report): string {
  const changes = pairRows(old.rows, current.rows);
  const faster = changes.filter(({ gain, noise }) => gain > 1 + noise).sort((a, b) => b.gain - a.gain);
  const slower = changes.filter(({ gain, noise }) => 1 / gain > 1 + noise).sort((a, b) => a.gain - b.gain);
  const alike = old.engine === current.engine && old.cpu === current.cpu && old.platform === current.platform;
  return [
    `Compared with ${escapeMarkdown(formatEnvironment(old))}`,
    ...(alike ? [] : ['The engine or the machine differs, so a change may not be due to hotdict.']),
    ...formatGroup('Slower', slower),
    ...formatGroup('Faster', faster),
    `Faster: ${faster.length}. Slower: ${slower.length}. ` +
      `Within the spread: ${changes.length - faster.length - slower.length}. ` +
      `Only in the old run: ${old.rows.length - changes.length}. Only in the new: ${current.rows.length - changes.length}.`,
  ].join('\n\n');
}

function pairRows(oldRows: Row[], newRows: Row[]): Change[] {
  const identify = ({ workload, size, peer }: Row): string => JSON.stringify([workload, size, peer.name]);
  const earlier = new Map(oldRows.map((row) => [identify(row), row]));
  return newRows.flatMap((after) => {
    const before = earlier.get(identify(after));
    return before ? [{ before, after, gain: after.ratio / before.ratio, noise: before.spread + after.spread }] : [];
  });
}

function formatGroup(title: string, changes: Change[]): string[] {
  if (changes.length === 0) return [];
  const body = changes.map(({ before, after, gain, noise }) => [
    after.workload,
    formatCount(after.size),
    after.peer.name,
    ...[before, after].map((row) => row.subject.nsPerOperation.toFixed(1)),
    ...[before, after].map((row) => row.ratio.toFixed(2)),
    `${gain > 1 ? '+' : ''}${formatPercent(gain - 1)}`,
    `±${formatPercent(noise)}`,
  ]);
  return [`${title} against the peer, beyond the spread:`, formatTable(HEADING, body)];
}
