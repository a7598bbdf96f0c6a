import { dictionary, nativeMap } from '../contenders.ts';
import { float64Key, shortString } from '../inputs/keys.ts';
import { scramble } from '../inputs/random.ts';

/** Entries are made one at a time, so that only the table keeps them alive. */
export interface EntryKind {
  summary: string;
  keyAt(i: number): unknown;
  valueAt(i: number): number;
}

export const ENTRY_KINDS = {
  int32: { summary: 'int32 -> int32', keyAt: scramble, valueAt: (i) => i },
  float64: { summary: 'float64 -> float64', keyAt: float64Key, valueAt: (i) => i + 0.5 },
  strings: { summary: 'short string -> int32', keyAt: shortString, valueAt: (i) => i },
} satisfies Record<string, EntryKind>;

export const SIDES = { peer: nativeMap, subject: dictionary };

/** Growth is a mean over sizes, since any one size favours the table that is just about to double. */
export const GROWTH_SIZES = [1_000_000, 1_500_000, 2_000_000, 3_000_000];
export const PAUSE_SIZE = 10_000_000;
/** The most JS heap that hotdict is expected to use, in bytes an entry. */
export const HEAP_FLOOR = 1;

interface NamedWorkload {
  name: string;
  summary: string;
  entries: keyof typeof ENTRY_KINDS;
}

export interface GrowthWorkload extends NamedWorkload {
  measure: 'growth';
  /** hotdict's bytes over Map's are expected to be at most this. */
  floor: number;
  aim: number;
}

export interface PauseWorkload extends NamedWorkload {
  measure: 'pause';
}

export type MemoryWorkload = GrowthWorkload | PauseWorkload;

export const memoryWorkloads: MemoryWorkload[] = [
  growth('int32', { floor: 1, aim: 0.5 }),
  growth('float64', { floor: 0.7, aim: 0.4 }),
  growth('strings', { floor: 0.7, aim: 0.4 }),
  pause('int32'),
  pause('float64'),
  pause('strings'),
];

function growth(entries: NamedWorkload['entries'], goals: Pick<GrowthWorkload, 'floor' | 'aim'>): GrowthWorkload {
  const summary = `process growth, ${ENTRY_KINDS[entries].summary}`;
  return { measure: 'growth', name: `growth-${entries}`, summary, entries, ...goals };
}

function pause(entries: NamedWorkload['entries']): PauseWorkload {
  const summary = `longest garbage-collection pause, ${ENTRY_KINDS[entries].summary}`;
  return { measure: 'pause', name: `pause-${entries}`, summary, entries };
}
