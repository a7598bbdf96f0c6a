import { Table, tableFromIPC, tableToIPC, Utf8, vectorFromArray } from 'apache-arrow';
import { Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { lookUpColumn } from '../../../examples/look-up-column.js';
import { ENGINES } from '../../support/engines.ts';
import { range } from '../../support/samples.ts';

const PRICES = new Map([
  ['', 1],
  ['café', 2.5],
  ['a name too long to store inline', 3],
]);
const NAMES = [...PRICES.keys(), null, 'absent'];

const columnOf = (rows) => vectorFromArray(rows, new Utf8());
const whole = columnOf(range(100).map((i) => NAMES[i % NAMES.length]));
const chunked = whole.slice(3, 20).concat(columnOf([]), whole.slice(41));

const COLUMNS = {
  whole,
  sliced: whole.slice(11, 77),
  'twice sliced': whole.slice(9).slice(2, 30),
  chunked,
  deserialised: tableFromIPC(tableToIPC(new Table({ name: whole.slice(13, 50) }))).getChild('name'),
  empty: columnOf([]),
  'all null': columnOf([null, null]),
};

describe.each(ENGINES)('engine %s', (engine) => {
  test.each(Object.keys(COLUMNS))('a column that is %s gives what its strings give', (name) => {
    const expected = Float64Array.from(COLUMNS[name], (key) => PRICES.get(key) ?? -1);
    expect(lookUpColumn(new Dictionary(PRICES, { engine }), COLUMNS[name], -1)).toEqual(expected);
  });
});

test('a column of another type is refused', () => {
  expect(() => lookUpColumn(new Dictionary(), vectorFromArray([1, 2]), -1)).toThrow(/Utf8, not Float64/);
});
