import { ArgumentError, InvalidOperationError } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { drain } from '../assertions.ts';
import { ENUMERATORS } from './enumerators.ts';

export function describeInvalidation({ createFilled, first, absent }) {
  const changes = {
    set: (dictionary) => dictionary.set(absent, 7),
    add: (dictionary) => dictionary.add(absent, 7),
    tryAdd: (dictionary) => dictionary.tryAdd(absent, 7),
    getOrInsert: (dictionary) => dictionary.getOrInsert(absent, 7),
    getOrInsertComputed: (dictionary) => dictionary.getOrInsertComputed(absent, () => 7),
    'an overwrite': (dictionary) => dictionary.setItem(first, 7),
    'an overwrite with the same value': (dictionary) => dictionary.set(first, dictionary.get(first)),
    delete: (dictionary) => dictionary.delete(first),
    remove: (dictionary) => dictionary.remove(first),
    clear: (dictionary) => dictionary.clear(),
    'a change that is undone': (dictionary) => dictionary.set(absent, 7).delete(absent),
  };

  const nonChanges = {
    'a failed add': (dictionary) => expect(() => dictionary.add(first, 7)).toThrow(ArgumentError),
    'a failed tryAdd': (dictionary) => dictionary.tryAdd(first, 0.5),
    'a failed delete': (dictionary) => dictionary.delete(absent),
    'a failed remove': (dictionary) => dictionary.remove(absent),
    'getOrInsert of a present key': (dictionary) => dictionary.getOrInsert(first, 7),
    elementAt: (dictionary) => dictionary.elementAt(2),
  };

  /** Calls `verify` with each kind of enumerator, standing on the first entry of a new dictionary. */
  function withEachEnumerator(verify) {
    for (const { method, itemOf } of ENUMERATORS) {
      const dictionary = createFilled();
      const enumerator = dictionary[method]();
      enumerator.moveNext();
      verify(dictionary, enumerator, [...dictionary].map(itemOf));
    }
  }

  describe('an enumerator', () => {
    test.each(Object.entries(changes))('is invalidated for good by %s, but keeps its entry', (_, change) => {
      withEachEnumerator((dictionary, enumerator, items) => {
        change(dictionary);
        for (const method of ['moveNext', 'reset', 'moveNext']) {
          expect(() => enumerator[method]()).toThrow(InvalidOperationError);
        }
        expect(enumerator.current).toEqual(items[0]);
      });
    });

    test.each(Object.entries(nonChanges))('outlives %s', (_, action) => {
      withEachEnumerator((dictionary, enumerator, items) => {
        action(dictionary);
        expect(drain(enumerator)).toEqual(items.slice(1));
      });
    });

    test('is also invalidated before its start and past its end', () => {
      const dictionary = createFilled();
      const [unstarted, finished] = [dictionary.getEnumerator(), dictionary.getEnumerator()];
      drain(finished);
      dictionary.set(absent, 7);
      expect(() => unstarted.moveNext()).toThrow(InvalidOperationError);
      expect(() => finished.moveNext()).toThrow(InvalidOperationError);
    });
  });
}
