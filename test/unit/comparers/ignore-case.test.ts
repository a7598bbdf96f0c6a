import fc from 'fast-check';
import { Dictionary, HashSet, StringComparer } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { foldPoint } from '../../../src/comparers/case-folding.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { assertProperty } from '../../support/property.ts';
import { range } from '../../support/samples.ts';
import { replayTrace } from '../../support/traces.ts';
import { CLASSES, dotnetFold } from './support/dotnet-case.ts';

const comparer = StringComparer.ordinalIgnoreCase;

test("over all of Unicode, folding makes .NET's classes and no others", () => {
  const classes = new Map();
  for (let point = 0; point <= 0x10ffff; point++) {
    const upper = foldPoint(point);
    if (upper !== point) classes.set(upper, [...(classes.get(upper) ?? [upper]), point]);
  }
  const found = [...classes.values()].map((points) => points.map((point) => String.fromCodePoint(point)));
  const spell = (groups) => groups.map((members) => members.toSorted().join('')).sort();
  expect(spell(found)).toEqual(spell(CLASSES));
  expect(CLASSES).toHaveLength(1423);
});

describe.each(ENGINES)('on engine %s', (engine) => {
  const keysOf = (keys) => [...new HashSet(keys, { comparer, engine })];

  test("the trace of .NET's Dictionary replays", () => {
    const dictionary = new Dictionary({ comparer, engine });
    expect(replayTrace('dictionary-ignorecase', dictionary, { check: checkInvariants })).toBe(1500);
  });

  test.each(['', 'a prefix of more than a cell '])(
    'each class is one key, and other characters are their own, after "%s"',
    (prefix) => {
      const characters = [...range(0x2200).map((point) => String.fromCodePoint(point)), ...CLASSES.flat()];
      const expected = new Map();
      for (const character of characters) {
        if (!expected.has(dotnetFold(character))) expected.set(dotnetFold(character), prefix + character);
      }
      expect(keysOf(characters.map((character) => prefix + character))).toEqual([...expected.values()]);
    },
  );

  test('ASCII folds at every position of short and long keys', () => {
    const keys = range(20).flatMap((at) => [...'@AZ[`az{\x7f'].map((unit) => `${'-'.repeat(at)}${unit}`));
    expect(keysOf(keys)).toEqual(keys.filter((key) => !/[az]/.test(key)));
  });

  test.each([
    [
      ['i', 'I', 'İ', 'ı'],
      ['i', 'İ', 'ı'],
    ],
    [
      ['ß', 'ẞ', 'ss', 'SS'],
      ['ß', 'ẞ', 'ss'],
    ],
    [['ΑΣ', 'ασ', 'ας'], ['ΑΣ']],
  ])('%j are the keys %j', (keys, expected) => {
    expect(keysOf(keys)).toEqual(expected);
  });

  test('lone surrogates, NUL and the empty string walk back unchanged', () => {
    const keys = ['\ud800', '\ud801', '\ufffd', 'a\0b', 'a', ''];
    expect(keysOf(keys)).toEqual(keys);
  });
});

test('equals, getHashCode and compare agree with .NET and with each other', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aAσςΣ𐐀𐐨', '\ud801', '\udc28'), maxLength: 2 });
  const check = (a, b) => {
    const same = dotnetFold(a) === dotnetFold(b);
    expect([comparer.equals(a, b), comparer.compare(a, b) === 0]).toEqual([same, same]);
    expect(comparer.compare(a, b) + comparer.compare(b, a)).toBe(0);
    expect(comparer.getHashCode(a)).toBe(comparer.getHashCode(dotnetFold(a)));
  };
  assertProperty(fc.property(text, text, check), 500);
});

test('it orders by uppercase code point, where ordinal goes by code unit', () => {
  const keys = ['\uffff', '😀', '_', 'ab', 'a', 'B'];
  expect(keys.toSorted(comparer.compare)).toEqual(['a', 'ab', 'B', '_', '\uffff', '😀']);
  expect(keys.toSorted(StringComparer.ordinal.compare)).toEqual(['B', '_', 'a', 'ab', '😀', '\uffff']);
});
