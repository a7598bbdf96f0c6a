import assert from 'node:assert/strict';
import fc from 'fast-check';
import { HashSet } from 'hotdict';
import { describe, test } from 'vitest';
import { ENGINES, sizeThatMovesToCore } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { assertProperty } from '../../support/property.ts';
import { KEY_MOVES, KEYS, range } from '../../support/samples.ts';

const removeAll = (model, items) => items.filter((item) => model.delete(item)).length;

const STEPS = {
  add({ set, model }, items) {
    for (const item of items) assert.equal(set.add(item).size, model.add(item).size);
  },
  tryAdd({ set, model }, [item]) {
    assert.equal(set.tryAdd(item), !model.has(item));
    model.add(item);
  },
  delete({ set, model }, items) {
    for (const item of items) assert.equal(set.delete(item), model.delete(item));
  },
  has({ set, model }, items) {
    for (const item of items) assert.equal(set.has(item), model.has(item));
  },
  addMany({ set, model }, items) {
    assert.equal(set.addMany(items), set);
    for (const item of items) model.add(item);
  },
  hasMany: ({ set, model }, items) =>
    assert.deepEqual(
      set.hasMany(items),
      Uint8Array.from(items, (item) => model.has(item)),
    ),
  deleteMany: ({ set, model }, items) => assert.equal(set.deleteMany(items), removeAll(model, items)),
  removeWhere: ({ set, model }, items) =>
    assert.equal(
      set.removeWhere((item) => items.includes(item)),
      removeAll(model, items),
    ),
  clearNowAndThen({ set, model }, items) {
    if (items.length < 5) for (const each of [set, model]) each.clear();
  },
  open({ set, model, walks }, items) {
    const method = ['keys', 'values', 'entries', Symbol.iterator][items.length % 4];
    walks.push([set[method](), model[method]()]);
  },
  advance({ walks }) {
    for (const [actual, expected] of walks) assert.deepEqual({ ...actual.next() }, expected.next());
  },
};

const steps = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.array(fc.nat(63), { maxLength: 30, size: 'max' })),
  { maxLength: 60, size: 'max' },
);

/** The second kind of item arrives halfway, under the open iterators. */
function assertBehavesLikeSet(engine, kinds, initial) {
  const property = fc.property(steps, (list) => {
    const [set, model] = [new HashSet(initial, { engine }), new Set(initial)];
    const walks = [[set.values(), model.values()]];
    list.forEach(([name, indexes], position) => {
      STEPS[name]({ set, model, walks }, indexes.map(KEYS[kinds[position * 2 < list.length ? 0 : 1]]));
      assert.equal(set.size, model.size);
    });
    checkInvariants(set);
    for (const [actual, expected] of [...walks, [set, model]]) assert.deepEqual([...actual], [...expected]);
  });
  assertProperty(property, 10);
}

describe.each(ENGINES)('engine %s', (engine) => {
  test.each([...KEY_MOVES, ['mixed', 'mixed']])('agrees with Set on %s items, then %s', (...kinds) => {
    assertBehavesLikeSet(engine, kinds.slice(0, 2), []);
  });
});

test("agrees with Set while engine 'auto' moves to the core", () => {
  const initial = range(sizeThatMovesToCore(KEYS.int32) - 5).map((i) => KEYS.int32(64 + i));
  assertBehavesLikeSet('auto', ['int32', 'float64'], initial);
});
