import { type Feed, givenOrder, randomOrder, repeatsToFillPass } from '../inputs/feeds.ts';
import type { Keys } from '../inputs/keys.ts';
import type { Scenario, Table } from '../workload.ts';
import { feedRunner } from './runner.ts';

export type BuiltTable = Pick<Table, 'get' | 'set' | 'size'>;

const TINY_SIZE = 4;

/** `set` into new tables, each of which takes the next `size` keys of the feed. */
export function building(size: number, feed: Feed): Scenario<BuiltTable> {
  return {
    size,
    operations: feed.length,
    start: ({ create }) => feedRunner(buildTables, () => ({ create, size }), feed),
  };
}

/** Small tables are built many times in a pass, each from keys of its own, so that no branch can be learnt. */
export function buildingFrom(makeKeys: (count: number) => Keys, size: number): Scenario<BuiltTable> {
  return building(size, givenOrder(makeKeys(size * repeatsToFillPass(size))));
}

/** One operation makes a table, sets four of `keys` and gets them again. */
export function tinyTables(keys: Keys): Scenario {
  const feed = randomOrder(keys);
  return {
    size: TINY_SIZE,
    operations: feed.length / TINY_SIZE,
    start: ({ create }) => feedRunner(useTinyTables, () => ({ create, size: TINY_SIZE }), feed),
  };
}

interface Plan {
  create: () => BuiltTable;
  size: number;
  /** Storing each table here keeps the compiler from optimising it away. */
  latest?: BuiltTable;
}

function buildTables({ create, size }: Plan, keys: Keys): number {
  let sum = 0;
  for (let start = 0; start < keys.length; start += size) {
    const table = create();
    for (let i = 0; i < size; i++) table.set(keys[start + i], i);
    sum += table.size + (table.get(keys[start + (size >> 1)]) ?? -1);
  }
  return sum;
}

function useTinyTables(plan: Plan, keys: Keys): number {
  const { create, size } = plan;
  let sum = 0;
  for (let start = 0; start < keys.length; start += size) {
    const table = create();
    for (let i = start; i < start + size; i++) table.set(keys[i], i);
    for (let i = start; i < start + size; i++) sum = (sum + (table.get(keys[i]) ?? -1)) | 0;
    plan.latest = table;
  }
  return sum;
}
