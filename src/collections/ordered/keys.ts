// What the ordered and the sorted types both ask of keys and their comparers.

import { InvalidOperationError } from '../../errors.ts';

/** -0 is stored as +0, as in Map. */
export function asStored<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}

export function writeFromComparer(): InvalidOperationError {
  return new InvalidOperationError('A comparer tried to change the dictionary that called it. It must only compare.');
}
