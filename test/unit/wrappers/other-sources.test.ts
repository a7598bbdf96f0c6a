import {
  ArgumentError,
  ArgumentNullError,
  asNonGeneric,
  Bijection,
  Dictionary,
  ImmutableDictionary,
  InvalidOperationError,
  MultiDictionary,
  NotSupportedError,
  ReadOnlyDictionary,
  SortedDictionary,
} from 'hotdict';
import { expect, test, vi } from 'vitest';
import { assertRejected } from '../../support/assertions.ts';

test('a Bijection over a sorted side walks it in order, and refuses what that side does', () => {
  const ranks = Bijection.over(new Dictionary(), new SortedDictionary());
  ranks.set('bronze', 3).set('gold', 1).set('silver', 2);
  for (const key of ['gold', 'tin']) {
    assertRejected(ranks, () => ranks.set(key, null), ArgumentNullError);
    assertRejected(ranks, () => ranks.set(key, {}), ArgumentError);
  }
  expect([...ranks.inverse.values()]).toEqual(['gold', 'silver', 'bronze']);
});

test('a MultiDictionary over a sorted store walks its keys in order', () => {
  const byLength = MultiDictionary.over(new SortedDictionary());
  for (const word of ['pear', 'fig', 'plum']) byLength.add(word.length, word);
  expect([...byLength].flat()).toEqual([3, ['fig'], 4, ['pear', 'plum']]);
});

test('a non-generic view of an ImmutableDictionary refuses writes', () => {
  const view = asNonGeneric(ImmutableDictionary.empty().add('a', 1));
  for (const method of ['add', 'setItem', 'remove', 'clear'])
    expect(() => view[method]('b', 2)).toThrow(NotSupportedError);
  expect([view.isReadOnly, view.getItem('a'), view.getItem('b')]).toEqual([true, 1, null]);
});

test('a view fails fast through a dictionary from another copy of the library', async () => {
  vi.resetModules();
  const source = new (await import('hotdict')).Dictionary([[1, 1]]);
  expect(source).not.toBeInstanceOf(Dictionary);
  const enumerator = new ReadOnlyDictionary(source).getEnumerator();
  source.set(1, 2);
  expect(() => enumerator.moveNext()).toThrow(InvalidOperationError);
});
