import { asNonGeneric, OrderedDictionary, SortedDictionary, SortedList } from 'hotdict';
import { expect, test } from 'vitest';
import { DICTIONARY_CALLS, replayTrace } from '../../support/traces.ts';
import { checkTree } from './support/soundness.ts';

test.each(['int', 'string'])("the trace of .NET's SortedDictionary with %s keys replays", (kind) => {
  const options = { ordered: true, check: checkTree };
  expect(replayTrace(`sorteddictionary-${kind}`, new SortedDictionary(), options)).toBe(1500);
});

test("the trace of .NET's SortedList replays", () => {
  const calls = {
    ...DICTIONARY_CALLS,
    indexOfKey: (list, { key }) => list.indexOfKey(key),
    indexOfValue: (list, { value }) => list.indexOfValue(value),
    keyAt: (list, { index }) => list.getKeyAtIndex(index),
    valueAt: (list, { index }) => list.getValueAtIndex(index),
    removeAt: (list, { index }) => list.removeAt(index),
  };
  expect(replayTrace('sortedlist-int', new SortedList(), { calls, ordered: true })).toBe(1500);
});

test("the trace of .NET's non-generic OrderedDictionary replays", () => {
  const calls = {
    ...DICTIONARY_CALLS,
    item: (dictionary, { key }) => asNonGeneric(dictionary).getItem(key),
    remove: (dictionary, { key }) => asNonGeneric(dictionary).remove(key),
    insert: (dictionary, { index, key, value }) => dictionary.insert(index, key, value),
    removeAt: (dictionary, { index }) => dictionary.removeAt(index),
    valueAt: (dictionary, { index }) => dictionary.getAt(index).value,
    setAt: (dictionary, { index, value }) => dictionary.setAt(index, value),
  };
  expect(replayTrace('ordereddictionary-string', new OrderedDictionary(), { calls, ordered: true })).toBe(1500);
});
