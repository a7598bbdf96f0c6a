import { describe, expect, test } from 'vitest';
import { withConstantHash } from '../../support/internals.ts';
import { create } from './support/dictionaries.ts';
import { unexplainedKeys } from './support/linearizability.ts';
import { fourTimes, runWorkers } from './support/threads.ts';

describe('the checker', () => {
  const call = (method, start, end, rest) => ({ method, key: 'k', start, end, ...rest });
  const set = (start, end, value) => call('set', start, end, { value });
  const get = (start, end, result) => call('get', start, end, { result });
  const won = (method, start, end, value) => call(method, start, end, { value, expected: 1, result: true });

  test.each([
    ['a read on either side of a write that it overlaps', [[set(0, 9, 1)], [get(1, 2, undefined), get(3, 4, 1)]]],
    ['writes that take effect against the order of their starts', [[set(0, 5, 1)], [set(1, 2, 2), get(6, 7, 1)]]],
  ])('accepts %s', (_, threads) => {
    expect(unexplainedKeys(threads)).toEqual([]);
  });

  test.each([
    ['a stale read', [[set(0, 1, 1), set(2, 3, 2)], [get(4, 5, 1)]]],
    ['a read from the future', [[get(0, 1, 1)], [set(2, 3, 1)]]],
    ['a write that is seen and then unseen', [[set(0, 9, 1)], [get(1, 2, 1)], [get(3, 4, undefined)]]],
    ['two winners of tryAdd', [[won('tryAdd', 0, 2, 1)], [won('tryAdd', 1, 3, 2)]]],
    ['a lost update', [[set(0, 1, 1), won('tryUpdate', 2, 4, 2)], [won('tryUpdate', 3, 5, 3)]]],
  ])('catches %s', (_, threads) => {
    expect(unexplainedKeys(threads)).toEqual(['k']);
  });
});

test.each([
  ['numbers on few keys', () => create('string', 'number'), false],
  ['strings across growth', () => create('string', 'string'), true],
  ['long keys that share a cell', () => withConstantHash(() => create('string', 'string')), false],
])('four threads leave a linearizable history: %s', async (_, make, grows) => {
  const threads = await runWorkers(make(), fourTimes('recordHistory', { calls: 8000, keys: 4, grows }));
  expect(unexplainedKeys(threads)).toEqual([]);

  // One read that is changed to a value long overwritten must spoil it.
  const reads = threads[0].filter(({ method, result }) => method === 'get' && result !== undefined);
  const late = reads.at(-1);
  late.result = reads.find(({ key }) => key === late.key).result;
  expect(unexplainedKeys(threads)).toEqual([late.key]);
});
