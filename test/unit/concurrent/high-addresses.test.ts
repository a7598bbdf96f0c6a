import { expect, test } from 'vitest';
import { range } from '../../support/samples.ts';
import { create, fillToLimit, memoryBytes } from './support/dictionaries.ts';
import { keyAt, valueFor } from './support/entries.js';
import { skipSharedHeap } from './support/internals.ts';

test.each([
  ['across 2 GiB', 2 ** 31 - 2 ** 18, 2 ** 31 + 2 ** 19],
  ['up to the last page below 4 GiB', 2 ** 32 - 2 ** 20, Infinity],
])('entries are written, read, freed and reused %s', (_, start, maxBytes) => {
  const dictionary = create('string', 'string', { maxBytes });
  skipSharedHeap(dictionary, start);
  const added = fillToLimit(dictionary, (i) => [keyAt(i), valueFor(keyAt(i), i)]);
  expect(memoryBytes(dictionary)).toBeGreaterThan(2 ** 31);
  expect(added.size).toBeGreaterThan(500);
  expect(new Map(dictionary)).toEqual(added);

  for (const key of range(500).map(keyAt)) expect(dictionary.delete(key)).toBe(added.delete(key));
  // Larger than any block so far, so that gaps have to be joined.
  for (const map of [dictionary, added]) map.set('large', 'x'.repeat(3000));
  expect(new Map(dictionary.toArray())).toEqual(added);
});
