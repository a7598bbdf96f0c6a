import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { ArgumentError, Dictionary, EqualityComparer, HashSet } from 'hotdict';
import { expect, test } from 'vitest';
import { assertRejected } from '../../support/assertions.ts';
import { assertProperty } from '../../support/property.ts';
import { range } from '../../support/samples.ts';

const comparer = EqualityComparer.structural;
const { equals, getHashCode } = comparer;
const tag = Symbol('tag');
const bare = (fields) => Object.assign(Object.create(null), fields);
const nest = (depth, wrap = (inner) => [inner], leaf = 0) => range(depth).reduce(wrap, leaf);
const twice = (inner) => [inner, inner];

test.each([
  ['records in any order', { x: 1, y: [2] }, { y: [2], x: 1 }],
  ['records with and without a prototype', { x: 1 }, bare({ x: 1 })],
  ['NaN and zeros', [Number.NaN, 0], [Number.NaN, -0]],
  ['typed arrays', Float64Array.of(Number.NaN, 0), Float64Array.of(Number.NaN, -0)],
  ['a Buffer and a Uint8Array', Buffer.of(1), Uint8Array.of(1)],
  ['invalid Dates', new Date(Number.NaN), new Date(Number.NaN)],
  ['symbol properties', { [tag]: [1] }, { [tag]: [1] }],
  ['values of two realms', { a: [new Date(5)] }, runInNewContext('({ a: [new Date(5)] })')],
])('equal: %s', (_, a, b) => {
  expect([equals(a, b), equals(b, a), getHashCode(a)]).toEqual([true, true, getHashCode(b)]);
});

test.each([
  ['an array and a record', [1], { 0: 1 }],
  ['two kinds of typed array', Int8Array.of(1), Uint8Array.of(1)],
  ['an undefined field and none', { x: undefined }, {}],
  ['undefined fields of two names', { x: undefined }, { y: undefined }],
  ['a Date and its time', new Date(5), 5],
  ['Maps', new Map(), new Map()],
  ['symbol properties', { [tag]: 1 }, { [tag]: 2 }],
  ['objects that inherit their fields', Object.create(bare({ x: 1 })), Object.create(bare({ x: 2 }))],
  ['false Dates', Object.create(Date.prototype), Object.create(Date.prototype)],
  ['DataViews of another realm', ...runInNewContext('[1, 2].map((n) => new DataView(new ArrayBuffer(n)))')],
])('distinct: %s', (_, a, b) => {
  expect([equals(a, b), equals(b, a), new HashSet([a, b], { comparer }).size]).toEqual([false, false, 2]);
});

test('any JSON value equals its copy, and hashes alike', () => {
  const check = (text) => {
    const [a, b] = [JSON.parse(text), JSON.parse(text)];
    expect([equals(a, b), equals([a, 1], [b, 2]), getHashCode(a)]).toEqual([true, false, getHashCode(b)]);
  };
  assertProperty(fc.property(fc.json(), check), 100);
});

test('frozen look-alikes are one key only under this comparer', () => {
  const keys = [Object.freeze({ x: 1 }), Object.freeze({ x: 1 })];
  expect([new HashSet(keys).size, new HashSet(keys, { comparer }).size]).toEqual([2, 1]);
});

test.each([1, 2, 10])('a cycle with %i branches is an ArgumentError that changes nothing', (branches) => {
  const cyclic = () => {
    const node = { shared: nest(40, twice), children: [] };
    node.children.push(...range(branches).map(() => node));
    return node;
  };
  const dictionary = new Dictionary([[[1], 1]], { comparer });
  assertRejected(dictionary, () => dictionary.set(cyclic(), 2), ArgumentError);
  expect(() => equals(cyclic(), cyclic())).toThrow(/cycle/);
});

test('a key may be 100 deep, and no deeper', () => {
  expect(new HashSet([nest(100)], { comparer }).has(nest(100))).toBe(true);
  expect(() => getHashCode(nest(101))).toThrow(ArgumentError);
  expect(() => equals(nest(101), nest(101))).toThrow(ArgumentError);
});

test('parts shared at every level are not walked once for each path', () => {
  const set = new HashSet([nest(90, twice)], { comparer });
  expect([set.has(nest(90, twice)), set.has(nest(90, twice, 1))]).toEqual([true, false]);
  expect(getHashCode(nest(10, twice))).toBe(getHashCode(JSON.parse(JSON.stringify(nest(10, twice)))));
});

test('a shared part counts at its deepest place', () => {
  const tooDeep = () => {
    const shared = nest(60, twice);
    return [shared, nest(60, undefined, shared)];
  };
  expect(() => getHashCode(tooDeep())).toThrow(ArgumentError);
  expect(() => equals(tooDeep(), tooDeep())).toThrow(ArgumentError);
});

test('arrays that mix zeros and empty arrays spread over many hashes', () => {
  const keys = range(256).map((bits) => range(8).map((bit) => ((bits >> bit) & 1 ? [] : 0)));
  expect(new Set(keys.map(getHashCode)).size).toBeGreaterThan(250);
});
