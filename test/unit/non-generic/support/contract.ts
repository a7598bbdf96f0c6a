import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  asNonGeneric,
  Hashtable,
  InvalidOperationError,
} from 'hotdict';
import { expect, test } from 'vitest';
import { drain } from '../../../support/assertions.ts';

const A = { key: 'a', value: 1 };
const B = { key: 'b', value: 2 };
const PROPERTIES = ['current', 'entry', 'key', 'value'];

/** What every INonGenericDictionary promises. `create()` gives an empty one; no test needs more than three slots. */
export function describeNonGenericContract(create) {
  function createFilled() {
    const dictionary = create();
    for (const { key, value } of [A, B]) dictionary.add(key, value);
    return dictionary;
  }

  test('says that it can change, and locks nothing', () => {
    const dictionary = create();
    expect(dictionary).toMatchObject({ count: 0, isFixedSize: false, isReadOnly: false, isSynchronized: false });
    expect(Object(dictionary.syncRoot)).toBe(dictionary.syncRoot);
  });

  test('finds a present key, and gives null for an absent one', () => {
    const dictionary = createFilled();
    expect(['a', 'z'].map((key) => dictionary.getItem(key))).toEqual([1, null]);
    expect(['a', 'z'].map((key) => dictionary.contains(key))).toEqual([true, false]);
  });

  test.each([undefined, null, -0])('gives back a stored %o', (value) => {
    const dictionary = create();
    dictionary.setItem('a', value);
    expect([dictionary.getItem('a'), dictionary.contains('a')]).toEqual([value, true]);
  });

  test('overwrites in place, adds at the end, and walks in one order', () => {
    const dictionary = createFilled();
    dictionary.setItem('c', 3);
    dictionary.setItem('a', 7);
    expect([...dictionary]).toEqual([{ key: 'a', value: 7 }, B, { key: 'c', value: 3 }]);
    expect([...dictionary.keys(), ...dictionary.values()]).toEqual(['a', 'b', 'c', 7, 2, 3]);
    expect(drain(dictionary.getEnumerator())).toEqual([...dictionary]);
  });

  test('remove returns nothing, and clear leaves it usable', () => {
    const dictionary = createFilled();
    expect([dictionary.remove('a'), dictionary.remove('z'), ...dictionary]).toEqual([undefined, undefined, B]);
    dictionary.clear();
    dictionary.add('a', 1);
    expect([dictionary.count, ...dictionary]).toEqual([1, A]);
  });

  test.each(['getItem', 'setItem', 'add', 'remove', 'contains'])('%s refuses a null key', (method) => {
    for (const key of [null, undefined]) expect(() => createFilled()[method](key, 1)).toThrow(ArgumentNullError);
  });

  test('copyTo writes from an index, or not at all', () => {
    const array = [0, 0, 0, 0];
    expect(() => createFilled().copyTo(array, -1)).toThrow(ArgumentOutOfRangeError);
    expect(() => createFilled().copyTo(array, 3)).toThrow(ArgumentError);
    createFilled().copyTo(array, 1);
    expect(array).toEqual([0, A, B, 0]);
  });

  test('is taken as it is by asNonGeneric, and as entries by a constructor', () => {
    const dictionary = createFilled();
    expect(asNonGeneric(dictionary)).toBe(dictionary);
    expect([...new Hashtable(dictionary)]).toEqual([A, B]);
  });

  test('an enumerator has no entry before the start, past the end or after reset', () => {
    const enumerator = createFilled().getEnumerator();
    for (const step of [() => {}, drain, () => expect(enumerator.moveNext()).toBe(false), () => enumerator.reset()]) {
      step(enumerator);
      for (const property of PROPERTIES) expect(() => enumerator[property]).toThrow(InvalidOperationError);
    }
    expect(drain(enumerator)).toEqual([A, B]);
  });

  test('an enumerator shows one entry in four ways', () => {
    const enumerator = createFilled().getEnumerator();
    enumerator.moveNext();
    expect(PROPERTIES.map((property) => enumerator[property])).toEqual([A, A, 'a', 1]);
    expect(enumerator.current).toBe(enumerator.entry);
  });

  test.each([
    ['add', 'c', 3],
    ['setItem', 'c', 3],
    ['setItem', 'a', 1],
    ['remove', 'a', undefined],
    ['clear', undefined, undefined],
  ])('%s(%s) invalidates an enumerator for good, which keeps its entry', (method, key, value) => {
    const dictionary = createFilled();
    const enumerator = dictionary.getEnumerator();
    enumerator.moveNext();
    dictionary[method](key, value);
    for (const move of ['moveNext', 'reset', 'moveNext'])
      expect(() => enumerator[move]()).toThrow(InvalidOperationError);
    expect(enumerator.current).toEqual(A);
  });

  test('a failed add or remove changes nothing, and leaves an enumerator valid', () => {
    const dictionary = createFilled();
    const enumerator = dictionary.getEnumerator();
    expect(() => dictionary.add('a', 7)).toThrow(ArgumentError);
    dictionary.remove('z');
    expect(drain(enumerator)).toEqual([A, B]);
  });
}
