import { Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds, assertRejected } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { entriesOf, range } from '../../support/samples.ts';

const ENTRIES = entriesOf((i) => i, 20);
const NEW_KEY = 100;

/** What a callback might do to the table under it. Each works on a Map too. */
const CHANGES = {
  'clears the table': (table) => table.clear(),
  'grows the table': (table) => range(600).map((i) => table.set(1000 + i, i)),
  'deletes most entries': (table) => range(18).map((key) => table.delete(key)),
  'adds the same key': (table) => table.set(NEW_KEY, 'inner'),
  'changes the kinds of key and value': (table) => table.set(0.5, 0.5).set('text', 'text'),
};

/** A dictionary whose comparer runs a given action, once, inside its next call of `method`. */
function trappedDictionary(method) {
  const pending = [];
  const plain = { equals: (a, b) => a === b, getHashCode: () => 1 };
  const trapped = (...keys) => {
    pending.pop()?.();
    return plain[method](...keys);
  };
  const dictionary = new Dictionary(ENTRIES, { comparer: { ...plain, [method]: trapped } });
  return { dictionary, onNextCall: (action) => pending.push(action) };
}

describe.each(['equals', 'getHashCode'])("a comparer's %s", (method) => {
  const CALLS = ['get', 'set', 'add', 'delete', 'getOrInsert', 'increment'];

  test.each(CALLS)('that throws in %s changes nothing', (call) => {
    const { dictionary, onNextCall } = trappedDictionary(method);
    const fail = () => {
      throw new Error('from the comparer');
    };
    const action = () => {
      onNextCall(fail);
      dictionary[call](NEW_KEY, 7);
    };
    assertRejected(dictionary, action, /from the comparer/);
    checkInvariants(dictionary);
  });

  test.each(Object.entries(CHANGES))('that %s leaves it sound', (_, change) => {
    for (const call of CALLS) {
      for (const key of [0, 10, 19, NEW_KEY]) {
        const { dictionary, onNextCall } = trappedDictionary(method);
        onNextCall(() => change(dictionary));
        try {
          dictionary[call](key, 7);
        } catch (error) {
          // The call may refuse to go on, but it must not crash.
          expect(error.name).toMatch(/^(Argument|InvalidOperation)Error$/);
        }
        checkInvariants(dictionary);
        assertHolds(dictionary, [...dictionary]);
      }
    }
  });
});

describe.each(ENGINES)('on engine %s', (engine) => {
  test.each(Object.entries(CHANGES))('a factory that %s still has its result stored', (_, change) => {
    const [dictionary, map] = [new Dictionary(ENTRIES, { engine }), new Map(ENTRIES)];
    const result = dictionary.getOrInsertComputed(NEW_KEY, () => {
      change(dictionary);
      return 7;
    });
    change(map);
    expect(result).toBe(7);
    assertHolds(dictionary, map.set(NEW_KEY, 7));
    checkInvariants(dictionary);
  });

  test.each(Object.entries(CHANGES))("a forEach callback that %s sees what Map's sees", (_, change) => {
    const visit = (table) => {
      const seen = [];
      table.forEach((value, key) => {
        if (seen.push([key, value]) === 5) change(table);
      });
      return seen;
    };
    expect(visit(new Dictionary(ENTRIES, { engine }))).toEqual(visit(new Map(ENTRIES)));
  });

  test.each(Object.entries(CHANGES))('a removeWhere predicate that %s removes only what it chose', (_, change) => {
    const [dictionary, map] = [new Dictionary(ENTRIES, { engine }), new Map(ENTRIES)];
    const chooserFor = (table) => (key) => {
      if (key === 4) change(table);
      return key % 2 === 0;
    };
    dictionary.removeWhere((_value, key) => chooserFor(dictionary)(key));
    for (const key of map.keys()) if (chooserFor(map)(key)) map.delete(key);
    assertHolds(dictionary, map);
    checkInvariants(dictionary);
  });
});
