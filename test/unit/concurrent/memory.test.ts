import { CapacityError } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { range } from '../../support/samples.ts';
import { create, fillToLimit, memoryBytes } from './support/dictionaries.ts';
import { keyAt } from './support/entries.js';

test('steady overwriting with values of varying length stays bounded', () => {
  const dictionary = create('number', 'bytes');
  const source = new Uint8Array(4001);
  // 200 MB go through a dictionary that holds about 200 kB.
  for (let i = 0; i < 100_000; i++) dictionary.set(i % 100, source.subarray(0, (i * 7919) % source.length));
  expect(memoryBytes(dictionary)).toBeLessThan(2 ** 21);
});

test('keys that come and go leave nothing behind', () => {
  const dictionary = create('string', 'number');
  for (let i = 0; i < 50_000; i++) dictionary.set(keyAt(i), i).delete(keyAt(i - 100));
  expect(dictionary.count).toBe(100);
  expect(memoryBytes(dictionary)).toBeLessThan(2 ** 19);
});

describe('at maxBytes', () => {
  const maxBytes = 2 ** 18;
  const entryAt = (i) => [keyAt(i), 'x'.repeat(200)];

  function createFull() {
    // With no time to wait, a lock that was left held fails the next call that needs it.
    const dictionary = create('string', 'string', { maxBytes, lockTimeoutMs: 0 });
    return [dictionary, fillToLimit(dictionary, entryAt)];
  }

  test('a write is refused by an error that names the limit, and nothing is lost', () => {
    const [dictionary, added] = createFull();
    const large = 'x'.repeat(50_000);
    expect(() => dictionary.set('new', large)).toThrow(`maxBytes of ${maxBytes}`);
    expect(() => dictionary.set(keyAt(0), large)).toThrow(CapacityError);
    expect(() => dictionary.addOrUpdate(keyAt(0), '', () => large)).toThrow(CapacityError);
    expect(() => dictionary.getOrAdd(large, () => '')).toThrow(CapacityError);
    expect(new Map(dictionary.toArray())).toEqual(added);
    expect(added.size * 200).toBeGreaterThan(maxBytes / 2);
    expect(memoryBytes(dictionary)).toBeLessThanOrEqual(maxBytes);
  });

  test('the space of a deleted entry takes another', () => {
    const [dictionary, added] = createFull();
    for (const [key, value] of added) {
      dictionary.delete(key);
      dictionary.add(key, value);
    }
    expect(new Map(dictionary.toArray())).toEqual(added);
  });

  test('the space of small entries is joined for a large one, and split again', () => {
    const [dictionary, added] = createFull();
    for (const key of added.keys()) dictionary.delete(key);
    const large = 'x'.repeat(4000);
    expect(dictionary.set('large', large).tryRemove('large').value).toBe(large);
    expect(fillToLimit(dictionary, entryAt).size).toBeGreaterThan(added.size * 0.9);
  });

  test('clear frees everything', () => {
    const [dictionary, added] = createFull();
    dictionary.clear();
    expect(fillToLimit(dictionary, entryAt).size).toBe(added.size);
  });

  test('numbers are still overwritten and incremented', () => {
    const dictionary = create('number', 'number', { maxBytes });
    const { size } = fillToLimit(dictionary, (i) => [i, i]);
    expect(range(size).filter((i) => dictionary.set(i, 1).increment(i) !== 2)).toEqual([]);
  });
});
