import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ArgumentError, OrderedDictionary } from 'hotdict';
import { test } from 'vitest';
import { assertHolds } from '../../support/assertions.ts';
import { assertProperty } from '../../support/property.ts';
import { range } from '../../support/samples.ts';
import { checkPositions } from './support/soundness.ts';

/** The model is an array of entries, and for each walk the count of entries behind it. */
class Trial {
  model = [];
  walks = [];

  constructor(comparer) {
    this.dictionary = new OrderedDictionary({ comparer });
  }

  find(key) {
    return this.model.findIndex(([other]) => other === key);
  }

  splice(index, removed, ...added) {
    this.model.splice(index, removed, ...added);
    for (const walk of this.walks) if (index < walk.behind) walk.behind += added.length - removed;
  }

  set(key, value) {
    this.dictionary.set(key, value);
    if (this.find(key) < 0) this.model.push([key, value]);
    else this.model[this.find(key)][1] = value;
  }

  fill(key, amount) {
    for (const i of range(amount)) this.set(key + i, i);
  }

  insert(key, amount) {
    const index = amount % (this.model.length + 1);
    const insert = () => this.dictionary.insert(index, key, amount);
    if (this.find(key) >= 0) return assert.throws(insert, ArgumentError);
    insert();
    this.splice(index, 0, [key, amount]);
  }

  delete(key) {
    assert.equal(this.dictionary.delete(key), this.find(key) >= 0);
    if (this.find(key) >= 0) this.splice(this.find(key), 1);
  }

  removeRun(start, amount) {
    const index = start % 2 === 0 ? 0 : start % (this.model.length + 1);
    for (let i = 0; i < amount && index < this.model.length; i++) {
      this.dictionary.removeAt(index);
      this.splice(index, 1);
    }
  }

  clear(key) {
    if (key % 4 !== 0) return;
    this.dictionary.clear();
    while (this.model.length > 0) this.splice(0, 1);
  }

  open() {
    this.walks.push({ iterator: this.dictionary.entries(), behind: 0, done: false });
  }

  advance(_, amount) {
    for (const walk of this.walks) {
      for (let i = 0; i <= amount % 10; i++) {
        walk.done ||= walk.behind === this.model.length;
        const value = walk.done ? undefined : this.model[walk.behind++];
        assert.deepEqual(walk.iterator.next(), { done: walk.done, value });
      }
    }
  }
}

const names = fc.constantFrom('set', 'fill', 'insert', 'insert', 'delete', 'removeRun', 'clear', 'open', 'advance');
const steps = fc.array(fc.tuple(names, fc.nat(150), fc.nat(40)), { minLength: 30, maxLength: 100 });

test.each([
  ['the default comparer', undefined],
  ['colliding hashes', { equals: (a, b) => a === b, getHashCode: (key) => key % 3 }],
])('OrderedDictionary agrees with an array under %s, with iterators held open', (_, comparer) => {
  const property = fc.property(steps, (list) => {
    const trial = new Trial(comparer);
    for (const [name, key, amount] of list) trial[name](key, amount);
    assertHolds(trial.dictionary, trial.model);
    checkPositions(trial.dictionary);
  });
  assertProperty(property, 80);
});
