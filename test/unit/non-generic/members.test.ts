import assert from 'node:assert';
import { format } from 'node:util';
import {
  ArgumentError,
  ArgumentNullError,
  asNonGeneric,
  Dictionary,
  FixedSizeDictionary,
  FrozenDictionary,
  Hashtable,
  HybridDictionary,
  InvalidOperationError,
  ListDictionary,
  NotSupportedError,
  StringComparer,
} from 'hotdict';
import { describe, expect, test, vi } from 'vitest';
import { drain } from '../../support/assertions.ts';
import { entriesOf, range } from '../../support/samples.ts';

const ignoreCase = { comparer: StringComparer.ordinalIgnoreCase };
const spyComparer = () => ({ equals: vi.fn((a, b) => a === b), getHashCode: vi.fn((key) => key) });
const fail = () => {
  throw new Error('from the comparer');
};

describe.each([Hashtable, ListDictionary, HybridDictionary].map((Type) => [Type.name, Type]))('%s', (name, Type) => {
  test.each([0, 20])('follows a StringComparer beside %d other keys', (count) => {
    const dictionary = new Type([['Key', 1], ...entriesOf(String, count), ['KEY', 2]], ignoreCase);
    expect([...dictionary][0]).toEqual({ key: 'Key', value: 2 });
    expect(() => dictionary.add(1, 1)).toThrow(ArgumentError);
    expect([dictionary.getItem('key'), dictionary.getItem(1), dictionary.count]).toEqual([2, null, count + 1]);
  });

  test('refuses bad arguments', () => {
    expect(() => new Type([[null, 1]])).toThrow(ArgumentNullError);
    expect(() => new Type(['ab'])).toThrow(TypeError);
    expect(() => new Type({ a: 1 })).toThrow(ArgumentError);
    expect(() => new Type({ comparer: {} })).toThrow(ArgumentError);
  });

  test('prints, converts, and is safe under deep equality', () => {
    const dictionary = new Type([['a', 1]]);
    expect([format(dictionary), JSON.stringify(dictionary)]).toEqual([`${name}(1) { 'a' => 1 }`, '{"a":1}']);
    assert.notDeepStrictEqual(dictionary, new Type([['a', 2]]));
    expect(dictionary).not.toEqual(new Type([['a', 2]]));
  });
});

test('a clone of a Hashtable keeps the comparer, and goes its own way', () => {
  const table = new Hashtable([['a', 1]], ignoreCase);
  const clone = table.clone();
  table.clear();
  expect([clone.containsKey('A'), clone.containsValue(1), table.containsValue(1)]).toEqual([true, true, false]);
});

test('a ListDictionary never hashes', () => {
  const comparer = { ...spyComparer(), getHashCode: fail };
  expect(new ListDictionary(entriesOf(Number, 30), { comparer }).getItem(29)).toBe(29);
});

test('a comparer that changes a list is refused', () => {
  const comparer = spyComparer();
  const list = new ListDictionary([[1, 1]], { comparer });
  comparer.equals.mockImplementationOnce(() => list.clear() ?? true);
  expect(() => list.remove(1)).toThrow(InvalidOperationError);
  expect([list.count, ...list]).toEqual([0]);
});

test('a HybridDictionary hashes from the ninth key until it is cleared', () => {
  const comparer = spyComparer();
  const hybrid = new HybridDictionary(entriesOf(Number, 8), { comparer });
  expect(comparer.getHashCode).not.toHaveBeenCalled();
  hybrid.add(8, 8);
  comparer.equals.mockClear();
  expect(hybrid.getItem(8)).toBe(8);
  expect(comparer.equals).toHaveBeenCalledTimes(1);
  hybrid.clear();
  comparer.getHashCode.mockImplementation(fail);
  expect(hybrid.getItem(8)).toBeNull();
});

test('a hash that throws at the ninth key leaves the list as it was', () => {
  const hybrid = new HybridDictionary(entriesOf(Number, 8), { comparer: { ...spyComparer(), getHashCode: fail } });
  const enumerator = hybrid.getEnumerator();
  expect(() => hybrid.add(8, 8)).toThrow('from the comparer');
  expect(drain(enumerator).map(({ key }) => hybrid.getItem(key))).toEqual(range(8));
});

describe('asNonGeneric', () => {
  test('shares its entries with the source, and fails fast through it', () => {
    const source = new Dictionary();
    const view = asNonGeneric(source);
    view.add('a', 1);
    const enumerator = view.getEnumerator();
    source.increment('a');
    expect(view.getItem('a')).toBe(2);
    expect(view.syncRoot).toBe(source);
    expect(() => enumerator.moveNext()).toThrow(InvalidOperationError);
  });

  test.each(['add', 'setItem', 'remove', 'clear'])('refuses %s over a read-only source', (method) => {
    const view = asNonGeneric(new FrozenDictionary([['a', 1]]));
    expect(view).toMatchObject({ isReadOnly: true, isFixedSize: true });
    expect(() => view[method]('a', 2)).toThrow(NotSupportedError);
  });

  test('only overwrites over a fixed-size source', () => {
    const view = asNonGeneric(new FixedSizeDictionary(new Map([['a', 1]])));
    view.setItem('a', 2);
    expect([view.isReadOnly, view.isFixedSize, view.getItem('a')]).toEqual([false, true, 2]);
    expect(() => view.setItem('b', 2)).toThrow(NotSupportedError);
  });

  test('refuses what is no dictionary', () => {
    expect(() => asNonGeneric(null)).toThrow(ArgumentNullError);
    for (const value of [{}, [], 'text', new Set()]) expect(() => asNonGeneric(value)).toThrow(ArgumentError);
  });
});
