import { ArgumentError, Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds } from '../../support/assertions.ts';
import { entriesOf } from '../../support/samples.ts';

const ENTRIES = entriesOf((i) => `key ${i}`, 3);

describe('the constructor', () => {
  test.each([
    ['an array', ENTRIES],
    ['a Map', new Map(ENTRIES)],
    ['a Dictionary', new Dictionary(ENTRIES)],
    ['an iterator', ENTRIES.values()],
    ['array-like pairs', ENTRIES.map(([key, value]) => ({ 0: key, 1: value }))],
  ])('takes its entries from %s', (_, source) => {
    assertHolds(new Dictionary(source), ENTRIES);
  });

  test.each([undefined, null, [], {}])('starts empty given %o', (source) => {
    assertHolds(new Dictionary(source), []);
  });

  test('takes options first or second', () => {
    const options = { engine: 'wasm' };
    for (const parameters of [[options], [null, options], [undefined, options], [ENTRIES, options]]) {
      expect(new Dictionary(...parameters).set('key', 1).stats().engine).toBe('wasm');
    }
  });

  test('takes an undefined option for one left out', () => {
    assertHolds(new Dictionary(ENTRIES, { capacity: undefined, comparer: undefined, engine: undefined }), ENTRIES);
  });

  test('points to fromObject when given a record of entries', () => {
    const construct = () => new Dictionary({ apples: 3 });
    expect(construct).toThrow(ArgumentError);
    expect(construct).toThrow(/apples.*fromObject/s);
  });

  test('points to the capacity option when given a number', () => {
    expect(() => new Dictionary(100)).toThrow(TypeError);
    expect(() => new Dictionary(100)).toThrow('capacity');
  });

  test.each([true, 'text', Symbol('entries')])('refuses the source %o, as Map does', (source) => {
    expect(() => new Dictionary(source)).toThrow(TypeError);
  });

  test.each([
    { capcity: 10 },
    { engine: 'gpu' },
    { engine: true },
    { comparer: {} },
    { comparer: 'ordinal' },
    { comparer: Object.is },
    { comparer: { equals: Object.is } },
  ])('refuses the options %o', (options) => {
    expect(() => new Dictionary(options)).toThrow(ArgumentError);
    expect(() => new Dictionary(ENTRIES, options)).toThrow(ArgumentError);
  });

  test('closes a source that gives something other than a pair', () => {
    let closed = false;
    function* source() {
      try {
        yield 'no pair';
      } finally {
        closed = true;
      }
    }
    expect(() => new Dictionary(source())).toThrow(TypeError);
    expect(closed).toBe(true);
  });
});
