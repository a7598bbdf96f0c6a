import { type Feed, fresh, randomOrder } from '../inputs/feeds.ts';
import type { Keys } from '../inputs/keys.ts';
import type { Scenario, Table } from '../workload.ts';
import { feedRunner, filled } from './runner.ts';

export type LookupTable = Pick<Table, 'get' | 'set'>;

/** `get` on a table of `keys`. By default it is asked for the stored instances, in random order. */
export function lookups(keys: Keys, feed: Feed = randomOrder(keys)): Scenario<LookupTable> {
  return {
    size: keys.length,
    operations: feed.length,
    start(contender) {
      const table = filled(contender, keys);
      return feedRunner(getEach, () => table, feed);
    },
  };
}

export function freshLookups(keys: Keys): Scenario<LookupTable> {
  return lookups(keys, fresh(randomOrder(keys)));
}

/** Stores the first half of `keys` and asks for all of them. */
export function halfAbsentLookups(keys: Keys): Scenario<LookupTable> {
  return lookups(keys.slice(0, keys.length / 2), randomOrder(keys));
}

export function getEach(table: Pick<Table, 'get'>, keys: Keys): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + (table.get(keys[i]) ?? -1)) | 0;
  return sum;
}
