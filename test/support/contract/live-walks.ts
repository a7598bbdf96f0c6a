import { describe, expect, test } from 'vitest';

const WALKS = {
  'for…of': (dictionary, visit) => {
    for (const [key, value] of dictionary) visit(key, value);
  },
  forEach: (dictionary, visit) => dictionary.forEach((value, key) => void visit(key, value)),
};

export function describeLiveWalks({ createFilled, expectContents, absent, order }) {
  describe.each(Object.entries(WALKS))('changes during %s', (_, walk) => {
    /** Makes `change` at the first entry. Returns the entries there were, and those that the walk saw. */
    function walkWith(change) {
      const dictionary = createFilled();
      const [before, seen] = [[...dictionary], []];
      walk(dictionary, (key, value) => {
        if (seen.push([key, value]) === 1) change(dictionary, before);
      });
      return { before, seen };
    }

    test('each entry can be deleted as it is visited', () => {
      const dictionary = createFilled();
      walk(dictionary, (key) => dictionary.delete(key));
      expectContents(dictionary, []);
    });

    // Without an order, nothing is known to lie ahead of the walk.
    if (order === 'none') return;

    test('an entry deleted ahead is skipped', () => {
      const { before, seen } = walkWith((dictionary, entries) => dictionary.delete(entries[1][0]));
      expect(seen).toEqual(before.toSpliced(1, 1));
    });

    test('an entry added ahead is visited', () => {
      const { before, seen } = walkWith((dictionary) => dictionary.set(absent, 7));
      expect(seen).toEqual([...before, [absent, 7]]);
    });

    test('an entry overwritten ahead shows its new value', () => {
      const { before, seen } = walkWith((dictionary, entries) => dictionary.set(entries[2][0], 0.5));
      expect(seen).toEqual(before.with(2, [before[2][0], 0.5]));
    });

    test('after clear, only what is added later is visited', () => {
      const { before, seen } = walkWith((dictionary) => {
        dictionary.clear();
        dictionary.set(absent, 7);
      });
      expect(seen).toEqual([before[0], [absent, 7]]);
    });
  });

  test('an iterator that has finished stays finished', () => {
    const dictionary = createFilled();
    const iterator = dictionary.keys();
    expect([...iterator]).toHaveLength(3);
    dictionary.set(absent, 7);
    expect(iterator.next().done).toBe(true);
  });
}
