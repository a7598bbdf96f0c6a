import assert from 'node:assert';
import { format } from 'node:util';
import fc from 'fast-check';
import { ArgumentError, ArgumentNullError, FrozenDictionary, MultiDictionary, StringComparer } from 'hotdict';
import { expect, test } from 'vitest';
import { assertProperty } from '../../support/property.ts';

test('agrees with a Map of arrays', () => {
  const actions = fc.constantFrom('add', 'add', 'add', 'remove', 'remove', 'get', 'delete');
  const steps = fc.array(fc.tuple(actions, fc.nat(3), fc.constantFrom(1, Number.NaN, undefined)), { size: 'medium' });
  const property = fc.property(steps, (script) => {
    const [multi, model] = [new MultiDictionary(), new Map()];
    for (const [action, key, value] of script) {
      const values = model.get(key) ?? [];
      const position = values.findIndex((other) => Object.is(other, value));
      const results = { add: undefined, remove: position >= 0, get: values, delete: model.has(key) };
      expect(multi[action](key, value)).toEqual(results[action]);
      if (action === 'add') model.set(key, [...values, value]);
      if (action === 'remove' && position >= 0) values.splice(position, 1);
      if (action === 'delete' || model.get(key)?.length === 0) model.delete(key);
      expect([multi.size, multi.has(key)]).toEqual([model.size, model.has(key)]);
    }
    expect([...multi]).toEqual([...model]);
  });
  assertProperty(property, 30);
});

test('the arrays it hands out cannot be changed, and do not change', () => {
  const multi = new MultiDictionary([['a', 1]]);
  const handedOut = [[...multi][0][1], multi.get('a'), multi.get('absent')];
  for (const values of handedOut) expect(() => values.push(7)).toThrow(TypeError);
  multi.add('a', 2);
  expect([...handedOut, multi.get('a')]).toEqual([[1], [1], [], [1, 2]]);
});

test('follows a comparer, prints, converts, and is safe under deep equality', () => {
  const multi = new MultiDictionary(Object.entries({ a: 1, A: 2 }), { comparer: StringComparer.ordinalIgnoreCase });
  expect([format(multi), JSON.stringify(multi)]).toEqual(["MultiDictionary(1) { 'a' => [ 1, 2 ] }", '{"a":[1,2]}']);
  assert.notDeepStrictEqual(multi, new MultiDictionary([['a', 1]]));
  expect(multi).not.toEqual(new MultiDictionary([['a', 1]]));
});

test('a write that the store refuses changes nothing', () => {
  const store = new Map();
  const multi = MultiDictionary.over(store);
  multi.add('a', 1);
  store.set = () => assert.fail('full');
  expect(() => multi.add('a', 2)).toThrow('full');
  expect([...multi]).toEqual([['a', [1]]]);
});

test('refuses a null key, and a store that is filled or cannot grow', () => {
  for (const method of ['add', 'remove'])
    expect(() => new MultiDictionary()[method](null, 1)).toThrow(ArgumentNullError);
  for (const store of [new Map([[1, []]]), new FrozenDictionary(), []]) {
    expect(() => MultiDictionary.over(store)).toThrow(ArgumentError);
  }
});
