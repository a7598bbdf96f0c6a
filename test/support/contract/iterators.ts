import { describe, expect, test, vi } from 'vitest';

const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

export function describeIterators({ createFilled }) {
  describe('iterators', () => {
    test('keys, values and entries share one order', () => {
      const dictionary = createFilled();
      const walked = [...dictionary];
      expect([...dictionary.entries()]).toEqual(walked);
      expect([...dictionary.keys()]).toEqual(walked.map(([key]) => key));
      expect([...dictionary.values()]).toEqual(walked.map(([, value]) => value));
    });

    test('forEach passes the value, the key and the dictionary, with the given this', () => {
      const dictionary = createFilled();
      const [callback, self] = [vi.fn(), {}];
      dictionary.forEach(callback, self);
      expect(callback.mock.calls.map(([value, key]) => [key, value])).toEqual([...dictionary]);
      for (const call of callback.mock.calls) expect(call[2]).toBe(dictionary);
      for (const context of callback.mock.contexts) expect(context).toBe(self);
    });

    test.each(['keys', 'values', 'entries', Symbol.iterator])("%s inherits the engine's iterator helpers", (method) => {
      const iterator = createFilled()[method]();
      expect(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, iterator)).toBe(true);
      expect(iterator[Symbol.iterator]()).toBe(iterator);
    });

    test('an iterator goes on where a loop broke off', () => {
      const dictionary = createFilled();
      const iterator = dictionary.entries();
      const [head] = iterator;
      expect([head, ...iterator]).toEqual([...dictionary]);
    });

    test('each step gives a result of its own', () => {
      const dictionary = createFilled();
      const iterator = dictionary.entries();
      const results = [iterator.next(), iterator.next(), iterator.next(), iterator.next()];
      const expected = [...dictionary].map((value) => ({ done: false, value }));
      expect(results).toEqual([...expected, { done: true, value: undefined }]);
    });
  });
}
