import { Dictionary } from 'hotdict';
import { describe, test } from 'vitest';
import { assertRejected } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';
import { entriesOf, range } from '../../support/samples.ts';
import { utf8KeysOf } from './support/inputs.ts';
import { CALLS } from './support/twins.ts';

const numbers = range(20);
const keys = numbers.map(String);
const utf8 = utf8KeysOf(keys);
const withLast = (column, offset) => ({ ...utf8, [column]: utf8[column].with(-1, offset) });

const BAD_KEYS = [
  [null, /keys must not be null/],
  [undefined, /keys must not be undefined/],
  ...['abc', 3, new Set(keys), {}, { length: -1 }, { length: 1.5 }, new DataView(new ArrayBuffer(8))].map((batch) => [
    batch,
    /keys must be an array/,
  ]),
  [{ ...utf8, bytes: 'abc' }, /bytes must be of type Uint8Array/],
  [{ ...utf8, starts: numbers }, /starts must be of type/],
  [{ ...utf8, ends: undefined }, /ends must be of type/],
  [{ ...utf8, ends: utf8.ends.subarray(1) }, /ends has 19 items for 20 keys/],
  ...[withLast('starts', -1), withLast('ends', 0), withLast('ends', 31)].map((batch) => [batch, /Key 19 runs from/]),
];

const BAD_REST = [
  ['setMany', [], /values must not be undefined/],
  ['setMany', ['x'.repeat(20)], /values must be an array/],
  ['setMany', [range(19)], /19 items for 20 keys/],
  ['setMany', [range(21)], /21 items for 20 keys/],
  ['incrementMany', [null], /by must not be null/],
  ['incrementMany', [range(19)], /19 items for 20 keys/],
  ...['1', 1n, numbers.with(-1, '1'), new BigInt64Array(20)].map((by) => ['incrementMany', [by], /Only a number/]),
  ['getMany', [new Int32Array(19), 0], /room for 19 of the 20/],
  ...[null, numbers, new Uint32Array(20)].map((out) => ['getMany', [out, 0], /out must be of type/]),
  ...[undefined, 0.5, 2 ** 31, '0'].map((missing) => ['getMany', [new Int32Array(20), missing], /missing must be/]),
  ['hasMany', [new Uint8Array(19)], /room for 19 of the 20/],
  ['hasMany', [new Int32Array(20)], /out must be of type Uint8Array/],
];

describe.each(ENGINES)('on engine %s nothing changes', (engine) => {
  function assertRefuses(name, args, message) {
    const dictionary = new Dictionary(entriesOf(String, 10), { engine });
    assertRejected(dictionary, () => dictionary[name](...args), { name: /^Argument/, message });
  }

  test.each(CALLS)('when %s gets bad keys', (name) => {
    const rest = name === 'setMany' ? [numbers] : [];
    for (const [batch, message] of BAD_KEYS) assertRefuses(name, [batch, ...rest], message);
  });

  test.each(BAD_REST)('when %s gets another bad argument: %#', (name, rest, message) => {
    assertRefuses(name, [keys, ...rest], message);
  });
});
