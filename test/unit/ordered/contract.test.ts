import { EqualityComparer, OrderedDictionary, SortedDictionary, SortedList, StringComparer } from 'hotdict';
import { describe } from 'vitest';
import { describeDictionaryContract } from '../../support/contract/index.ts';
import { checkPositions, checkTree } from './support/soundness.ts';

describe.each([
  ['the default comparer', undefined, true],
  ['a structural comparer', EqualityComparer.structural, true],
  ['ordinalIgnoreCase', StringComparer.ordinalIgnoreCase, false],
])('OrderedDictionary with %s', (_, comparer, anyKey) => {
  const create = (entries) => new OrderedDictionary(entries, { comparer });
  describeDictionaryContract(create, { anyKey, check: checkPositions });
});

describe.each([
  ['SortedDictionary', SortedDictionary, checkTree],
  ['SortedList', SortedList, undefined],
])('%s', (_, Type, check) => {
  describe.each([
    ['string', undefined],
    ['number', undefined],
    ['bigint', (a, b) => Number(a - b)],
  ])('with %s keys', (keyType, comparer) => {
    const create = (entries) => new Type(entries, { comparer });
    describeDictionaryContract(create, { keyType, order: 'sorted', anyKey: false, check });
  });
});
