import { Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { assertBehavesLikeMap } from '../../support/model/index.ts';
import { VALUES } from '../../support/samples.ts';

// Three spellings of each id: objects that only the comparer holds equal.
const spellings = ['one', 'two', 'three'].map((spelling) => (id) => ({ id, spelling }));
const idOf = (key) => key.id;
const byId = (hash = (id) => id) => ({ equals: (a, b) => a.id === b.id, getHashCode: (key) => hash(key.id) });

const HASHES = {
  good: (id) => Math.imul(id, 0x9e3779b1),
  constant: () => 42,
  'three-valued': (id) => (id % 3) - 1,
  fractional: (id) => id / 7,
  'wider than 32 bits': (id) => id * 2 ** 32,
  NaN: () => Number.NaN,
};

test.each(Object.entries(HASHES))('a comparer whose hash is %s agrees with Map', (_, hash) => {
  assertBehavesLikeMap({
    create: () => new Dictionary({ comparer: byId(hash) }),
    keys: spellings,
    foreignKeys: spellings,
    values: Object.values(VALUES),
    canonical: idOf,
    check: checkInvariants,
    runs: 12,
  });
});

describe.each(ENGINES)('on engine %s, a comparer', (engine) => {
  const [one, two] = spellings;

  test('also rules keys that the core could hold', () => {
    const numbers = [(i) => i, (i) => i + 50];
    const canonical = (key) => key % 50;
    const comparer = { equals: (a, b) => canonical(a) === canonical(b), getHashCode: canonical };
    const create = () => new Dictionary({ engine, comparer });
    assertBehavesLikeMap({ create, keys: numbers, foreignKeys: numbers, canonical, check: checkInvariants, runs: 10 });
  });

  test('keeps the first spelling of a key', () => {
    const first = one(1);
    const dictionary = new Dictionary({ engine, comparer: byId() }).set(first, 'old').set(two(1), 'new');
    assertHolds(dictionary, [[first, 'new']]);
  });

  test('is exposed, but not inherited by a copy', () => {
    const comparer = byId();
    const source = new Dictionary([[one(1), 1]], { engine, comparer });
    expect(source.comparer).toBe(comparer);
    expect([source.has(two(1)), new Dictionary(source).has(two(1))]).toEqual([true, false]);
  });

  test('is called as a method', () => {
    const comparer = {
      idOf,
      equals(a, b) {
        return this.idOf(a) === this.idOf(b);
      },
      getHashCode(key) {
        return this.idOf(key);
      },
    };
    expect(new Dictionary([[one(1), 'found']], { engine, comparer }).get(two(1))).toBe('found');
  });
});

test('the default comparer is SameValueZero', () => {
  const { comparer } = new Dictionary();
  expect([comparer.equals(Number.NaN, Number.NaN), comparer.equals(0, -0)]).toEqual([true, true]);
  expect([comparer.equals(1, '1'), comparer.equals({}, {})]).toEqual([false, false]);
  expect(comparer.getHashCode(-0)).toBe(comparer.getHashCode(0));
});
