import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ImmutableDictionary } from 'hotdict';
import { describe, test } from 'vitest';
import { assertProperty } from '../../support/property.ts';
import { KEYS, range } from '../../support/samples.ts';
import { COMPARERS } from './support/comparers.ts';
import { nodesOf } from './support/nodes.ts';

// The first two samples are null and undefined, which .NET's names refuse.
const POOL = range(60).map((i) => KEYS.mixed(i + 2));
const anyKey = fc.constantFrom(...POOL);
const anyValue = fc.constantFrom(undefined, 0, -0, Number.NaN, 'a');

const stepsOf = (names) =>
  fc.array(
    fc.record({
      name: fc.constantFrom(...names),
      pairs: fc.array(fc.tuple(anyKey, anyValue), { minLength: 1, maxLength: 12 }),
      back: fc.nat(3),
    }),
    { maxLength: 80, size: 'max' },
  );

const haveSameEntries = (one, other) =>
  one.size === other.size && [...one].every(([key, value]) => other.has(key) && Object.is(other.get(key), value));

function assertMatches(dictionary, map) {
  assert.equal([...dictionary].length, map.size);
  assert.ok(haveSameEntries(new Map(dictionary), map) && haveSameEntries(map, dictionary));
  for (const key of POOL) assert.equal(dictionary.has(key), map.has(key));
}

/** Each makes a change to a version, and the same to a Map. */
const CHANGES = {
  setItem(version, map, [[key, value]]) {
    map.set(key, value);
    return version.setItem(key, value);
  },
  setItems(version, map, pairs) {
    const distinct = new Map(pairs);
    for (const [key, value] of distinct) map.set(key, value);
    return version.setItems(distinct);
  },
  addRange(version, map, pairs) {
    for (const [key, value] of pairs) if (!map.has(key)) map.set(key, value);
    return version.addRange(pairs.map(([key]) => [key, map.get(key)]));
  },
  remove(version, map, [[key]]) {
    map.delete(key);
    return version.remove(key);
  },
  removeRange(version, map, pairs) {
    for (const [key] of pairs) map.delete(key);
    return version.removeRange(pairs.map(([key]) => key));
  },
};

describe.each(Object.entries(COMPARERS))('with %s', (_, comparer) => {
  test('every version keeps its contents, whichever is changed later', () => {
    const run = (steps) => {
      const history = [[new ImmutableDictionary({ comparer }), new Map()]];
      for (const { name, pairs, back } of steps) {
        const [version, before] = history.at(-1 - back) ?? history[0];
        const map = new Map(before);
        const next = CHANGES[name](version, map, pairs);
        assert.equal(next === version, haveSameEntries(map, before));
        history.push([next, map]);
      }
      for (const [version, map] of history) {
        assertMatches(version, map);
        assert.equal(nodesOf(version).size, nodesOf(new ImmutableDictionary(map, { comparer })).size);
      }
    };
    assertProperty(fc.property(stepsOf(Object.keys(CHANGES)), run), 15);
  });

  test("a builder leaves its snapshots alone, and its walks keep Map's rules", () => {
    const run = (steps) => {
      const builder = new ImmutableDictionary({ comparer }).toBuilder();
      const map = new Map();
      const snapshots = [];
      // Each open walk, with the keys that it has yet to give.
      const walks = new Map();

      function advance(iterator, owed) {
        const { done, value: entry } = iterator.next();
        assert.equal(done, owed.size === 0);
        if (done) return walks.delete(iterator);
        assert.ok(owed.delete(entry[0]));
        assert.equal(entry[1], map.get(entry[0]));
      }

      const actions = {
        set(pairs) {
          for (const [key, value] of pairs) {
            if (!map.has(key)) for (const owed of walks.values()) owed.add(key);
            builder.set(key, value);
            map.set(key, value);
          }
        },
        delete(pairs) {
          for (const [key] of pairs) {
            assert.equal(builder.delete(key), map.delete(key));
            for (const owed of walks.values()) owed.delete(key);
          }
        },
        clear() {
          for (const collection of [builder, map, ...walks.values()]) collection.clear();
        },
        snapshot: () => snapshots.push([builder.toImmutable(), new Map(map)]),
        open: () => walks.set(builder.entries(), new Set(map.keys())),
        advance() {
          for (const [iterator, owed] of walks) advance(iterator, owed);
        },
      };

      for (const { name, pairs } of steps) actions[name](pairs);
      while (walks.size > 0) actions.advance();
      for (const [dictionary, expected] of [...snapshots, [builder, map]]) assertMatches(dictionary, expected);
    };
    const often = ['set', 'set', 'delete', 'snapshot', 'open', 'advance', 'advance'];
    assertProperty(fc.property(stepsOf([...often, ...often, 'clear']), run), 25);
  });
});
