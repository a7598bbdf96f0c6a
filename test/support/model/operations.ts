// The steps of a random run. Each makes calls on the dictionary and checks them against the Map.
// It is given a `key` and a `value`, a small `index` and `amount`, `keys` (that many consecutive ones),
// and `foreignKeys` (one of each kind, some of which look like `key`).
import assert from 'node:assert/strict';
import { ArgumentError, ArgumentNullError, KeyNotFoundError } from 'hotdict';
import { assertHolds, toPair } from '../assertions.ts';

function set(model, { key, value }) {
  assert.equal(model.dictionary.set(key, value), model.dictionary);
  model.expectSet(key, value);
}

function deleteKey(model, { key }) {
  assert.equal(model.dictionary.delete(key), model.expectDelete(key));
}

function lookUp(model, { key }) {
  assert.equal(model.dictionary.has(key), model.has(key));
  assert.equal(model.dictionary.get(key), model.get(key));
}

const insertIfAbsent =
  (call) =>
  (model, { key, value }) => {
    if (!model.has(key)) model.expectSet(key, value);
    assert.equal(call(model.dictionary, key, value), model.get(key));
  };

/** A step through one of .NET's names, which refuse null keys. `verify` makes the call by running its last argument. */
const dotnetStep = (method, verify) => (model, input) => {
  const call = () => model.dictionary[method](input.key, input.value);
  if (input.key === null || input.key === undefined) assert.throws(call, ArgumentNullError);
  else verify(model, input, call);
};

const deleteAll = (model, keys) => {
  for (const key of keys) deleteKey(model, { key });
};

/** For any IDictionary in insertion order, as `name: [weight, step]`. */
export const COMMON_OPERATIONS = {
  set: [8, set],
  delete: [5, deleteKey],
  lookUp: [3, lookUp],
  lookUpForeignKeys: [
    2,
    (model, { foreignKeys }) => {
      for (const key of foreignKeys) lookUp(model, { key });
    },
  ],
  deleteForeignKeys: [1, (model, { foreignKeys }) => deleteAll(model, foreignKeys)],
  getOrInsert: [1, insertIfAbsent((dictionary, key, value) => dictionary.getOrInsert(key, value))],
  getOrInsertComputed: [
    1,
    insertIfAbsent((dictionary, key, value) => dictionary.getOrInsertComputed(key, () => value)),
  ],
  setRun: [
    5,
    (model, { keys, value }) => {
      for (const key of keys) set(model, { key, value });
    },
  ],
  deleteRun: [2, (model, { keys }) => deleteAll(model, keys)],
  deleteOldest: [2, (model, { amount }) => deleteAll(model, [...model.map.keys()].slice(0, amount))],
  deleteNewest: [1, (model, { amount }) => deleteAll(model, [...model.map.keys()].slice(-amount))],
  clear: [
    1,
    (model) => {
      model.dictionary.clear();
      model.expectClear();
    },
  ],
  add: [
    1,
    dotnetStep('add', (model, { key, value }, add) => {
      if (model.has(key)) return assert.throws(add, ArgumentError);
      add();
      model.expectSet(key, value);
    }),
  ],
  tryAdd: [
    1,
    dotnetStep('tryAdd', (model, { key, value }, tryAdd) => {
      assert.equal(tryAdd(), !model.has(key));
      if (!model.has(key)) model.expectSet(key, value);
    }),
  ],
  getItem: [
    1,
    dotnetStep('getItem', (model, { key }, getItem) => {
      if (model.has(key)) assert.equal(getItem(), model.get(key));
      else assert.throws(getItem, KeyNotFoundError);
    }),
  ],
  containsValue: [
    1,
    ({ dictionary, map }, { value }) =>
      assert.equal(dictionary.containsValue(value), [...map.values()].includes(value)),
  ],
  elementAt: [
    1,
    ({ dictionary, map }, { index }) => {
      if (map.size === 0) return;
      assert.deepEqual(dictionary.elementAt(index % map.size), toPair([...map][index % map.size]));
    },
  ],
  walk: [1, ({ dictionary, map }) => assertHolds(dictionary, map)],
  openIterator: [4, (model, { index }) => model.openIterator(['entries', 'keys', 'values'][index % 3])],
  advanceIterator: [6, (model, { index, amount }) => model.advanceIterator(index, 1 + (amount % 8))],
  openEnumerator: [2, (model) => model.openEnumerator()],
  advanceEnumerators: [2, (model) => model.advanceEnumerators()],
};

function expectRemoved(model, removed, shouldGo) {
  const doomed = [...model.map.keys()].filter(shouldGo);
  for (const key of doomed) model.expectDelete(key);
  assert.equal(removed, doomed.length);
}

/** Those, and the members that Dictionary adds. */
export const DICTIONARY_OPERATIONS = {
  ...COMMON_OPERATIONS,
  trimExcess: [2, ({ dictionary }) => dictionary.trimExcess()],
  ensureCapacity: [1, ({ dictionary }, { amount }) => dictionary.ensureCapacity(dictionary.size + amount * 4)],
  clone: [1, ({ dictionary, map }) => assertHolds(dictionary.clone(), map)],
  increment: [
    1,
    (model, { key, value }) => {
      const increment = () => model.dictionary.increment(key, value ?? null);
      const old = model.has(key) ? model.get(key) : 0;
      if (typeof old !== 'number' || typeof value !== 'number') return assert.throws(increment, ArgumentError);
      assert.equal(increment(), old + value);
      model.expectSet(key, old + value);
    },
  ],
  removeWhere: [
    1,
    (model, { keys }) => {
      const chosen = new Set(keys.map((key) => model.mapKey(key)));
      const removed = model.dictionary.removeWhere((_, key) => chosen.has(key));
      expectRemoved(model, removed, (key) => chosen.has(key));
    },
  ],
  retainKeys: [
    1,
    (model, { keys }) => {
      const kept = new Set(keys.map((key) => model.mapKey(key)));
      expectRemoved(model, model.dictionary.retainKeys(keys), (key) => !kept.has(key));
    },
  ],
};
