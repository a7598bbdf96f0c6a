import { Dictionary } from 'hotdict';
import { describe, expect, test, vi } from 'vitest';
import { assertHolds, assertRejected } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { entriesOf } from '../../support/samples.ts';

const ENTRIES = entriesOf((i) => `key ${i}`, 300);

const isArgumentOrTypeError = (error) => /^(Argument(Null)?|Type)Error$/.test(error.name);

describe.each(ENGINES)('on engine %s', (engine) => {
  const createFilled = () => new Dictionary(ENTRIES, { engine });

  describe('removeWhere', () => {
    test('asks once about each entry, in order, and counts those that went', () => {
      const dictionary = createFilled();
      const predicate = vi.fn((value) => value % 100 !== 0);
      expect(dictionary.removeWhere(predicate)).toBe(297);
      expect(predicate.mock.calls.map(([value, key]) => [key, value])).toEqual(ENTRIES);
      assertHolds(dictionary, [ENTRIES[0], ENTRIES[100], ENTRIES[200]]);
    });

    test('keeps the removals made before its predicate threw', () => {
      const dictionary = createFilled();
      const predicate = (value) => {
        if (value === 250) throw new Error('from the predicate');
        return true;
      };
      expect(() => dictionary.removeWhere(predicate)).toThrow('from the predicate');
      assertHolds(dictionary, ENTRIES.slice(250));
      checkInvariants(dictionary);
    });

    test('refuses what is no function', () => {
      const dictionary = createFilled();
      assertRejected(dictionary, () => dictionary.removeWhere('key 1'), isArgumentOrTypeError);
    });
  });

  describe('retainKeys', () => {
    test('leaves the keys that both sides have', () => {
      const dictionary = new Dictionary({ engine }).set(3, 'x').set(1, 'y');
      expect(dictionary.retainKeys([1, 2, 4])).toBe(1);
      assertHolds(dictionary, [[1, 'y']]);
    });

    test("takes any iterable, with repeats, and keeps the dictionary's order", () => {
      const dictionary = createFilled();
      expect(dictionary.retainKeys(['key 9', 'key 2', 'key 9', 2, null].values())).toBe(298);
      assertHolds(dictionary, [ENTRIES[2], ENTRIES[9]]);
    });

    test("removes nothing given the dictionary's own keys, and everything given none", () => {
      const dictionary = createFilled();
      expect([dictionary.retainKeys(dictionary.keys()), dictionary.retainKeys([])]).toEqual([0, 300]);
      assertHolds(dictionary, []);
    });

    test.each([7, null, undefined, {}])('refuses %o, which is not iterable', (keys) => {
      const dictionary = createFilled();
      assertRejected(dictionary, () => dictionary.retainKeys(keys), isArgumentOrTypeError);
    });
  });
});
