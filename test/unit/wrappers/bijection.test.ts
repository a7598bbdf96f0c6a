import fc from 'fast-check';
import {
  ArgumentError,
  ArgumentNullError,
  Bijection,
  CapacityError,
  Dictionary,
  FrozenDictionary,
  InvalidOperationError,
  StringComparer,
} from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds, assertRejected } from '../../support/assertions.ts';
import { describeDictionaryContract } from '../../support/contract/index.ts';
import { assertProperty } from '../../support/property.ts';
import { entriesOf } from '../../support/samples.ts';

const ignoreCase = { comparer: StringComparer.ordinalIgnoreCase };
const flipped = (entries) => [...entries].map(([key, value]) => [value, key]);

function check(bijection) {
  expect(new Map(bijection.inverse)).toEqual(new Map(flipped(bijection)));
}

describe('the contract', () => describeDictionaryContract((entries) => new Bijection(entries), { check }));

test('writes to either side agree with a list of pairs', () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(3), fc.nat(6), fc.nat(6)), { size: 'medium' });
  const property = fc.property(steps, (script) => {
    const bijection = new Bijection();
    let pairs = [];
    for (const [isInverse, action, key, value] of script) {
      const [side, seen] = isInverse ? [bijection.inverse, flipped(pairs)] : [bijection, pairs];
      const others = seen.filter(([other]) => other !== key);
      if (action === 0) {
        expect(side.delete(key)).toBe(others.length < seen.length);
      } else if (others.some(([, other]) => other === value)) {
        assertRejected(side, () => side.set(key, value), ArgumentError);
        continue;
      } else {
        side.set(key, value);
        others.push([key, value]);
      }
      pairs = isInverse ? flipped(others) : others;
      expect([[...bijection].sort(), flipped(bijection.inverse).sort()]).toEqual([pairs.sort(), pairs]);
    }
  });
  assertProperty(property, 30);
});

test('the inverse is one object, and its writes invalidate enumerators of both', () => {
  const bijection = new Bijection([['a', 1]]);
  expect(bijection.inverse.inverse).toBe(bijection);
  const enumerator = bijection.getEnumerator();
  bijection.inverse.clear();
  expect(() => enumerator.moveNext()).toThrow(InvalidOperationError);
  expect(bijection.size).toBe(0);
});

test('both sides keep the first spellings', () => {
  const bijection = Bijection.over(new Dictionary(ignoreCase), new Dictionary(ignoreCase));
  bijection.set('Key', 'old').set('KEY', 'New').set('key', 'NEW');
  expect([...bijection, ...bijection.inverse].flat()).toEqual(['Key', 'New', 'New', 'Key']);
  expect(() => bijection.set('other', 'new')).toThrow(/"new" belongs to the key "Key"/);
  expect(new Bijection([['a', 1]], ignoreCase).get('A')).toBe(1);
});

describe('a failed write changes neither side', () => {
  test.each([
    ['set', 7, 7],
    ['set', 0, 7],
    ['delete', 0, undefined],
  ])('wherever in %s(%d) a comparer throws', (method, key, value) => {
    let failures = 0;
    for (; ; failures++) {
      let callsLeft = Infinity;
      const getHashCode = (item) => {
        if (callsLeft-- === 0) throw new Error('from the comparer');
        return item;
      };
      const options = { comparer: { equals: Object.is, getHashCode } };
      const bijection = Bijection.over(new Dictionary(options), new Dictionary(options));
      const enumerator = bijection.set(0, 0).set(1, 1).getEnumerator();
      callsLeft = failures;
      try {
        bijection[method](key, value);
        break;
      } catch (error) {
        expect(error.message).toBe('from the comparer');
      }
      assertHolds(bijection, entriesOf(Number, 2));
      check(bijection);
      expect(enumerator.moveNext()).toBe(true);
    }
    expect(failures).toBeGreaterThan(3);
  });

  test.each(['forward', 'backward'])('when the %s side is full', (side) => {
    const sides = [new Dictionary({ engine: 'wasm', maxBytes: 4096 }), new Map()];
    const bijection = Bijection.over(...(side === 'forward' ? sides : sides.reverse()));
    let count = 0;
    expect(() => {
      for (; count < 10_000; count++) bijection.set(count, count);
    }).toThrow(CapacityError);
    expect(count).toBeGreaterThan(0);
    for (const view of [bijection, bijection.inverse]) assertHolds(view, entriesOf(Number, count));
  });

  test('when a comparer writes to the bijection', () => {
    const comparer = { equals: Object.is, getHashCode: () => bijection.inverse.clear() };
    const bijection = new Bijection({ comparer });
    assertRejected(bijection, () => bijection.set(1, 1), InvalidOperationError);
  });
});

test('over takes two different dictionaries that are empty and can grow', () => {
  const map = new Map();
  for (const other of [map, new Map([[1, 1]]), new FrozenDictionary(), {}]) {
    expect(() => Bijection.over(map, other)).toThrow(ArgumentError);
    expect(() => Bijection.over(other, map)).toThrow(ArgumentError);
  }
  expect(() => Bijection.over(map)).toThrow(ArgumentNullError);
});
