import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  InvalidOperationError,
  SortedDictionary,
  SortedList,
  StringComparer,
} from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds, assertRejected } from '../../support/assertions.ts';
import { entriesOf, range } from '../../support/samples.ts';

const numbered = (keys) => keys.map((key, i) => [key, i]);

describe.each(Object.entries({ SortedDictionary, SortedList }))('%s', (_, Type) => {
  /** Builds in bulk and key by key, and expects the same of both. */
  function expectOrder(keys, expected, comparer) {
    const single = new Type({ comparer });
    for (const [key, value] of numbered(keys)) single.set(key, value);
    for (const dictionary of [single, new Type(numbered(keys), { comparer })]) {
      expect([...dictionary.keys()]).toEqual(expected);
      expect(keys.filter((key) => !dictionary.has(key))).toEqual([]);
    }
  }

  test('NaN comes first, the infinities are found, and -0 is stored as 0', () => {
    expectOrder([Infinity, -0, NaN, 1, -Infinity, NaN, 0], [NaN, -Infinity, 0, 1, Infinity]);
  });

  test('Infinity is found under a comparer that subtracts', () => {
    expectOrder([Infinity, 1, -Infinity], [-Infinity, 1, Infinity], (a, b) => a - b);
  });

  test('numbers and bigints mix by value, in their first spelling', () => {
    expectOrder([2n, 1, 2, 1n, 1.5, 2n ** 70n], [1, 1.5, 2n, 2n ** 70n]);
  });

  test('strings that look like numbers are ordered as text, however they arrive', () => {
    const keys = ['10', '24x', '3'];
    for (const i of range(3)) {
      const rotated = [...keys.slice(i), ...keys.slice(0, i)];
      expectOrder(rotated, keys);
      expectOrder(rotated.toReversed(), keys);
    }
  });

  test('Dates, objects with compareTo, a collator and a StringComparer give their order', () => {
    expectOrder([new Date(5), new Date(1), new Date(5)], [new Date(1), new Date(5)]);
    const [low, high] = [1, 2].map((rank) => ({ rank, compareTo: (other) => rank - other.rank }));
    expectOrder([high, low], [low, high]);
    expectOrder(['b', 'Z', 'ä'], ['ä', 'b', 'Z'], new Intl.Collator('de'));
    expectOrder(['b', '_', 'A', 'B', 'a'], ['A', 'b', '_'], StringComparer.ordinalIgnoreCase);
  });

  test.each([undefined, StringComparer.ordinal])('a key that cannot be ordered is refused, and absent', (comparer) => {
    const dictionary = new Type(numbered(['a', 'b']), { comparer });
    for (const key of [1, {}, true, Symbol('key'), new Date(0), { compareTo: () => 0 }]) {
      for (const method of ['set', 'add', 'tryAdd', 'getOrInsert']) {
        assertRejected(dictionary, () => dictionary[method](key, 7), ArgumentError);
      }
      expect([dictionary.get(key), dictionary.has(key), dictionary.delete(key)]).toEqual([undefined, false, false]);
      expect(() => new Type(numbered(['a', key]), { comparer })).toThrow(ArgumentError);
    }
  });

  test.each([
    [{}, undefined],
    [1, StringComparer.ordinal],
    ['text', (a, b) => a - b],
    [1, (a, b) => a > b],
  ])('the first key, %o, is refused too if it cannot be ordered', (key, comparer) => {
    const dictionary = new Type({ comparer });
    assertRejected(dictionary, () => dictionary.set(key, 7), ArgumentError);
    expect(() => new Type([[key, 7]], { comparer })).toThrow(ArgumentError);
  });

  test('a walk ends if the keys are replaced by ones of another type', () => {
    const dictionary = new Type(numbered([1, 2]));
    const keys = dictionary.keys();
    keys.next();
    dictionary.clear();
    dictionary.set('a', 1);
    expect([...keys]).toEqual([]);
  });

  test('forEach resumes after the last key while entries come and go', () => {
    const dictionary = new Type(entriesOf((i) => i * 2, 200));
    const seen = [];
    dictionary.forEach((_, key) => {
      seen.push(key);
      if (key % 2 === 0) dictionary.set(key + 1, 0).set(key - 0.5, 0);
      else dictionary.delete(key);
    });
    expect(seen).toEqual(range(400));
  });

  test('a bad comparer, an unknown option and a null key are refused at construction', () => {
    expect(() => new Type({ comparer: {} })).toThrow(ArgumentError);
    expect(() => new Type({ compare: () => 0 })).toThrow(ArgumentError);
    expect(() => new Type(numbered([1, undefined]))).toThrow(ArgumentNullError);
  });
});

describe('SortedDictionary', () => {
  test.each([0, 3])('with %d entries, refuses bounds that are null or cannot be ordered', (size) => {
    const dictionary = new SortedDictionary(entriesOf(Number, size));
    for (const [bound, error] of [
      [undefined, ArgumentNullError],
      [{}, ArgumentError],
    ]) {
      expect(() => dictionary.floor(bound)).toThrow(error);
      expect(() => dictionary.ceiling(bound)).toThrow(error);
      expect(() => dictionary.range(bound, 1)).toThrow(error);
      expect(() => dictionary.range(1, bound)).toThrow(error);
      expect(() => dictionary.range(bound, bound)).toThrow(error);
    }
  });

  test('a range that ends before it starts is empty', () => {
    expect([...new SortedDictionary(entriesOf(Number, 5)).range(3, 1)]).toEqual([]);
  });
});

describe('SortedList', () => {
  test('builds from sorted or reversed entries in a linear number of comparisons', () => {
    for (const sign of [1, -1]) {
      let calls = 0;
      const comparer = (a, b) => {
        calls++;
        return sign * (a - b);
      };
      expect(new SortedList(entriesOf(Number, 1000), { comparer }).size).toBe(1000);
      expect(calls).toBeLessThan(3000);
    }
  });

  test('setValueAtIndex overwrites, and indexOfValue compares by SameValueZero', () => {
    const list = new SortedList(numbered(['b', 'a']));
    list.setValueAtIndex(1, NaN);
    assertHolds(list, Object.entries({ a: 1, b: NaN }));
    expect([list.indexOfValue(NaN), list.indexOfValue('1'), list.indexOfKey(5)]).toEqual([1, -1, -1]);
  });

  test.each([-1, 2, 0.5, '1', undefined])('refuses the position %o', (index) => {
    const list = new SortedList(numbered(['b', 'a']));
    for (const method of ['getKeyAtIndex', 'getValueAtIndex', 'setValueAtIndex', 'removeAt']) {
      assertRejected(list, () => list[method](index, 7), ArgumentOutOfRangeError);
    }
  });

  test.each(['setValueAtIndex', 'removeAt'])('%s invalidates an enumerator', (method) => {
    const list = new SortedList(numbered(['b', 'a']));
    const enumerator = list.getEnumerator();
    list[method](0, 7);
    expect(() => enumerator.moveNext()).toThrow(InvalidOperationError);
  });
});
