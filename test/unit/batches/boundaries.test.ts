import { Dictionary } from 'hotdict';
import { expect, test } from 'vitest';
import { checkInvariants, withConstantHash } from '../../support/internals.ts';
import { range } from '../../support/samples.ts';
import { assertSound } from '../memory/support/tables.ts';

const onCore = (entries) => new Dictionary(entries, { engine: 'wasm' });

test.each([15, 16, 17, 32, 33])('keys of %i bytes that hash alike are told apart by any one byte', (length) => {
  const plain = 'a'.repeat(length);
  const keys = [plain, ...range(length).map((at) => `${plain.slice(0, at)}b${plain.slice(at + 1)}`)];
  const dictionary = withConstantHash(() => onCore([[plain, 0]]));
  dictionary.ensureCapacity(100);
  dictionary.incrementMany(keys).incrementMany(keys);
  assertSound(
    dictionary,
    keys.map((key) => [key, 2]),
  );
});

test('a batch writes no key that is even slightly longer than the room for text', () => {
  for (let length = 16; length < 80; length++) {
    const dictionary = onCore([['x'.repeat(32), 1]]);
    dictionary.ensureCapacity(20);
    dictionary.incrementMany(['y'.repeat(length), ...range(8).map(String)]);
    checkInvariants(dictionary);
  }
});

test('a batch closes the holes when it runs out of rows before it runs out of capacity', () => {
  const dictionary = onCore(range(90).map((key) => [key, 1]));
  for (let from = 0; from < 600; from += 60) {
    expect(dictionary.deleteMany(range(60).map((i) => from + i))).toBe(60);
    dictionary.incrementMany(range(60).map((i) => from + 90 + i));
    assertSound(
      dictionary,
      range(90).map((i) => [from + 60 + i, 1]),
    );
  }
});
