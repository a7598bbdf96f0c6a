import { Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { range } from '../../support/samples.ts';

const BIGINT_EDGES = [-(2n ** 64n), -(2n ** 63n), 0n, 2n ** 63n, 2n ** 64n].flatMap((n) => [n - 1n, n, n + 1n]);

describe.each(ENGINES)('keys on engine %s', (engine) => {
  function expectDistinct(keys) {
    const dictionary = new Dictionary({ engine });
    keys.forEach((key, i) => {
      expect(dictionary.has(key)).toBe(false);
      dictionary.set(key, i);
    });
    assertHolds(
      dictionary,
      keys.map((key, i) => [key, i]),
    );
    checkInvariants(dictionary);
  }

  test('NaNs with different bits are one key', () => {
    const bits = BigUint64Array.of(0x7ff8000000000000n, 0xfff8000000000000n, 0x7ff0000000000001n, 2n ** 64n - 1n);
    const dictionary = new Dictionary({ engine });
    for (const nan of new Float64Array(bits.buffer)) dictionary.increment(nan);
    assertHolds(dictionary, [[Number.NaN, 4]]);
  });

  test.each([[[]], [[[1, 'int']]], [[[0.5, 'float']]], [[['a', 'string']]]])(
    '-0 is stored as +0 after %j',
    (before) => {
      const dictionary = new Dictionary(before, { engine }).set(-0, 'minus').set(0, 'plus');
      assertHolds(dictionary, [...before, [0, 'plus']]);
      expect(dictionary.get(-0)).toBe('plus');
    },
  );

  test('a factory is given +0 for -0', () => {
    expect(new Dictionary({ engine }).getOrInsertComputed(-0, (key) => key)).toBe(0);
  });

  test('keys that convert to one another stay distinct, whichever comes first', () => {
    const keys = [1, 1.5, 2 ** 32 + 1, 1n, 2n ** 64n + 1n, '1', true];
    for (const start of range(keys.length)) expectDistinct([...keys.slice(start), ...keys.slice(0, start)]);
  });

  test('bigints at and past the ends of 64 bits stay distinct, in every pair', () => {
    for (const a of BIGINT_EDGES) for (const b of BIGINT_EDGES) if (a !== b) expectDistinct([a, b]);
    expectDistinct(BIGINT_EDGES);
  });

  test.each(['\0', 'x', 'é', '€', '😀', '\ud800', '\udc00'])('%j is kept at any place in a string', (character) => {
    const keys = range(36).flatMap((length) =>
      range(length + 1).map((place) => `${'a'.repeat(place)}${character}${'a'.repeat(length - place)}`),
    );
    expectDistinct(keys);
  });

  test('code units at the edges of each UTF-8 length stay distinct, alone and in pairs', () => {
    const units = [0, 0x7f, 0x80, 0xff, 0x100, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xfeff, 0xffff];
    const singles = units.map((unit) => String.fromCharCode(unit));
    const keys = [...singles, ...singles.flatMap((a) => singles.map((b) => a + b))];
    for (const padding of ['', 'x'.repeat(20), 'x'.repeat(200)]) expectDistinct(keys.map((key) => key + padding));
  });

  test('strings of a million characters that differ in one stay distinct', () => {
    const half = 'é'.repeat(500_000);
    expectDistinct(['short', `${half}a${half}`, `${half}b${half}`, `${half}\ud800${half}`]);
  });

  test('objects are keys by identity, frozen ones too', () => {
    expectDistinct([Object.freeze({ x: 1 }), Object.freeze({ x: 1 }), { x: 1 }, Object.create(null)]);
  });

  test('a lookup never converts an object to a primitive', () => {
    for (const key of [1, 1.5, 1n, '1']) {
      const dictionary = new Dictionary([[key, 'found']], { engine });
      const boxed = Object(key);
      expect([dictionary.get(boxed), dictionary.has(boxed), dictionary.delete(boxed)]).toEqual([
        undefined,
        false,
        false,
      ]);
    }
  });
});
