import assert from 'node:assert/strict';
import { InvalidOperationError, SortedDictionary, SortedList } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds, assertRejected } from '../../support/assertions.ts';
import { entriesOf, range } from '../../support/samples.ts';
import { checkTree } from './support/soundness.ts';

describe.each([
  ['SortedDictionary', SortedDictionary, checkTree],
  ['SortedList', SortedList, undefined],
])('%s', (_, Type, check) => {
  test('a throw from any one comparison of any write loses nothing, through splits and merges', () => {
    const failure = new Error('from the comparer');
    let callsLeft = -1;
    const comparer = (a, b) => {
      if (callsLeft-- === 0) throw failure;
      return a - b;
    };
    const dictionary = new Type({ comparer });

    /** Fails the first comparison, then the second, and so on until the write gets through. */
    function persist(write) {
      const { size } = dictionary;
      for (let calls = 0; ; calls++) {
        callsLeft = calls;
        try {
          return write();
        } catch (error) {
          assert.equal(error, failure);
          assert.equal(dictionary.size, size);
        } finally {
          callsLeft = -1;
        }
      }
    }

    // Enough for the root to split a second time.
    const count = 1200;
    const keys = range(count).map((i) => (i * 7919) % count);
    for (const key of keys) persist(() => dictionary.set(key, key));
    assertHolds(dictionary, entriesOf(Number, count));
    check?.(dictionary);
    for (const key of keys) if (key >= 50) persist(() => dictionary.delete(key));
    assertHolds(dictionary, entriesOf(Number, 50));
    check?.(dictionary);
  });

  test.each(['set', 'delete', 'clear'])('a comparer that calls %s is refused, and nothing changes', (inner) => {
    let isArmed = false;
    const comparer = (a, b) => {
      if (isArmed) {
        isArmed = false;
        dictionary[inner](3, 7);
      }
      return a - b;
    };
    const dictionary = new Type(entriesOf(Number, 100), { comparer });
    for (const outer of ['set', 'delete', 'get']) {
      const call = () => {
        isArmed = true;
        dictionary[outer](70, 7);
      };
      assertRejected(dictionary, call, InvalidOperationError);
    }
    check?.(dictionary);
  });

  test("an error from a key's compareTo is not taken for absence", () => {
    const dictionary = new Type([[{ compareTo: (other) => other.rank.valueOf(), rank: 0 }, 1]]);
    expect(() => dictionary.has({ compareTo: () => 0 })).toThrow(TypeError);
  });
});
