import assert from 'node:assert/strict';
import { Dictionary } from 'hotdict';
import { assertEntries } from '../../../support/assertions.ts';
import { checkInvariants } from '../../../support/internals.ts';
import { listOf } from './inputs.ts';

/** What each batch call means, in single calls. */
const SINGLY = {
  setMany(dictionary, keys, values) {
    for (const [i, key] of keys.entries()) dictionary.set(key, values[i]);
  },
  incrementMany(dictionary, keys, by = 1) {
    for (const [i, key] of keys.entries()) dictionary.increment(key, typeof by === 'number' ? by : by[i]);
  },
  getMany(dictionary, keys, out, missing) {
    if (out === undefined) return keys.map((key) => dictionary.get(key));
    const values = keys.map((key) => (dictionary.has(key) ? dictionary.get(key) : missing));
    const isExact = (value, i) => Object.is(value, values[i]);
    const numbers = out.constructor.from(values, (value) => (typeof value === 'number' ? value : 0));
    if (!numbers.every(isExact)) throw { name: 'ArgumentError' };
    return values;
  },
  hasMany: (dictionary, keys) => keys.map((key) => Number(dictionary.has(key))),
  deleteMany: (dictionary, keys) => keys.filter((key) => dictionary.delete(key)).length,
};

export const CALLS = Object.keys(SINGLY);

function outcomeOf(action) {
  try {
    return { result: action() };
  } catch (error) {
    if (error.name !== 'ArgumentError' && error.name !== 'InvalidOperationError') throw error;
    return { error: error.name };
  }
}

/** One dictionary that takes batches, and one on the TS engine that takes the same as single calls. */
export class Twins {
  constructor(engine, entries = []) {
    this.batched = new Dictionary(entries, { engine });
    this.single = new Dictionary(entries, { engine: 'js' });
    this.walks = [this.batched.entries(), this.single.entries()];
  }

  /** Asserts the same result, contents, effect on an enumerator and next step of an open iterator. */
  call(name, keys, ...rest) {
    const { batched, single } = this;
    const enumerators = [batched.getEnumerator(), single.getEnumerator()];
    const expected = outcomeOf(() => SINGLY[name](single, listOf(keys), ...rest));
    const actual = outcomeOf(() => batched[name](keys, ...rest));
    assert.equal(actual.error, expected.error);
    if (Array.isArray(expected.result)) assertEntries(actual.result.entries(), expected.result.entries());
    else if (expected.error === undefined) assert.equal(actual.result, expected.result ?? batched);
    assertEntries(batched, single);
    checkInvariants(batched);
    assert.deepEqual(...enumerators.map((enumerator) => outcomeOf(() => enumerator.moveNext())));
    const steps = this.walks.map((walk) => walk.next());
    assert.deepEqual(...steps);
    if (steps[0].done) this.walks = [batched.entries(), single.entries()];
  }

  /** Takes the keys through every call, absent and present. */
  callAll(keys, values = listOf(keys).map((_, i) => i)) {
    this.call('hasMany', keys);
    this.call('incrementMany', keys);
    this.call('setMany', keys, values);
    this.call('getMany', keys);
    this.call('getMany', keys, new Float64Array(values.length), -1);
    this.call('deleteMany', keys);
  }
}
