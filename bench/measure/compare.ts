import { Bench } from 'tinybench';
import type { Contender, Runner, Scenario } from '../workload.ts';
import { median, spread } from './statistics.ts';

/** Fewer rounds give no spread worth the name. */
export const MIN_ROUNDS = 3;

export interface Timing {
  /** In a round, each contender has one turn. */
  rounds: number;
  /** A turn is as many whole passes as fill this time, and at least one. */
  turnMs: number;
  warmupMs: number;
  /** Once its rounds have taken this long, a row stops early, though never before `MIN_ROUNDS`. */
  rowMs?: number;
}

export interface Measurement {
  name: string;
  /** The median of `rounds`. */
  nsPerOperation: number;
  /** Nanoseconds per operation in each round. */
  rounds: number[];
}

export interface Comparison {
  peer: Measurement;
  subject: Measurement;
  /** The peer's time over the subject's: above 1, hotdict is faster. */
  ratio: number;
  /** How far the ratios of single rounds scatter, as a fraction. */
  spread: number;
}

/** Times two contenders in alternating turns. Throws if their answers differ. */
export function compare<T>(
  scenario: Scenario<T>,
  peer: Contender<T>,
  subject: Contender<T>,
  timing: Timing,
): Comparison {
  const lanes = [new Lane(scenario, peer), new Lane(scenario, subject)];
  // The garbage of the set-up is charged to nobody.
  globalThis.gc?.();
  for (const lane of lanes) lane.takeTurn(timing.warmupMs);
  const deadline = performance.now() + (timing.rowMs ?? Number.POSITIVE_INFINITY);
  for (let round = 0; round < timing.rounds; round++) {
    if (round >= MIN_ROUNDS && performance.now() >= deadline) break;
    // Going first and going second are not alike, so the order flips.
    for (const lane of round % 2 === 0 ? lanes : lanes.toReversed()) lane.rounds.push(lane.takeTurn(timing.turnMs));
  }
  assertSameChecksums(lanes[0], lanes[1]);

  const [theirs, ours] = lanes.map(({ name, rounds }) => ({ name, nsPerOperation: median(rounds), rounds }));
  return {
    peer: theirs,
    subject: ours,
    ratio: theirs.nsPerOperation / ours.nsPerOperation,
    spread: spread(theirs.rounds.map((time, round) => time / ours.rounds[round])),
  };
}

/** A contender's runner and what it has produced so far. */
class Lane<T> {
  readonly name: string;
  readonly rounds: number[] = [];
  readonly checksums: number[] = [];
  private readonly runner: Runner;
  private readonly operations: number;

  constructor(scenario: Scenario<T>, contender: Contender<T>) {
    this.name = contender.name;
    this.runner = scenario.start(contender);
    this.operations = scenario.operations;
  }

  /** Returns nanoseconds per operation: the mean, so that collections and rehashes are paid for. */
  takeTurn(milliseconds: number): number {
    const { runner, checksums } = this;
    const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
    bench.add(this.name, () => checksums.push(runner.run()), {
      // Left unsaid, tinybench would find out by making a pass that has no input yet.
      async: false,
      beforeEach: () => runner.prepare?.(checksums.length),
    });
    const [{ result }] = bench.runSync();
    if (result.state !== 'completed') throw new Error(`The turn of ${this.name} ended as "${result.state}".`);
    return (result.latency.mean * 1e6) / this.operations;
  }
}

/** The faster contender makes more passes; those that both made are compared. */
function assertSameChecksums<T>(a: Lane<T>, b: Lane<T>): void {
  const pass = a.checksums.slice(0, b.checksums.length).findIndex((checksum, i) => checksum !== b.checksums[i]);
  if (pass < 0) return;
  throw new Error(
    `Checksums disagree at pass ${pass}: ${a.name} gave ${a.checksums[pass]} and ${b.name} gave ${b.checksums[pass]}.`,
  );
}
