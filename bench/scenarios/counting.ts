import { type Feed, randomOrder } from '../inputs/feeds.ts';
import type { Keys } from '../inputs/keys.ts';
import type { Scenario, Table } from '../workload.ts';
import { feedRunner, filled } from './runner.ts';

interface Counter extends Table {
  increment(key: unknown): number;
}

/** Adds one to the values of a table that already holds `keys`, in random order. */
export function increments(keys: Keys): Scenario {
  const feed = randomOrder(keys);
  return {
    size: keys.length,
    operations: feed.length,
    start(contender) {
      const table = filled(contender, keys);
      return feedRunner(loopFor(table), () => table, feed);
    },
  };
}

/** Counts the feed's keys, `size` of them distinct, into a new table on each pass. */
export function counting(size: number, feed: Feed): Scenario {
  return {
    size,
    operations: feed.length,
    start: ({ create }) => feedRunner(loopFor(create()), create, feed),
  };
}

/** Each contender counts in the best way it has. */
function loopFor(table: Table): (table: Table, keys: Keys) => number {
  return 'increment' in table ? incrementEach : getThenSetEach;
}

function incrementEach(table: Table, keys: Keys): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + (table as Counter).increment(keys[i])) | 0;
  return sum;
}

function getThenSetEach(table: Table, keys: Keys): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const count = (table.get(key) ?? 0) + 1;
    table.set(key, count);
    sum = (sum + count) | 0;
  }
  return sum;
}
