import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { withConstantHash } from '../../support/internals.ts';
import { assertProperty } from '../../support/property.ts';
import { KEYS } from '../../support/samples.ts';
import { create } from './support/dictionaries.ts';
import { twinKeyAt } from './support/entries.js';

const samples = (...kinds) => fc.tuple(fc.constantFrom(...kinds), fc.nat(14)).map(([kind, i]) => kind(i));

const KEY_TYPES = {
  number: samples(KEYS.int32, KEYS.float64),
  bigint: samples(KEYS.signedBigint, KEYS.hugeBigint),
  string: samples(KEYS.shortString, KEYS.longString, twinKeyAt, (i) => `${'€'.repeat(1500)}${i}`),
};
const VALUE_TYPES = {
  ...KEY_TYPES,
  bytes: samples((i) => Uint8Array.from({ length: i ** 3 * 2 }, (_, at) => at + i)),
  json: fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value))),
};

const lookup = (map, key) => ({ found: map.has(key), value: map.get(key) });
const getOrInsert = (map, key, value) => (map.has(key) ? map : map.set(key, value)).get(key);

/** Each gives the dictionary's result and then the Map's. */
const STEPS = {
  set: (d, map, key, value) => [d.set(key, value).get(key), map.set(key, value).get(key)],
  has: (d, map, key) => [d.has(key), map.has(key)],
  tryGetValue: (d, map, key) => [d.tryGetValue(key), lookup(map, key)],
  delete: (d, map, key) => [d.delete(key), map.delete(key)],
  tryAdd: (d, map, key, value) => [d.tryAdd(key, value), !map.has(key) && map.set(key, value).has(key)],
  getOrAdd: (d, map, key, value) => [d.getOrAdd(key, () => value), getOrInsert(map, key, value)],
  tryRemove(d, map, key) {
    const expected = lookup(map, key);
    map.delete(key);
    return [d.tryRemove(key), expected];
  },
  tryUpdate(d, map, key, value, other, isInformed) {
    const expected = isInformed && map.has(key) ? map.get(key) : other;
    const isMatch = map.has(key) && isDeepStrictEqual(map.get(key), expected);
    if (isMatch) map.set(key, value);
    return [d.tryUpdate(key, value, expected), isMatch];
  },
  addOrUpdate(d, map, key, value, other) {
    const stored = d.addOrUpdate(key, value, (_, old) => {
      assert.deepEqual(old, map.get(key));
      return other;
    });
    return [stored, map.set(key, map.has(key) ? other : value).get(key)];
  },
};

describe.each([
  ['a random hash', (make) => make()],
  ['a constant hash', withConstantHash],
])('with %s', (_, withHash) => {
  const pairs = Object.keys(KEY_TYPES).flatMap((keys) => Object.keys(VALUE_TYPES).map((values) => [keys, values]));

  test.each(pairs)('%s keys and %s values behave as in a Map', (keys, values) => {
    const value = VALUE_TYPES[values];
    const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), KEY_TYPES[keys], value, value, fc.boolean());
    const rounds = fc.array(fc.array(step, { maxLength: 150, size: 'max' }), { minLength: 2, maxLength: 2 });
    const property = fc.property(rounds, (lists) => {
      const dictionary = withHash(() => create(keys, values));
      for (const steps of lists) {
        const map = new Map();
        for (const [name, ...rest] of steps) assert.deepEqual(...STEPS[name](dictionary, map, ...rest));
        for (const entries of [[...dictionary], dictionary.toArray()]) {
          assert.deepEqual([entries.length, new Map(entries)], [map.size, map]);
        }
        assert.deepEqual([dictionary.count, dictionary.isEmpty], [map.size, map.size === 0]);
        dictionary.clear();
      }
    });
    assertProperty(property, 5);
  });
});
