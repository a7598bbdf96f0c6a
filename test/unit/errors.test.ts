import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  CapacityError,
  Dictionary,
  InvalidOperationError,
  KeyNotFoundError,
  NotSupportedError,
} from 'hotdict';
import { describe, expect, test } from 'vitest';

test.each([
  ['ArgumentError', ArgumentError, Error],
  ['ArgumentNullError', ArgumentNullError, ArgumentError],
  ['ArgumentOutOfRangeError', ArgumentOutOfRangeError, ArgumentError],
  ['KeyNotFoundError', KeyNotFoundError, Error],
  ['InvalidOperationError', InvalidOperationError, Error],
  ['NotSupportedError', NotSupportedError, Error],
  ['CapacityError', CapacityError, RangeError],
])('%s has that name, and the right parent', (name, ErrorClass, parent) => {
  const error = new ErrorClass('the message');
  expect(error).toBeInstanceOf(parent);
  expect(String(error)).toBe(`${name}: the message`);
});

describe('a message that names a key', () => {
  test('shortens a long one', () => {
    const key = `start${'x'.repeat(10_000)}`;
    const dictionary = new Dictionary([[key, 1]]);
    const short = /^(?=.*start).{1,300}$/s;
    expect(() => dictionary.add(key, 2)).toThrow(short);
    expect(() => dictionary.getItem(`${key}!`)).toThrow(short);
  });

  test('copes with one that cannot be turned into text', () => {
    const unprintable = {
      toString() {
        throw new Error('from toString');
      },
    };
    const cyclic = {};
    cyclic.self = cyclic;
    for (const key of [Symbol('key'), Object.create(null), unprintable, cyclic, { big: 1n }]) {
      expect(() => new Dictionary().getItem(key)).toThrow(KeyNotFoundError);
      expect(() => new Dictionary([[key, 1]]).add(key, 2)).toThrow(ArgumentError);
    }
  });
});
