import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ArgumentError, ArgumentNullError, HashSet } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../../support/engines.ts';
import { assertProperty } from '../../support/property.ts';
import { DOTNET_ALGEBRA } from './support/dotnet-algebra.ts';
import { twoLists } from './support/items.ts';

const distinct = (items) => [...new Set(items)];

const OPERANDS = [
  (items) => items,
  (items) => items.values(),
  (items) => new Set(items),
  (items) => new HashSet(items),
  (items) => new Map(items.map((item) => [item, 'value'])),
  (items) => ({ size: distinct(items).length, has: (item) => items.includes(item), keys: () => new Set(items).keys() }),
];

const byLastDigit = { equals: (a, b) => a % 10 === b % 10, getHashCode: (item) => item % 10 };

describe.each(Object.entries(DOTNET_ALGEBRA))('%s', (name, model) => {
  function assertOutcome(set, other, otherItems) {
    const before = [...set];
    const expected = model(before, distinct(otherItems));
    assert.deepEqual(
      [set[name](other), [...set]],
      Array.isArray(expected) ? [undefined, expected] : [expected, before],
    );
  }

  test.each(ENGINES)('takes iterables, set-likes, the set itself and a walk of it, on engine %s', (engine) => {
    const property = fc.property(twoLists, ([own, items]) => {
      for (const operandOf of OPERANDS) assertOutcome(new HashSet(own, { engine }), operandOf(items), items);
      for (const operandOf of [(set) => set, (set) => set.values()]) {
        const set = new HashSet(own, { engine });
        assertOutcome(set, operandOf(set), own);
      }
    });
    assertProperty(property, 30);
  });

  test("compares by the set's own comparer", () => {
    // These two are also Set's names, and so trust a native Set's size and has().
    const operands =
      name === 'isSubsetOf' || name === 'isSupersetOf' ? [Array.from] : [Array.from, (items) => new Set(items)];
    for (const items of [[11], [11, 21, 12], [11, 12, 3]]) {
      for (const operandOf of operands) {
        assertOutcome(
          new HashSet([1, 2], { comparer: byLastDigit }),
          operandOf(items),
          items.map((item) => item % 10),
        );
      }
    }
  });

  test('refuses what is no collection, and changes nothing', () => {
    const set = new HashSet([1]);
    for (const other of [null, undefined]) expect(() => set[name](other)).toThrow(ArgumentNullError);
    for (const other of [1, {}, () => {}]) expect(() => set[name](other)).toThrow(ArgumentError);
    expect([...set]).toEqual([1]);
  });
});
