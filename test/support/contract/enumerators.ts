import { InvalidOperationError } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { drain, toPair } from '../assertions.ts';

/** Each method that gives an enumerator, what its `current` makes of an entry, and its properties. */
export const ENUMERATORS = [
  { method: 'getEnumerator', itemOf: toPair, properties: ['current', 'entry', 'key', 'value'] },
  { method: 'getKeyEnumerator', itemOf: ([key]) => key, properties: ['current'] },
  { method: 'getValueEnumerator', itemOf: ([, value]) => value, properties: ['current'] },
];

export function describeEnumerators({ create, createFilled }) {
  describe.each(ENUMERATORS)('$method', ({ method, itemOf, properties }) => {
    function expectNoEntry(enumerator) {
      for (const property of properties) expect(() => enumerator[property]).toThrow(InvalidOperationError);
    }

    test('gives the entries in the order of a walk', () => {
      const dictionary = createFilled();
      expect(drain(dictionary[method]())).toEqual([...dictionary].map(itemOf));
    });

    test('starts before the first entry', () => {
      expectNoEntry(createFilled()[method]());
    });

    test('stays past the end', () => {
      for (const dictionary of [create([]), createFilled()]) {
        const enumerator = dictionary[method]();
        drain(enumerator);
        expectNoEntry(enumerator);
        expect(enumerator.moveNext()).toBe(false);
      }
    });

    test('reset starts over, from the middle and from the end', () => {
      const dictionary = createFilled();
      const enumerator = dictionary[method]();
      enumerator.moveNext();
      for (let round = 0; round < 2; round++) {
        enumerator.reset();
        expectNoEntry(enumerator);
        expect(drain(enumerator)).toEqual([...dictionary].map(itemOf));
      }
    });

    test('two of them move independently', () => {
      const dictionary = createFilled();
      const [slow, fast] = [dictionary[method](), dictionary[method]()];
      slow.moveNext();
      drain(fast);
      expect([slow.current, ...drain(slow)]).toEqual([...dictionary].map(itemOf));
    });
  });

  test('current, entry, key and value show one entry, and current is one object until the next move', () => {
    const enumerator = createFilled().getEnumerator();
    enumerator.moveNext();
    const { current, entry, key, value } = enumerator;
    expect(entry).toEqual({ key, value });
    expect(enumerator.current).toBe(current);
    enumerator.moveNext();
    expect(enumerator.current).not.toBe(current);
    expect(current).toEqual({ key, value });
  });
}
