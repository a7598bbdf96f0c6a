import { expect, test } from 'vitest';
import { randomOrder } from '../../../bench/inputs/feeds.ts';
import * as keys from '../../../bench/inputs/keys.ts';

test.each([
  keys.int32Keys,
  keys.sequentialKeys,
  keys.float64Keys,
  keys.bigintKeys,
  keys.shortStrings,
  keys.longStrings,
])('%o gives distinct keys', (makeKeys) => expect(keys.distinct(makeKeys(50_000))).toHaveLength(50_000));

test('strings have the lengths that the workloads state', () => {
  for (const key of keys.shortStrings(200)) expect(key).toMatch(/^[0-9a-zA-Z]{6,15}$/);
  for (const key of keys.longStrings(200)) expect(key).toMatch(/^[0-9a-f-]{36}$/);
});

test('a random order reaches every key and depends only on the pass', () => {
  const feed = randomOrder(keys.int32Keys(1_000));
  const [first, second, firstAgain] = [0, 1, 0].map((pass) => feed.keysFor(pass).slice());
  expect(keys.distinct(first)).toHaveLength(1_000);
  expect(second).not.toEqual(first);
  expect(firstAgain).toEqual(first);
});
