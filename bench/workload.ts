/** What the single-call loops ask of a table. */
export interface Table extends Iterable<[unknown, number]> {
  readonly size: number;
  get(key: unknown): number | undefined;
  set(key: unknown, value: number): unknown;
  delete(key: unknown): boolean;
  keys(): Iterator<unknown>;
  forEach(visit: (value: number, key: unknown) => void): void;
}

/** One implementation under test. */
export interface Contender<T = Table> {
  name: string;
  create: () => T;
}

/** One contender, set up for a scenario. If it returns a promise from a pass, it must do so from the first. */
export interface Runner {
  /** Readies the input of a pass, outside the timing. Passes are numbered from 0. */
  prepare?(pass: number): void | Promise<void>;
  /** Makes one timed pass. The checksum it returns must be the same for every contender at the same pass number. */
  run(): number | Promise<number>;
  /** Releases what `start` took, also when the row fails. */
  stop?(): void | Promise<void>;
}

/** The keys and the loop of one row. */
export interface Scenario<T = Table> {
  /** Entries in the table. */
  size: number;
  /** Operations in one pass. */
  operations: number;
  /** Readies what the contenders share, such as a server, before either starts. */
  setUp?(): void | Promise<void>;
  start(contender: Contender<T>): Runner | Promise<Runner>;
  /** Undoes `setUp` once the runners have stopped, also when the row fails. */
  tearDown?(): void | Promise<void>;
}

/** A ratio for every size, or ratios by the size from which each holds: `{ 1000: 0.85, 100000: 1.6 }`. */
export type Goal = number | Record<number, number>;

export interface Workload<T = Table> {
  name: string;
  /** What one operation is. */
  summary: string;
  /** The ratio that hotdict is expected to reach. */
  floor?: Goal;
  /** The ratio that tuning works toward. */
  aim?: Goal;
  /** What hotdict is compared with; Map by default. */
  peer?: Contender<T>;
  /** hotdict's side; a Dictionary with default options by default. */
  subject?: Contender<T>;
  /** Replaces the sizes of the default grid, to keep it short. `--sizes` and `--full` override it. */
  defaultSizes?: number[];
  /** The scenario chooses its size, so it runs once whatever the sizes of the grid. */
  ownSize?: true;
  /** Runs only under `--full` or when named, at its own size, and stops after few rounds if they are long. */
  slow?: true;
  /** Says why it cannot run on this machine, if it cannot. It is then skipped. */
  obstacle?(): string | undefined;
  scenario(size: number): Scenario<T>;
}

export const LARGE_SIZES = [100_000, 1_000_000];

export interface GridSizes {
  sizes: number[];
  /** Whether the user asked for `sizes`, which then hold for workloads with `defaultSizes` too. */
  sizesChosen: boolean;
}

type Sizing = Pick<Workload, 'defaultSizes' | 'ownSize' | 'slow'>;

export function sizesFor(workload: Sizing, { sizes, sizesChosen }: GridSizes): number[] {
  if (hasOwnSize(workload)) return sizes.slice(0, 1);
  return sizesChosen ? sizes : (workload.defaultSizes ?? sizes);
}

export function hasOwnSize({ ownSize, slow }: Sizing): boolean {
  return ownSize ?? slow ?? false;
}

export function goalAt(goal: Goal | undefined, size: number): number | null {
  if (typeof goal === 'number') return goal;
  // Integer keys are listed in ascending order.
  return Object.entries(goal ?? {}).findLast(([from]) => Number(from) <= size)?.[1] ?? null;
}
