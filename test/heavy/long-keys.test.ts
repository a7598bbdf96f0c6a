import { constants } from 'node:buffer';
import { Dictionary } from 'hotdict';
import { expect, test } from 'vitest';

test('a key with more UTF-8 bytes than the longest string has units is found and walks back', () => {
  const key = '€'.repeat(Math.floor(constants.MAX_STRING_LENGTH / 3) + 1);
  const dictionary = new Dictionary([[key, 1]], { engine: 'wasm' });
  expect(dictionary.get(key)).toBe(1);
  // Compared here, so that a failure does not print the keys.
  expect(dictionary.keys().next().value === key).toBe(true);
});
