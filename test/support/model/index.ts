import assert from 'node:assert/strict';
import fc from 'fast-check';
import { assertHolds } from '../assertions.ts';
import { assertProperty } from '../property.ts';
import { KEYS, range, VALUES } from '../samples.ts';
import { Comparison } from './comparison.ts';
import { DICTIONARY_OPERATIONS } from './operations.ts';

const MAX_STEPS = 120;
const MAX_AMOUNT = 40;
/** Few enough that a run keeps coming back to the same keys. */
const DISTINCT_SAMPLES = 64;
const ALL_KEY_KINDS = Object.values(KEYS);

function stepsFrom(operations) {
  const names = Object.entries(operations).flatMap(([name, [weight]]) => Array(weight).fill(name));
  const step = fc.record({
    name: fc.constantFrom(...names),
    kind: fc.nat(ALL_KEY_KINDS.length - 1),
    index: fc.nat(DISTINCT_SAMPLES - 1),
    valueIndex: fc.nat(DISTINCT_SAMPLES - 1),
    amount: fc.integer({ min: 1, max: MAX_AMOUNT }),
  });
  return fc.array(step, { maxLength: MAX_STEPS, size: 'max' });
}

/** Kinds join in one by one as a run progresses, so that storage changes kind under entries and open iterators. */
const kindFor = (kinds, progress, choice) => kinds[choice % (1 + Math.floor(progress * kinds.length))];

/**
 * Runs random operations on dictionaries from `create` and on a Map, and fails where the two differ.
 *
 * - `keys`, `values`: the kinds of sample to draw on, in order of first use.
 * - `foreignKeys`: kinds that are only looked up and deleted.
 * - `canonical`: mirrors a comparer, by mapping equal keys to one primitive.
 * - `prefill`: how many entries to start with.
 * - `check`: runs on the dictionary after every step.
 */
export function assertBehavesLikeMap({
  create,
  keys,
  values = [VALUES.int32],
  foreignKeys = ALL_KEY_KINDS,
  operations = DICTIONARY_OPERATIONS,
  canonical,
  prefill = 0,
  check,
  runs = 20,
}) {
  function runSteps(steps) {
    const model = new Comparison(create(), canonical);
    for (const i of range(prefill)) {
      // These lie beyond the keys that the steps use, so that the steps add to them.
      const key = keys[0](DISTINCT_SAMPLES + MAX_AMOUNT + i);
      model.dictionary.set(key, values[0](i));
      model.expectSet(key, values[0](i));
    }
    model.openIterator('entries');

    steps.forEach(({ name, kind, index, valueIndex, amount }, position) => {
      const progress = position / steps.length;
      const keyAt = kindFor(keys, progress, kind);
      const [, operation] = operations[name];
      operation(model, {
        key: keyAt(index),
        keys: range(amount).map((offset) => keyAt(index + offset)),
        foreignKeys: foreignKeys.map((foreignKeyAt) => foreignKeyAt(index)),
        value: kindFor(values, progress, amount)(valueIndex),
        index,
        amount,
      });
      // No walk here: starting one can reorganise a table, which would hide the states in between.
      assert.equal(model.dictionary.size, model.map.size);
      check?.(model.dictionary);
    });

    model.finishWalks();
    assertHolds(model.dictionary, model.map);
  }

  assertProperty(fc.property(stepsFrom(operations), runSteps), runs);
}
