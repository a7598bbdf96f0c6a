import { ArgumentError, Dictionary, EqualityComparer, HashSet, hashCode } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds, assertRejected } from '../../support/assertions.ts';
import { checkInvariants } from '../../support/internals.ts';
import { range } from '../../support/samples.ts';

const equatable = (id) => ({ id, equals: (other) => other.id === id, getHashCode: () => id });

describe('equatable', () => {
  const sizeOf = (...keys) => new HashSet(keys, { comparer: EqualityComparer.equatable }).size;

  test("asks a key's own methods, which the default comparer does not", () => {
    expect(sizeOf(equatable(1), equatable(1), equatable(2))).toBe(2);
    expect(new HashSet([equatable(1), equatable(1)], { comparer: EqualityComparer.default }).size).toBe(2);
  });

  test('takes other keys by SameValueZero', () => {
    expect(sizeOf(null, undefined, Number.NaN, Number.NaN, 0, -0, 1, equatable(1), { id: 1 })).toBe(7);
    expect(sizeOf({ equals: () => true }, { equals: () => true })).toBe(2);
  });

  test('names a hash that is no number', () => {
    expect(() => sizeOf(equatable('x'))).toThrow(/must return a number, but gave "x"/);
  });
});

describe('by', () => {
  test('compares what the selector gives by SameValueZero', () => {
    const keys = [Number.NaN, Number.NaN, 0, -0, '0', [], []].map((id) => ({ id }));
    expect(new HashSet(keys, { comparer: EqualityComparer.by((key) => key.id) }).size).toBe(5);
  });

  test('needs a function', () => {
    expect(() => EqualityComparer.by('id')).toThrow(TypeError);
  });

  test('leaves a sound table when the selector throws', () => {
    const dictionary = new Dictionary([[{ id: 1 }, 1]], { comparer: EqualityComparer.by((key) => key.id) });
    assertRejected(dictionary, () => dictionary.set(null, 2), TypeError);
    checkInvariants(dictionary);
  });
});

describe('hashCode', () => {
  test('gives equal values one int32', () => {
    const hash = hashCode('a', 0, Number.NaN, 1n, null, equatable(3));
    expect(hashCode('a', -0, Number.NaN, 1n, null, equatable(3))).toBe(hash | 0);
  });

  test('spreads a grid, where swapped and repeated coordinates abound', () => {
    expect(new Set(range(10_000).map((i) => hashCode(i % 100, Math.floor(i / 100)))).size).toBeGreaterThan(9900);
  });

  test.each(['x', 1n, undefined])('refuses a value whose own hash is %s', (hash) => {
    expect(() => hashCode(equatable(hash))).toThrow(ArgumentError);
  });
});

test('under a constant hash, a key behind a removed one is not added twice', () => {
  const dictionary = new Dictionary({ comparer: { equals: Object.is, getHashCode: () => 0 } });
  dictionary.set('A', 1).set('B', 2).delete('A');
  assertHolds(dictionary.set('B', 3), [['B', 3]]);
});
