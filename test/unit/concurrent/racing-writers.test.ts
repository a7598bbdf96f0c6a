import { expect, test } from 'vitest';
import { range } from '../../support/samples.ts';
import { create, fillToLimit } from './support/dictionaries.ts';
import { keyAt } from './support/entries.js';
import { fourTimes, runWorkers } from './support/threads.ts';

test('workers that getOrAdd a key with their own ids all get the one that is stored', async () => {
  const dictionary = create('string', 'number');
  const results = await runWorkers(dictionary, fourTimes('getOrAddOwnId', 10_000));
  const stored = range(10_000).map((i) => dictionary.getItem(keyAt(i)));
  for (const got of results) expect(got).toEqual(stored);
});

test('four workers that each increment 100,000 times lose none', async () => {
  const dictionary = create('string', 'number');
  await runWorkers(dictionary, fourTimes('increment', { times: 100_000, keys: 10 }));
  expect(new Map(dictionary)).toEqual(new Map(range(10).map((i) => [keyAt(i), 40_000])));
});

test('addOrUpdate loses no update', async () => {
  const dictionary = create('string', 'bigint');
  await runWorkers(dictionary, fourTimes('addOneByUpdate', 5000));
  expect(dictionary.toArray()).toEqual([['total', 20_000n]]);
});

test('workers that carve up one gap in a full heap are not refused while it has room', async () => {
  const dictionary = create('string', 'string', { maxBytes: 2 ** 23 });
  const keys = [...fillToLimit(dictionary, (i) => [`${i}`, 'x'.repeat(2000)]).keys()];
  // The last entry stays, so that the gap does not become the top of the heap.
  for (const key of keys.slice(0, -1)) dictionary.delete(key);
  await runWorkers(dictionary, fourTimes('addOwnKeys', 10_000));
  expect(dictionary.count).toBe(40_001);
});
