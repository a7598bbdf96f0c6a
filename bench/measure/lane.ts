import { Bench, type Task } from 'tinybench';
import type { Runner } from '../workload.ts';

/** A contender's runner and what it has produced so far. */
export class Lane {
  readonly name: string;
  /** Nanoseconds per operation in each turn: the mean, so that collections and rehashes are paid for. */
  readonly rounds: number[] = [];
  readonly checksums: number[] = [];
  private readonly runner: Runner;
  private readonly operations: number;
  private returnsPromises = false;

  constructor(name: string, runner: Runner, operations: number) {
    this.name = name;
    this.runner = runner;
    this.operations = operations;
  }

  /** Also finds out whether the runner is asynchronous, so that one that is not is never timed with an `await`. */
  async warmUp(milliseconds: number): Promise<void> {
    await this.runAwaiting(milliseconds);
  }

  async takeTurn(milliseconds: number): Promise<void> {
    const [{ result }] = this.returnsPromises ? await this.runAwaiting(milliseconds) : this.runSync(milliseconds);
    if (result.state !== 'completed') throw new Error(`The turn of ${this.name} ended as "${result.state}".`);
    this.rounds.push((result.latency.mean * 1e6) / this.operations);
  }

  private runSync(milliseconds: number): Task[] {
    const { runner, checksums } = this;
    return this.bench(milliseconds, false, () => checksums.push(runner.run() as number)).runSync();
  }

  private runAwaiting(milliseconds: number): Promise<Task[]> {
    const { runner, checksums } = this;
    return this.bench(milliseconds, true, async () => checksums.push(await this.notePromise(runner.run()))).run();
  }

  private bench(milliseconds: number, async: boolean, pass: () => unknown): Bench {
    return new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true }).add(this.name, pass, {
      // Left unsaid, tinybench would find out by making a pass that has no input yet.
      async,
      beforeEach: () => this.notePromise(this.runner.prepare?.(this.checksums.length)),
    });
  }

  private notePromise<T>(result: T): T {
    this.returnsPromises ||= result instanceof Promise;
    return result;
  }
}
