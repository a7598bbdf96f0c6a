// Lookups in tables that do some work once, outside the timing, to make every later `get` cheaper.
import { StringInterner } from 'hotdict';
import { type Feed, randomOrder } from '../inputs/feeds.ts';
import type { Keys } from '../inputs/keys.ts';
import type { Scenario } from '../workload.ts';
import { getEach, type LookupTable, lookups } from './lookups.ts';
import { feedRunner } from './runner.ts';

/** Makes a table from all of its entries at once. */
export type Loader = (entries: Iterable<[unknown, number]>) => Pick<LookupTable, 'get'>;

/** `get` on a table that was constructed from `keys`, each mapped to its position. */
export function loadedLookups(keys: Keys, feed: Feed = randomOrder(keys)): Scenario<Loader> {
  return {
    size: keys.length,
    operations: feed.length,
    start({ create }) {
      const table = create()(entriesOf(keys));
      return feedRunner(getEach, () => table, feed);
    },
  };
}

/** Map is keyed by the held strings, and its rival by their ids. Both are asked for the same entries. */
export function internedLookups(strings: string[]): Scenario<LookupTable> {
  const byString = lookups(strings);
  const byId = lookups(new StringInterner().internMany(strings));
  return { ...byString, start: (contender) => (contender.create() instanceof Map ? byString : byId).start(contender) };
}

function* entriesOf(keys: Keys): Generator<[unknown, number]> {
  for (let i = 0; i < keys.length; i++) yield [keys[i], i];
}
