import assert from 'node:assert/strict';
import fc from 'fast-check';
import { HashSet } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../../support/engines.ts';
import { assertProperty } from '../../support/property.ts';
import { twoLists } from './support/items.ts';
import { callAsSpecified, SET_METHODS } from './support/set-methods.ts';

/** A set-like that reports every read and call. Its keys repeat, and its `has` gives no boolean. */
function spyOn(items, size, report) {
  const spy = (members) => new Proxy(members, { get: (_, name) => report('get', name) ?? members[name] });
  return spy({
    size,
    has: (item) => report('has', item) ?? Number(items.includes(item)),
    keys() {
      report('keys');
      const iterator = items.values();
      return spy({ next: () => report('next') ?? iterator.next(), return: () => report('return') ?? {} });
    },
  });
}

/** All that can be seen of a call, during which the argument may change the set at one of its events. */
function observe(set, call, items, size, [meddleAt, item]) {
  const events = [];
  const other = spyOn(items, size, (...event) => {
    if (events.push(event) === meddleAt && !set.delete(item)) set.add(item);
  });
  const result = call(set, other);
  return { events, result: typeof result === 'boolean' ? result : [...result], left: [...set] };
}

const validWith = (members) => ({ size: 1, has: () => true, keys: () => [1].values(), ...members });

describe.each(SET_METHODS)('%s', (name) => {
  const specified = (set, other) => callAsSpecified(name, set, other);
  const actual = (set, other) => set[name](other);

  test.each(ENGINES)('gives the specified result, by the specified calls, on engine %s', (engine) => {
    const sizes = fc.constantFrom(0, -0.5, 2.9, '3', 4, Infinity);
    const property = fc.property(twoLists, sizes, fc.nat(10), ([own, items], size, meddleAt) => {
      const rest = [items, size, [meddleAt, own.at(-1)]];
      assert.deepEqual(
        observe(new HashSet(own, { engine }), actual, ...rest),
        observe(new Set(own), specified, ...rest),
      );
    });
    assertProperty(property, 100);
  });

  test('takes the set itself, a Map and a function with the three members', () => {
    const set = new HashSet([2, 1]);
    const listed = (result) => (result instanceof HashSet || result instanceof Set ? [...result] : result);
    for (const other of [set, new Map([[1, 'one']]), Object.assign(() => {}, validWith())]) {
      expect(listed(actual(set, other))).toEqual(listed(specified(new Set(set), other)));
    }
  });

  test.each([
    [{ size: undefined }, TypeError],
    [{ size: 'many' }, TypeError],
    [{ size: 1n }, TypeError],
    [{ size: -1 }, RangeError],
    [{ has: 1 }, TypeError],
    [{ keys: null }, TypeError],
    ...(name === 'isSubsetOf'
      ? []
      : [() => 1, () => ({}), () => ({ next: () => 1 })].map((keys) => [{ keys }, TypeError])),
  ])('refuses a set-like with %o', (members, error) => {
    expect(() => specified(new Set([1, 2]), validWith(members))).toThrow(error);
    expect(() => actual(new HashSet([1, 2]), validWith(members))).toThrow(error);
  });

  // Those two are also .NET's names, which take any iterable.
  if (name !== 'isSubsetOf' && name !== 'isSupersetOf') {
    test('refuses what is not set-like', () => {
      for (const other of [undefined, null, 1, 'ab', [1], {}])
        expect(() => actual(new HashSet([1]), other)).toThrow(TypeError);
    });
  }
});
