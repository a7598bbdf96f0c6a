import {
  ACTION_CLAIM,
  ACTION_FIND,
  ACTION_INCREMENT,
  ACTION_SET,
  CHUNK_KEYS,
  KEY_TEXT,
  VALUE_FLOAT64,
  VALUE_INT32,
  VALUE_JS,
  VALUE_NONE,
} from '../../../assembly/layout.ts';
import { CapacityError } from '../../errors.ts';
import type { Core } from '../../wasm/core.ts';
import { type Scratch, scratchOf } from '../../wasm/scratch.ts';
import { type Chunk, stageFloat64, stageKeys, stageUtf8 } from '../../wasm/staging.ts';
import type { CoreStore } from '../core-store.ts';
import type { Table } from '../table.ts';
import { canReadAhead, chunkOf, type Keys, keyAt } from './keys.ts';

/** Fewer keys than this are done sooner one by one. */
const FEWEST_FOR_CORE = 8;
/** A batch this long pays for moving a small table to the core. */
const FEWEST_TO_MOVE = 256;

/** One batch call: what the core does with a chunk of keys, and how to do the same for one key. */
export interface Job<K, V> {
  readonly action: number;
  /** For ACTION_SET and ACTION_INCREMENT. */
  readonly values?: ArrayLike<unknown> | number;
  /** The user's array for the results. */
  readonly out?: ArrayBufferView;
  one(key: K, index: number): void;
  /** Takes the results of `count` keys, from index `from` on, out of the scratch area. */
  collect?(scratch: Scratch, from: number, count: number, store: CoreStore<K, V>): void;
}

/**
 * The core takes the keys it can, a chunk at a time. Wherever it stops, one key goes through the single call,
 * which grows the table, changes its kind or throws. So a batch cannot differ from the single calls.
 */
export function runJob<K, V>(table: Table<K, V>, keys: Keys<K>, job: Job<K, V>): void {
  const { length } = keys;
  const isChunked = length >= FEWEST_FOR_CORE && canReadAhead(keys, job.values, job.out);
  // Strings in an array are often held ones, for which a small table is best left on its Map.
  const isWorthMoving = isChunked && length >= FEWEST_TO_MOVE && typeof keys.list?.[0] !== 'string';
  let stride = CHUNK_KEYS;
  let done = 0;
  try {
    while (done < length) {
      if (isWorthMoving && table.core === undefined) table.preferCore();
      if (isChunked && table.core !== undefined && length - done >= FEWEST_FOR_CORE) {
        const count = runChunk(table, keys, job, done, Math.min(done + stride, length));
        done += count;
        // A stop wastes the rest of what was staged, so stage less while stops are many.
        stride = Math.min(CHUNK_KEYS, count * 2 + 1);
        if (count > 0) continue;
      }
      job.one(keyAt(keys, done), done);
      done++;
    }
  } catch (error) {
    if (error instanceof CapacityError) error.written = done;
    throw error;
  }
}

function runChunk<K, V>(table: Table<K, V>, keys: Keys<K>, job: Job<K, V>, from: number, to: number): number {
  const keyChunk = keys.list && chunkOf(keys.list, from, to);
  const values = typeof job.values === 'object' ? chunkOf(job.values, from, to) : job.values;
  const store = table.core;
  if (store === undefined || !store.takesBatches()) return 0;
  const { keyKind, valueKind } = store.table;
  const scratch = scratchOf(store.table.core as Core);

  let count = 0;
  if (keyChunk !== undefined) count = stageKeys(scratch, keyKind, keyChunk);
  else if (keys.utf8 !== undefined && keyKind === KEY_TEXT) count = stageUtf8(scratch, keys.utf8, from, to);

  let { action } = job;
  if (valueKind === VALUE_INT32 || valueKind === VALUE_FLOAT64) {
    if (typeof values === 'number') scratch.float64Values.fill(values, 0, count);
    else if (values !== undefined) count = Math.min(count, stageFloat64(scratch.float64Values, values));
  } else if (action === ACTION_INCREMENT) {
    return 0;
  } else if (action === ACTION_SET) {
    action = ACTION_CLAIM;
    if (valueKind === VALUE_NONE) count = countUndefined(values as Chunk, count);
  }

  const sizeBefore = store.count;
  count = store.runBatch(action, count, scratch.entries);
  if (job.action === ACTION_SET && valueKind === VALUE_JS) {
    for (let i = 0; i < count; i++) store.setValueAt(scratch.entries[i], (values as Chunk)[i] as V);
  }
  job.collect?.(scratch, from, count, store);
  if (action !== ACTION_FIND) table.afterBatch(sizeBefore, job.action >= ACTION_SET && count > 0);
  return count;
}

function countUndefined(values: Chunk, most: number): number {
  let count = 0;
  while (count < most && values[count] === undefined) count++;
  return count;
}
