import { ArgumentError, Dictionary, InvalidOperationError } from 'hotdict';
import { describe, expect, test, vi } from 'vitest';
import { assertHolds, assertRejected } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';

describe.each(ENGINES)('increment on engine %s', (engine) => {
  test.each([7, 0.5, 7n, 'word', {}, null, undefined])('counts the key %o from zero, by one unless told', (key) => {
    const dictionary = new Dictionary({ engine });
    expect([dictionary.increment(key), dictionary.increment(key), dictionary.increment(key, -2)]).toEqual([1, 2, 0]);
    assertHolds(dictionary, [[key, 0]]);
  });

  test.each([
    [2 ** 31 - 1, 1],
    [-(2 ** 31), -1],
    [1, 2 ** 32],
    [1, 0.5],
    [0.1, 0.2],
    [2 ** 53, 1],
    [-0, -0],
    [Infinity, -Infinity],
  ])('adds %d and %d as JavaScript does', (start, by) => {
    const dictionary = new Dictionary({ engine }).set(1, 5).set(2, start);
    expect(dictionary.increment(2, by)).toBe(start + by);
    expect([...dictionary.values()]).toEqual([5, start + by]);
  });

  test('adds -0 to the zero that an absent key starts at', () => {
    expect(new Dictionary({ engine }).increment(1, -0)).toBe(0);
  });

  test.each(['1', 1n, null, {}])('refuses the amount %o, and adds no key', (by) => {
    const dictionary = new Dictionary([[1, 1]], { engine });
    for (const key of [1, 2]) assertRejected(dictionary, () => dictionary.increment(key, by), ArgumentError);
  });

  test.each(['1', 1n, null, undefined])('refuses to add to the value %o', (value) => {
    const dictionary = new Dictionary([[1, value]], { engine });
    assertRejected(dictionary, () => dictionary.increment(1), ArgumentError);
    expect(dictionary.increment(2)).toBe(1);
  });

  test('invalidates enumerators', () => {
    const dictionary = new Dictionary([[1, 1]], { engine });
    const enumerator = dictionary.getEnumerator();
    dictionary.increment(1);
    expect(() => enumerator.moveNext()).toThrow(InvalidOperationError);
  });
});

test('increment hashes its key once, present or absent', () => {
  const getHashCode = vi.fn((key) => key);
  const dictionary = new Dictionary({ comparer: { equals: Object.is, getHashCode } });
  dictionary.increment(1);
  dictionary.increment(1);
  expect(getHashCode).toHaveBeenCalledTimes(2);
});
