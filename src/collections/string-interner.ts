import { ACTION_CLAIM } from '../../assembly/layout.ts';
import { requireArgument, requireIndex } from '../arguments.ts';
import { describe } from '../describe.ts';
import { ArgumentError } from '../errors.ts';
import { type KeyBatch, readKeys } from '../storage/batch/keys.ts';
import { runJob } from '../storage/batch/run.ts';
import type { Table } from '../storage/table.ts';
import { Collection } from './collection.ts';
import { createTable } from './options.ts';

function requireString(text: unknown): void {
  if (typeof text === 'string') return;
  requireArgument('The string to intern', text);
  throw new ArgumentError(`Only a string can be interned, not ${describe(text)}.`);
}

/** Gives strings the ids 0, 1, 2… in the order first seen. Intern once, and every later lookup is by integer. */
export class StringInterner extends Collection {
  /** Nothing is ever deleted, so a string's entry number is its id. */
  readonly #table: Table<string, undefined> = createTable();

  /** The number of strings, which is also the next id. O(1). */
  get size(): number {
    return this.#table.size;
  }

  /** The string's id; a new string gets the next one. Amortised O(length). */
  intern(text: string): number {
    requireString(text);
    const id = this.idOf(text);
    if (id >= 0) return id;
    this.#table.set(text, undefined);
    return this.#table.size - 1;
  }

  /** The string's id, or -1 if it has not been interned. O(length). */
  idOf(text: string): number {
    return Math.max(-1, this.#table.numbered().find(text));
  }

  /** The string that has this id, or ArgumentOutOfRangeError. O(length). */
  resolve(id: number): string {
    requireIndex(id, this.size);
    return this.#table.numbered().keyAt(id | 0);
  }

  /** The ids that `intern` would give for each string in turn. O(total length). */
  internMany(texts: KeyBatch<string>): Int32Array {
    const keys = readKeys(texts);
    for (let i = 0; keys.list !== undefined && i < keys.length; i++) requireString(keys.list[i]);
    const ids = new Int32Array(keys.length);
    runJob(this.#table, keys, {
      action: ACTION_CLAIM,
      one: (text, index) => {
        ids[index] = this.intern(text);
      },
      collect: ({ entries }, from, count) => ids.set(entries.subarray(0, count), from),
    });
    return ids;
  }

  /** @internal */
  $sample(limit: number): [number, Map<number, string>] {
    const shown = Array.from({ length: Math.min(limit, this.size) }, (_, id) => [id, this.resolve(id)] as const);
    return [this.size, new Map(shown)];
  }
}
