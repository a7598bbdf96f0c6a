import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { format } from 'node:util';
import fc from 'fast-check';
import { ArgumentError, ArgumentNullError, ConditionalWeakTable } from 'hotdict';
import { expect, test, vi } from 'vitest';
import { assertEntries } from '../../support/assertions.ts';
import { assertProperty } from '../../support/property.ts';
import { KEYS } from '../../support/samples.ts';

test('lets a key go even when its value refers to it', async () => {
  const [table, kept] = [new ConditionalWeakTable(), {}];
  const attach = (key) => new WeakRef(table.getValue(key, (owner) => ({ owner })).owner);
  const references = [attach({}), attach(kept)];
  expect([...table].length).toBe(2);
  // A WeakRef keeps its target until the task ends.
  await setTimeout();
  gc();
  expect(references.map((reference) => reference.deref() !== undefined)).toEqual([false, true]);
  assertEntries(table, [[kept, table.get(kept)]]);
});

test('agrees with a Map', () => {
  const inserts = ['tryAdd', 'getOrInsert', 'getOrInsertComputed', 'getValue'];
  const actions = fc.constantFrom(...inserts, 'set', 'addOrUpdate', 'delete', 'remove', 'clear');
  const steps = fc.array(fc.tuple(actions, fc.nat(3).map(KEYS.object), fc.option(fc.nat(), { nil: undefined })), {
    size: 'medium',
  });
  const property = fc.property(steps, (script) => {
    const [table, model] = [new ConditionalWeakTable(), new Map()];
    for (const [action, key, value] of script) {
      const wasPresent = model.has(key);
      const result = table[action](key, /Computed|getValue/.test(action) ? () => value : value);
      if (action === 'clear') model.clear();
      else if (action === 'delete' || action === 'remove') expect(result).toBe(model.delete(key));
      else if (!(wasPresent && inserts.includes(action))) model.set(key, value);
      if (inserts.includes(action)) expect(result).toBe(action === 'tryAdd' ? !wasPresent : model.get(key));
      expect(table.tryGetValue(key)).toEqual({ found: model.has(key), value: model.get(key) });
      assertEntries(table, model);
    }
  });
  assertProperty(property, 30);
});

test('a factory that throws stores nothing, and one that adds the key wins', () => {
  const [table, key] = [new ConditionalWeakTable(), {}];
  expect(() => table.getValue(key, () => assert.fail('from the factory'))).toThrow('from the factory');
  expect(table.has(key)).toBe(false);
  expect(table.getValue(key, () => table.add(key, 'inner') ?? 'outer')).toBe('inner');
  expect(() => table.add(key, 'again')).toThrow(ArgumentError);
});

test("a key that cannot be held weakly gets each vocabulary's error", () => {
  const [table, factory] = [new ConditionalWeakTable(), vi.fn()];
  for (const key of [1, 'a', Symbol.for('registered')]) {
    for (const name of ['set', 'getOrInsert', 'getOrInsertComputed'])
      expect(() => table[name](key, factory)).toThrow(TypeError);
    for (const name of ['add', 'tryAdd', 'addOrUpdate', 'getValue'])
      expect(() => table[name](key, factory)).toThrow(ArgumentError);
    expect([table.get(key), table.has(key), table.delete(key)]).toEqual([undefined, false, false]);
  }
  for (const name of ['add', 'tryAdd', 'addOrUpdate', 'getValue', 'tryGetValue', 'remove']) {
    expect(() => table[name](null, factory)).toThrow(ArgumentNullError);
  }
  expect([...table, ...factory.mock.calls]).toEqual([]);
});

test('prints, and is safe under deep equality', () => {
  const key = { id: 1 };
  const [one, other] = [1, 2].map((value) => new ConditionalWeakTable([[key, value]]));
  expect(format(one)).toBe('ConditionalWeakTable(1) { { id: 1 } => 1 }');
  assert.notDeepStrictEqual(one, other);
  expect(one).not.toEqual(other);
});
