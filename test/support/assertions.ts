import assert from 'node:assert/strict';
import { inspect } from 'node:util';

const show = (value) => inspect(value, { maxStringLength: 60 });

/** Compares two walks of `[key, value]` by `Object.is`: unlike deep equality, it tells look-alike objects apart. */
export function assertEntries(actual, expected) {
  const remaining = actual[Symbol.iterator]();
  let position = 0;
  for (const wanted of expected) {
    const { done, value: entry } = remaining.next();
    if (done || !Object.is(entry[0], wanted[0]) || !Object.is(entry[1], wanted[1])) {
      assert.fail(`Entry ${position} is ${done ? 'missing' : show(entry)}, but should be ${show(wanted)}`);
    }
    position++;
  }
  const { done, value: extra } = remaining.next();
  if (!done) assert.fail(`The walk should end after ${position} entries, but goes on with ${show(extra)}`);
}

/** Asserts that the size, a walk and a lookup of each key all give what a Map of `entries` gives. */
export function assertHolds(dictionary, entries) {
  const expected = entries instanceof Map ? entries : new Map(entries);
  assert.equal(dictionary.size, expected.size);
  assertEntries(dictionary, expected);
  for (const [key, value] of expected) {
    if (!dictionary.has(key) || !Object.is(dictionary.get(key), value)) {
      assert.fail(`Looking up ${show(key)} does not find ${show(value)}`);
    }
  }
}

/** Asserts that `action` throws `error`, leaving the contents as they were and enumerators valid. */
export function assertRejected(dictionary, action, error) {
  const before = [...dictionary];
  const enumerator = dictionary.getEnumerator();
  assert.throws(action, error);
  assertHolds(dictionary, before);
  assert.equal(enumerator.moveNext(), before.length > 0);
}

/** Everything that an enumerator has yet to give. */
export function drain(enumerator) {
  const items = [];
  while (enumerator.moveNext()) items.push(enumerator.current);
  return items;
}

export const toPair = ([key, value]) => ({ key, value });
