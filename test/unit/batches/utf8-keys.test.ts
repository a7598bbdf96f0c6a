import fc from 'fast-check';
import { Dictionary } from 'hotdict';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ENGINES } from '../../support/engines.ts';
import { range } from '../../support/samples.ts';
import { forAll, listOf, picks, utf8KeysOf, viewOf } from './support/inputs.ts';
import { Twins } from './support/twins.ts';

// The edges of each length of sequence, then overlong forms, surrogates, points past the last, and cut sequences.
const WELL_FORMED = '00 7f c280 dfbf e0a080 ed9fbf ee8080 efbbbf efbfbd f0908080 f48fbfbf';
const MALFORMED = 'c080 c1bf e09fbf f08fbfbf eda080 edbfbf f4908080 f5808080 80 ff c2 e282 f09f98';
const sequences = `${WELL_FORMED} ${MALFORMED}`.split(' ').map((hex) => Buffer.from(hex, 'hex'));
const piece = fc.oneof(
  fc.constantFrom(...sequences),
  fc.uint8Array({ maxLength: 3 }),
  fc.nat(20).map((length) => Buffer.alloc(length, 'a')),
);
const key = fc.array(piece, { maxLength: 3 }).map((pieces) => Buffer.concat(pieces));

describe.each(ENGINES)('on engine %s, keys from bytes are what TextDecoder makes', (engine) => {
  const runs = engine === 'wasm' ? 60 : 8;

  test('of random and malformed bytes', () => {
    forAll(runs, fc.array(key, { minLength: 20, maxLength: 50 }), (parts) => {
      const twins = new Twins(engine, [
        ['\ud800', 1],
        ['\ufffd', 1],
      ]);
      twins.call('incrementMany', listOf(utf8KeysOf(parts)).slice(10));
      twins.callAll(utf8KeysOf(parts));
    });
  });

  test('of each edge case, inline and long', () => {
    const padded = (bytes) => [0, 12, 15, 16, 31].map((length) => Buffer.concat([Buffer.alloc(length, 'a'), bytes]));
    new Twins(engine).callAll(utf8KeysOf([...sequences, ...sequences, ...sequences].flatMap(padded)));
  });

  test('of scattered and overlapping ranges', () => {
    const text = Buffer.from(
      range(9000)
        .map((i) => (i % 50 ? i : 'é€😀'))
        .join(' '),
    );
    const layout = fc.tuple(fc.constantFrom(1, 7, 64, 65, 90, 9973), fc.constantFrom(2, 17, 100), fc.boolean());
    forAll(runs / 4, picks([9, 257, 1025]), layout, (numbers, [step, longest, isOrdered]) => {
      const starts = numbers.map((n, i) => ((isOrdered ? i : n) * step) % (text.length - longest));
      new Twins(engine).callAll({
        bytes: viewOf(Uint8Array, text, SharedArrayBuffer),
        starts: viewOf(Uint32Array, starts),
        ends: viewOf(
          Int32Array,
          starts.map((start, i) => start + (numbers[i] % longest)),
          SharedArrayBuffer,
        ),
      });
    });
  });
});

test('keys from bytes are strings to a table of numbers too', () => {
  new Twins('wasm', [[1, 1]]).callAll(utf8KeysOf(range(300).map(String)));
});

test('well-formed keys of a table on the core make no string', () => {
  const texts = range(1000).map((i) => `${'é€😀'.repeat(i % 4)}${i % 40}`);
  const counts = new Dictionary({ engine: 'wasm' }).incrementMany(texts);
  const keys = utf8KeysOf(texts);
  const decode = vi.spyOn(TextDecoder.prototype, 'decode');
  onTestFinished(() => decode.mockRestore());
  counts.incrementMany(keys);
  expect(decode).not.toHaveBeenCalled();
  expect(counts.get('0')).toBe(50);
});
