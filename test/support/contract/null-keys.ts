import { ArgumentNullError } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertRejected } from '../assertions.ts';

export function describeNullKeys({ createFilled, expectContents, entries, anyKey }) {
  describe.each([null, undefined])('the key %s', (key) => {
    test("is refused by .NET's writes", () => {
      const dictionary = createFilled();
      for (const method of ['add', 'tryAdd', 'setItem', 'remove']) {
        assertRejected(dictionary, () => dictionary[method](key, 7), ArgumentNullError);
      }
    });

    test("is absent to Map's names until it is set", () => {
      const dictionary = createFilled();
      expect([dictionary.get(key), dictionary.has(key), dictionary.delete(key)]).toEqual([undefined, false, false]);
    });

    if (anyKey) {
      test("is a key like any other to Map's names", () => {
        const dictionary = createFilled().set(key, 7);
        expectContents(dictionary, [...entries, [key, 7]]);
        expect(dictionary.has(key === null ? undefined : null)).toBe(false);
        expect(() => dictionary.getItem(key)).toThrow(ArgumentNullError);
        expect(dictionary.delete(key)).toBe(true);
        expect(dictionary.getOrInsert(key, 8)).toBe(8);
      });
    } else {
      test("is refused by Map's writes", () => {
        const dictionary = createFilled();
        assertRejected(dictionary, () => dictionary.set(key, 7), ArgumentNullError);
        assertRejected(dictionary, () => dictionary.getOrInsert(key, 7), ArgumentNullError);
      });
    }
  });
}
