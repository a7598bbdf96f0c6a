import { runInNewContext } from 'node:vm';
import { Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../../support/engines.ts';
import { entriesOf, range } from '../../support/samples.ts';
import { viewOf } from './support/inputs.ts';
import { Twins } from './support/twins.ts';

const INTEGERS = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array];
const TYPES = [...INTEGERS, Float32Array, Float64Array, BigInt64Array, BigUint64Array];

describe.each(ENGINES)('on engine %s', (engine) => {
  test.each(TYPES.map((Type) => [Type.name, Type]))('a view of type %s serves as keys and values', (name, Type) => {
    const items = range(270).map((i) => (name.startsWith('Big') ? BigInt(200 - i) : i < 260 ? 200 - i : i / 4));
    for (const [Memory, first] of [
      [ArrayBuffer, 1],
      [SharedArrayBuffer, 1n],
    ]) {
      const view = viewOf(Type, items, Memory);
      new Twins(engine, [[first, 1]]).callAll(view, view);
      if (first === 1) new Twins(engine).call('incrementMany', view, name.startsWith('Big') ? 1 : view);
    }
  });

  test("another realm's typed arrays serve", () => {
    const keys = runInNewContext('Int32Array').from(range(300));
    new Twins(engine).callAll(keys, keys);
  });

  test('NaNs with different bits are one key, and so are the zeros', () => {
    const bits = [0x7ff8n << 48n, 0xfff8n << 48n, (0x7ffn << 52n) + 1n, 2n ** 64n - 1n, 1n << 63n, 0n];
    const keys = new Float64Array(BigUint64Array.from(range(600), (i) => bits[i % 6]).buffer);
    expect([...new Dictionary({ engine }).incrementMany(keys)]).toEqual([
      [Number.NaN, 400],
      [0, 200],
    ]);
  });

  test.each([2 ** 31 - 100, 100 - 2 ** 31])('a counter at %i does not wrap', (start) => {
    const counts = new Dictionary([[0, start]], { engine }).incrementMany(new Int32Array(300), Math.sign(start));
    expect(counts.get(0)).toBe(start + 300 * Math.sign(start));
  });

  test('a value of -0 stays so, and does not fit an Int32Array', () => {
    const keys = range(300);
    const dictionary = new Dictionary({ engine }).setMany(
      keys,
      Float64Array.from(keys, (i) => (i === 290 ? -0 : i)),
    );
    expect(dictionary.getMany(keys, new Float64Array(300), 1)[290]).toBe(-0);
    expect(() => dictionary.getMany(keys, new Int32Array(300), 1)).toThrow(/value of 290 .* does not fit/);
  });

  test.each([Int32Array, Float64Array, Uint8Array])('a longer out keeps its tail: %o', (Type) => {
    const dictionary = new Dictionary([[0, 1]], { engine });
    const out = viewOf(Type, Array(302).fill(9), SharedArrayBuffer);
    expect(Type === Uint8Array ? dictionary.hasMany(range(300), out) : dictionary.getMany(range(300), out, 0)).toBe(
      out,
    );
    expect([...out]).toEqual([1, ...Array(299).fill(0), 9, 9]);
  });

  test.each([-1, 0, 1])('out may overlap the keys, shifted by %i', (shift) => {
    const dictionary = new Dictionary(
      entriesOf((i) => i - 5, 400),
      { engine },
    );
    const [actual, expected] = [0, 1].map(() => Int32Array.from(range(302)));
    for (let i = 1; i <= 300; i++) expected[i + shift] = dictionary.get(expected[i]) ?? -1;
    dictionary.getMany(actual.subarray(1, 301), actual.subarray(1 + shift), -1);
    expect(actual).toEqual(expected);
  });
});
