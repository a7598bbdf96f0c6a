import assert from 'node:assert/strict';
import { CapacityError, Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertRejected } from '../../support/assertions.ts';
import { CORE_KEYS, entriesOf, KEYS, VALUES } from '../../support/samples.ts';
import { assertSound, assertTurnsOver, fillUntilRefused, MIB } from './support/tables.ts';

const PAST_MAX_BYTES = { name: 'CapacityError', message: /maxBytes of \d+/ };

function fillToLimit(options, keyAt = KEYS.int32, valueAt = VALUES.int32) {
  const dictionary = new Dictionary(options);
  const checkBytes = () => assert.ok(dictionary.stats().bytes <= options.maxBytes);
  const { map, error } = fillUntilRefused(dictionary, (i) => [keyAt(i), valueAt(i)], checkBytes);
  expect(error).toBeInstanceOf(CapacityError);
  expect(error.message).toContain(`maxBytes of ${options.maxBytes}`);
  assertSound(dictionary, map);
  return { dictionary, map, checkBytes };
}

describe.each(Object.keys(CORE_KEYS))('maxBytes with %s keys', (keys) => {
  test.each(Object.keys(VALUES))('and %s values holds, and leaves deleting and adding to work', (values) => {
    const maxBytes = keys === 'veryLongString' ? 800_000 : 30_000;
    const { dictionary, map, checkBytes } = fillToLimit({ engine: 'wasm', maxBytes }, KEYS[keys], VALUES[values]);
    expect(dictionary.stats().bytes).toBeGreaterThan(maxBytes / 2);
    assertTurnsOver(dictionary, map, map.size);
    checkBytes();
    for (const key of map.keys()) {
      assert.ok(dictionary.delete(key));
      checkBytes();
    }
    assertSound(dictionary, []);
  });
});

describe('maxBytes', () => {
  test.each([
    ['int32', 0],
    ['int32', 3 * MIB],
    ['longString', 1000],
    ['longString', MIB],
  ])("holds on engine 'auto' with %s keys, at %i", (keys, maxBytes) => {
    const { dictionary, map, checkBytes } = fillToLimit({ maxBytes }, KEYS[keys]);
    assertTurnsOver(dictionary, map, 100);
    checkBytes();
  });

  test('refuses a wider key or value that does not fit, and takes it after deletes', () => {
    const { dictionary, map, checkBytes } = fillToLimit({ engine: 'wasm', maxBytes: 28_000 });
    assertRejected(dictionary, () => dictionary.set(1, 0.5), PAST_MAX_BYTES);
    assertRejected(dictionary, () => dictionary.increment(1, 2 ** 40), PAST_MAX_BYTES);
    assertRejected(dictionary, () => dictionary.set(0.5, 1), PAST_MAX_BYTES);
    for (const key of [...map.keys()].slice(map.size / 2)) assert.equal(dictionary.delete(key), map.delete(key));
    assertSound(dictionary.set(0.5, 0.5), map.set(0.5, 0.5));
    checkBytes();
  });

  test('refuses one key that is longer than it', () => {
    const dictionary = new Dictionary([['a', 1]], { engine: 'wasm', maxBytes: 10_000 });
    assertRejected(dictionary, () => dictionary.set('x'.repeat(10_000), 2), PAST_MAX_BYTES);
  });

  test('leaves enumerators valid when it refuses an emptied table a key of another kind', () => {
    const dictionary = new Dictionary([[1, 1]], { engine: 'wasm', maxBytes: 2000 });
    dictionary.delete(1);
    const enumerator = dictionary.getEnumerator();
    expect(() => dictionary.set('x'.repeat(5000), 1)).toThrow(CapacityError);
    expect(enumerator.moveNext()).toBe(false);
  });

  test('wins over a capacity', () => {
    const { dictionary } = fillToLimit({ capacity: 1_000_000, maxBytes: 30_000 });
    assertRejected(dictionary, () => dictionary.ensureCapacity(1_000_000), PAST_MAX_BYTES);
  });

  test('binds a clone too', () => {
    const copy = fillToLimit({ engine: 'wasm', maxBytes: 30_000 }).dictionary.clone();
    assertRejected(copy, () => copy.set(2, 2), PAST_MAX_BYTES);
  });

  test.each([
    ['js', 'int32'],
    ['auto', 'object'],
  ])('does not bind engine %s with %s keys, which uses no linear memory', (engine, keys) => {
    const entries = entriesOf(KEYS[keys], 2000);
    assertSound(new Dictionary(entries, { engine, maxBytes: 0 }), entries);
  });
});
