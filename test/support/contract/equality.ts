import assert from 'node:assert';
import { describe, expect, test } from 'vitest';

export function describeEquality({ create, createFilled, entries, first, absent }) {
  const others = {
    'a value': entries.with(0, [first, 7]),
    'a key': entries.with(0, [absent, 101]),
    size: entries.slice(1),
  };

  describe('deep equality', () => {
    test.each(Object.entries(others))('tells apart dictionaries that differ in %s', (_, otherEntries) => {
      const [one, other] = [createFilled(), create(otherEntries)];
      assert.notDeepStrictEqual(one, other);
      assert.notDeepEqual(one, other);
      expect(one).not.toEqual(other);
      expect(one).not.toStrictEqual(other);
    });
  });
}
