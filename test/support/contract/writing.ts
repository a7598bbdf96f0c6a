import { ArgumentError } from 'hotdict';
import { describe, expect, test, vi } from 'vitest';
import { assertRejected } from '../assertions.ts';

export function describeWriting({ create, createFilled, expectContents, entries, first, second, absent, anyValue }) {
  describe('writing', () => {
    test('the dictionary says that it can change', () => {
      expect([create([]).isReadOnly, create([]).isFixedSize]).toEqual([false, false]);
    });

    test.each(['set', 'setItem', 'add', 'tryAdd', 'getOrInsert'])('%s adds an absent key', (method) => {
      const dictionary = createFilled();
      dictionary[method](absent, 7);
      expectContents(dictionary, [...entries, [absent, 7]]);
    });

    test.each(['set', 'setItem'])('%s overwrites in place', (method) => {
      const dictionary = createFilled();
      dictionary[method](first, 7);
      expectContents(dictionary, entries.with(0, [first, 7]));
    });

    test('set returns the dictionary', () => {
      const dictionary = create([]);
      expect(dictionary.set(first, 1)).toBe(dictionary);
    });

    test('add refuses a duplicate, and names it', () => {
      const dictionary = createFilled();
      assertRejected(dictionary, () => dictionary.add(first, 7), ArgumentError);
      expect(() => dictionary.add(first, 7)).toThrow(String(first));
    });

    test('tryAdd says whether it added', () => {
      const dictionary = createFilled();
      expect([dictionary.tryAdd(absent, 7), dictionary.tryAdd(absent, 8)]).toEqual([true, false]);
      expect(dictionary.get(absent)).toBe(7);
    });

    test.each(['delete', 'remove'])('%s says whether it removed', (method) => {
      const dictionary = createFilled();
      expect([second, second, absent].map((key) => dictionary[method](key))).toEqual([true, false, false]);
      expectContents(dictionary, entries.toSpliced(1, 1));
    });

    test('a key that was deleted comes back as a new entry', () => {
      const dictionary = createFilled();
      dictionary.delete(first);
      dictionary.set(first, 7);
      expectContents(dictionary, [...entries.slice(1), [first, 7]]);
    });

    test('clear leaves an empty, usable dictionary', () => {
      const dictionary = createFilled();
      expect(dictionary.clear()).toBeUndefined();
      expectContents(dictionary, []);
      expect(dictionary.has(first)).toBe(false);
      expectContents(dictionary.set(second, 7), [[second, 7]]);
    });

    test('getOrInsert returns the value that ends up stored', () => {
      const dictionary = createFilled();
      expect([dictionary.getOrInsert(first, 7), dictionary.getOrInsert(absent, 7)]).toEqual([101, 7]);
      expectContents(dictionary, [...entries, [absent, 7]]);
    });

    test('getOrInsertComputed calls its factory for an absent key only', () => {
      const dictionary = createFilled();
      const factory = vi.fn(() => 7);
      expect([first, absent, absent].map((key) => dictionary.getOrInsertComputed(key, factory))).toEqual([101, 7, 7]);
      expect(factory.mock.calls).toEqual([[absent]]);
      expectContents(dictionary, [...entries, [absent, 7]]);
    });

    test('a factory that throws changes nothing', () => {
      const dictionary = createFilled();
      const failing = () => {
        throw new Error('from the factory');
      };
      assertRejected(dictionary, () => dictionary.getOrInsertComputed(absent, failing), /from the factory/);
    });

    test('a factory that is no function is a TypeError, even for a present key', () => {
      const dictionary = createFilled();
      for (const key of [first, absent]) {
        assertRejected(dictionary, () => dictionary.getOrInsertComputed(key, 7), TypeError);
      }
    });

    if (anyValue) {
      test('a stored undefined is not replaced as if it were absent', () => {
        const dictionary = create([[first, undefined]]);
        expect(dictionary.getOrInsert(first, 7)).toBeUndefined();
        expect(dictionary.getOrInsertComputed(first, () => 7)).toBeUndefined();
        expect(dictionary.tryAdd(first, 7)).toBe(false);
        expectContents(dictionary, [[first, undefined]]);
      });
    }
  });
}
