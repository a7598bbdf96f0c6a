// Reads and overwrites from several threads, with a checksum that no interleaving can change: every key has one writer,
// and a value is its key's serial number over a stamp. Only the writer counts the stamp.
import { shortStrings } from '../inputs/keys.ts';
import { randomBelow } from '../inputs/random.ts';
import type { Runner, Scenario } from '../workload.ts';

export interface Traffic {
  size: number;
  /** In one pass, by all the threads together. */
  operations: number;
  writePercent: number;
  values: 'number' | 'string';
}

export type Value = number | string;

export interface SharedTable<Reply = Value | undefined> {
  get(key: string): Reply;
  set(key: string, value: Value): unknown;
}

/** Fills a table and starts the threads that work on it. */
export type Team = (traffic: Traffic) => Promise<Runner>;

const STAMP_BITS = 8;
const STAMP_MASK = (1 << STAMP_BITS) - 1;

export function sharedTraffic(traffic: Traffic): Scenario<Team> {
  return { size: traffic.size, operations: traffic.operations, start: ({ create }) => create()(traffic) };
}

export function fill(table: SharedTable, traffic: Traffic): void {
  for (const [serial, key] of shortStrings(traffic.size).entries()) table.set(key, valueFor(traffic, serial, 0));
}

function valueFor({ values }: Traffic, serial: number, stamp: number): Value {
  const value = (serial << STAMP_BITS) | (stamp & STAMP_MASK);
  return values === 'number' ? value : String(value);
}

/** `Number` would do, but for a new string it calls into the engine's runtime, which would be timed with the table. */
function numberIn(reply: unknown): number {
  if (typeof reply !== 'string') return reply as number;
  let number = 0;
  for (let i = 0; i < reply.length; i++) number = number * 10 + (reply.charCodeAt(i) & 0xf);
  return number;
}

/** One thread's part of each pass. */
export class Share {
  private readonly traffic: Traffic;
  private readonly thread: number;
  private readonly threads: number;
  private readonly allKeys: string[];
  private readonly keys: string[] = [];
  /** Undefined for a read. */
  private readonly written: (Value | undefined)[] = [];
  /** The bits of each reply that count. */
  private readonly masks: number[] = [];

  constructor(traffic: Traffic, thread: number, threads: number) {
    this.traffic = traffic;
    this.thread = thread;
    this.threads = threads;
    this.allKeys = shortStrings(traffic.size);
  }

  prepare(pass: number): void {
    const { traffic, thread, threads } = this;
    const count = traffic.operations / threads;
    for (let i = 0; i < count; i++) {
      const draw = 2 * (pass * traffic.operations + thread * count + i);
      const isWrite = randomBelow(100, draw) < traffic.writePercent;
      const serial = isWrite
        ? randomBelow(Math.floor(traffic.size / threads), draw + 1) * threads + thread
        : randomBelow(traffic.size, draw + 1);
      this.keys[i] = this.allKeys[serial];
      this.written[i] = isWrite ? valueFor(traffic, serial, i) : undefined;
      this.masks[i] = serial % threads === thread ? -1 : ~STAMP_MASK;
    }
  }

  run(table: SharedTable): number {
    const { keys, written, masks } = this;
    let sum = 0;
    for (let i = 0; i < keys.length; i++) {
      const value = written[i];
      if (value === undefined) sum = (sum + (numberIn(table.get(keys[i])) & masks[i])) | 0;
      else table.set(keys[i], value);
    }
    return sum;
  }

  /** The same loop for a table in another thread. */
  async runAwaiting(table: SharedTable<Promise<unknown>>): Promise<number> {
    const { keys, written, masks } = this;
    let sum = 0;
    for (let i = 0; i < keys.length; i++) {
      const value = written[i];
      if (value === undefined) sum = (sum + (numberIn(await table.get(keys[i])) & masks[i])) | 0;
      else table.set(keys[i], value);
    }
    return sum;
  }
}
