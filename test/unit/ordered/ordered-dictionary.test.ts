import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  EqualityComparer,
  InvalidOperationError,
  OrderedDictionary,
  StringComparer,
} from 'hotdict';
import { expect, test } from 'vitest';
import { Cell, Sequence } from '../../../src/collections/ordered/sequence.ts';
import { assertHolds, assertRejected } from '../../support/assertions.ts';
import { entriesOf, KEYS, range } from '../../support/samples.ts';
import { checkPositions } from './support/soundness.ts';

const abc = (options) => new OrderedDictionary(Object.entries({ a: 1, b: 2, c: 3 }), options);

test('z inserted at 0 comes first, and each key is found at its position', () => {
  const dictionary = abc();
  dictionary.insert(0, 'z', 0);
  expect([...dictionary.keys()]).toEqual(['z', 'a', 'b', 'c']);
  checkPositions(dictionary);
  expect(dictionary.indexOf('y')).toBe(-1);
});

test.each(['mixed', 'float64', 'shortString'])('holds %s keys as a Map does, at any size', (kind) => {
  const entries = entriesOf(KEYS[kind], 9000);
  assertHolds(new OrderedDictionary(entries), entries);
});

test('an equal key keeps its first spelling and its position', () => {
  const dictionary = abc({ comparer: StringComparer.ordinalIgnoreCase }).set('B', 7);
  expect(dictionary.getAt(1)).toEqual({ key: 'b', value: 7 });
  assertRejected(dictionary, () => dictionary.insert(0, 'C', 7), ArgumentError);
  assertRejected(dictionary, () => dictionary.insert(0, 5, 7), ArgumentError);
});

test.each([-1, 4, 0.5, Number.NaN, '1', undefined])('the position %o is refused, before the key', (index) => {
  const dictionary = abc();
  for (const method of ['getAt', 'setAt', 'removeAt', 'insert']) {
    assertRejected(dictionary, () => dictionary[method](index, null), ArgumentOutOfRangeError);
  }
});

test('insert and indexOf take no null key', () => {
  const dictionary = abc();
  assertRejected(dictionary, () => dictionary.insert(0, null, 7), ArgumentNullError);
  assertRejected(dictionary, () => dictionary.indexOf(undefined), ArgumentNullError);
});

test.each(['setAt', 'insert', 'removeAt'])('%s invalidates an enumerator', (method) => {
  const dictionary = abc();
  const enumerator = dictionary.getEnumerator();
  dictionary[method](1, 'z', 7);
  expect(() => enumerator.moveNext()).toThrow(InvalidOperationError);
});

test.each([
  ['throws', () => JSON.parse('{'), SyntaxError],
  ['writes', (dictionary) => dictionary.clear(), InvalidOperationError],
])('a comparer that %s during a write changes nothing', (_, misbehave, error) => {
  let callsLeft = -1;
  const getHashCode = () => (callsLeft-- === 0 ? misbehave(dictionary) : 0);
  const dictionary = abc({ comparer: { equals: (a, b) => a === b, getHashCode } });
  for (const [method, ...rest] of [
    ['set', 'z', 7],
    ['insert', 0, 'z', 7],
    ['delete', 'b'],
    ['removeAt', 1],
  ]) {
    for (const calls of [0, 1]) {
      const write = () => {
        callsLeft = calls;
        dictionary[method](...rest);
      };
      assertRejected(dictionary, write, error);
    }
  }
  checkPositions(dictionary);
});

test('removeAt reports a key that has changed, and removes no other', () => {
  const key = [1];
  const dictionary = new OrderedDictionary({ comparer: EqualityComparer.structural }).set(key, 1).set([2], 2);
  key[0] = 2;
  expect(() => dictionary.removeAt(0)).toThrow(InvalidOperationError);
  expect([dictionary.size, dictionary.get([2])]).toEqual([2, 2]);
});

test.each([
  ['end', 'start'],
  ['end', 'end'],
  ['start', 'start'],
  ['start', 'end'],
])('filling at the %s and draining from the %s moves each entry only a few times', (filled, drained) => {
  const count = 2000;
  const sequence = new Sequence();
  let moves = 0;
  const counting = {
    set(cell, name, value) {
      if (name === 'slot') moves++;
      return Reflect.set(cell, name, value);
    },
  };
  for (const i of range(count)) sequence.insert(filled === 'end' ? i : 0, new Proxy(new Cell(i, i), counting));
  while (sequence.size > 0) sequence.removeAt(drained === 'end' ? sequence.size - 1 : 0);
  expect(moves).toBeGreaterThanOrEqual(count);
  expect(moves).toBeLessThan(count * 5);
});
