import { ArgumentError, ArgumentNullError, ArgumentOutOfRangeError } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertRejected } from '../assertions.ts';

export function describeBadArguments({ create, createFilled, entries }) {
  describe('bad arguments', () => {
    test.each([-1, 3, 1.5, 2 ** 32, Number.NaN, Infinity, '1', null, undefined])('elementAt(%o)', (position) => {
      const dictionary = createFilled();
      assertRejected(dictionary, () => dictionary.elementAt(position), ArgumentOutOfRangeError);
    });

    test('elementAt(0) of an empty dictionary', () => {
      expect(() => create([]).elementAt(0)).toThrow(ArgumentOutOfRangeError);
    });

    test.each([null, undefined])('copyTo(%s)', (array) => {
      expect(() => createFilled().copyTo(array)).toThrow(ArgumentNullError);
    });

    test.each([
      [-1, ArgumentOutOfRangeError],
      [0.5, ArgumentOutOfRangeError],
      [Number.NaN, ArgumentOutOfRangeError],
      [2, ArgumentError],
      [5, ArgumentError],
    ])('copyTo at index %d of four places writes nothing', (index, error) => {
      const array = [0, 0, 0, 0];
      expect(() => createFilled().copyTo(array, index)).toThrow(error);
      expect(array).toEqual([0, 0, 0, 0]);
    });

    test.each(['getItem', 'tryGetValue', 'getValueOrDefault', 'containsKey'])('%s of a null key', (method) => {
      const dictionary = createFilled();
      for (const key of [null, undefined]) assertRejected(dictionary, () => dictionary[method](key), ArgumentNullError);
    });

    test('forEach without a function, even when there is nothing to visit', () => {
      expect(() => create([]).forEach('visit')).toThrow(TypeError);
    });

    test.each([7, 'ab', null, undefined])('the entry %o, which is no pair', (entry) => {
      expect(() => create([...entries, entry])).toThrow(TypeError);
    });
  });
}
