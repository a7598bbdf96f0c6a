import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SortedDictionary, SortedList } from 'hotdict';
import { describe, test } from 'vitest';
import { assertHolds, toPair } from '../../support/assertions.ts';
import { assertProperty } from '../../support/property.ts';
import { range } from '../../support/samples.ts';
import { checkTree } from './support/soundness.ts';

/** The model knows keys by rank. Each kind maps ranks to keys that rise in its order. */
const KINDS = [
  ['numbers', (rank) => (rank === 0 ? Number.NaN : rank - 0.5), undefined],
  ['strings', (rank) => String(rank).padStart(5, '0'), undefined],
  ['a comparer', (rank) => -1 - rank, (a, b) => b - a],
];

class Trial {
  /** Ranks to values. */
  model = new Map();
  walks = [];

  constructor(Type, keyAt, comparer, size) {
    this.keyAt = keyAt;
    this.span = size * 2 + 8;
    for (const i of range(size)) this.model.set((i * 7919) % this.span, i);
    this.dictionary = new Type([...this.model.keys()].map(this.entryAt), { comparer });
    this.isTree = Type === SortedDictionary;
  }

  entryAt = (rank) => [this.keyAt(rank), this.model.get(rank)];

  /** The first rank in the model from `start` in a direction, or undefined. */
  nearest(start, step) {
    for (let rank = start; rank >= 0 && rank < this.span; rank += step) if (this.model.has(rank)) return rank;
  }

  set(rank, amount) {
    const value = amount % 3 === 0 ? undefined : amount;
    this.dictionary.set(this.keyAt(rank), value);
    this.model.set(rank, value);
  }

  delete(rank) {
    assert.equal(this.dictionary.delete(this.keyAt(rank)), this.model.delete(rank));
  }

  setRun(rank, amount) {
    for (const i of range(amount)) this.set((rank + i) % this.span, i);
  }

  deleteRun(rank, amount) {
    for (const i of range(amount * 3)) this.delete((rank + i) % this.span);
  }

  clear(_, amount) {
    if (amount % 8 !== 0) return;
    this.dictionary.clear();
    this.model.clear();
  }

  open(rank, amount) {
    const { dictionary, keyAt, span } = this;
    const kind = this.isTree ? amount % 3 : 0;
    if (kind === 0) this.walks.push({ iterator: dictionary.entries(), at: 0, step: 1, to: span });
    if (kind === 1) this.walks.push({ iterator: dictionary.reversed(), at: span - 1, step: -1, to: span });
    const to = rank + amount;
    if (kind === 2) this.walks.push({ iterator: dictionary.range(keyAt(rank), keyAt(to)), at: rank, step: 1, to });
  }

  advance(_, amount) {
    for (const walk of this.walks) {
      for (let i = 0; i < amount; i++) {
        const rank = this.nearest(walk.at, walk.step);
        const done = rank === undefined || rank >= walk.to;
        assert.deepEqual(walk.iterator.next(), { done, value: done ? undefined : this.entryAt(rank) });
        walk.at = done ? -1 : rank + walk.step;
        if (done) break;
      }
    }
  }

  look(rank) {
    const { dictionary } = this;
    const key = this.keyAt(rank);
    const pairAt = (found) => (found === undefined ? undefined : toPair(this.entryAt(found)));
    const position = [...this.model.keys()].filter((other) => other < rank).length;
    if (position < dictionary.size) assert.deepEqual(dictionary.elementAt(position), pairAt(this.nearest(rank, 1)));
    if (this.isTree) {
      assert.deepEqual(dictionary.floor(key), pairAt(this.nearest(rank, -1)));
      assert.deepEqual(dictionary.ceiling(key), pairAt(this.nearest(rank, 1)));
      assert.deepEqual(dictionary.first(), pairAt(this.nearest(0, 1)));
      assert.deepEqual(dictionary.last(), pairAt(this.nearest(this.span - 1, -1)));
    } else {
      assert.equal(dictionary.indexOfKey(key), this.model.has(rank) ? position : -1);
    }
  }

  finish() {
    this.advance(0, this.span);
    const expected = [...this.model.keys()].sort((a, b) => a - b).map(this.entryAt);
    assertHolds(this.dictionary, expected);
    const visited = [];
    this.dictionary.forEach((value, key) => void visited.push([key, value]));
    assert.deepEqual(visited, expected);
    if (this.isTree) checkTree(this.dictionary);
  }
}

const names = fc.constantFrom('set', 'delete', 'setRun', 'deleteRun', 'clear', 'open', 'advance', 'advance', 'look');
const steps = fc.array(fc.tuple(names, fc.nat(), fc.nat(70)), { minLength: 20, maxLength: 60 });

describe.each(Object.entries({ SortedDictionary, SortedList }))('%s', (_, Type) => {
  test.each(KINDS)('agrees with a plain model under %s, with iterators held open', (_, keyAt, comparer) => {
    // The sizes give trees of one, two and three levels.
    const property = fc.property(fc.constantFrom(0, 20, 200, 1200), steps, (size, list) => {
      const trial = new Trial(Type, keyAt, comparer, size);
      for (const [name, rank, amount] of list) trial[name](rank % trial.span, amount);
      trial.finish();
    });
    assertProperty(property, 20);
  });
});
