import assert from 'node:assert/strict';
import { InvalidOperationError } from 'hotdict';
import { assertEntries, toPair } from '../assertions.ts';

const MAX_OPEN = 6;

/** A dictionary beside the Map that it must agree with, and the walks that are open on both. */
export class Comparison {
  map = new Map();
  #iterators = [];
  #enumerators = [];
  #spellings = new Map();
  #canonical;

  /** `canonical` mirrors the dictionary's comparer, if it has one: it maps equal keys to one primitive. */
  constructor(dictionary, canonical) {
    this.dictionary = dictionary;
    this.#canonical = canonical;
  }

  /** The key under which the Map holds `key`. Under a comparer that is its first spelling. */
  mapKey(key) {
    if (!this.#canonical) return key;
    const canonical = this.#canonical(key);
    if (!this.map.has(this.#spellings.get(canonical))) this.#spellings.set(canonical, key);
    return this.#spellings.get(canonical);
  }

  has(key) {
    return this.map.has(this.mapKey(key));
  }

  get(key) {
    return this.map.get(this.mapKey(key));
  }

  // The three methods below change the Map alone: they say what a call on the dictionary should have done.

  expectSet(key, value) {
    this.map.set(this.mapKey(key), value);
    this.#invalidateEnumerators();
  }

  expectDelete(key) {
    const deleted = this.map.delete(this.mapKey(key));
    if (deleted) this.#invalidateEnumerators();
    return deleted;
  }

  expectClear() {
    this.map.clear();
    this.#invalidateEnumerators();
  }

  openIterator(method) {
    if (this.#iterators.length === MAX_OPEN) this.#finishIterator(this.#iterators.shift());
    this.#iterators.push({ actual: this.dictionary[method](), expected: this.map[method](), method });
  }

  advanceIterator(which, steps) {
    const iterator = this.#iterators[which % this.#iterators.length];
    for (let i = 0; iterator && i < steps; i++) this.#stepIterator(iterator);
  }

  openEnumerator() {
    if (this.#enumerators.length === MAX_OPEN) this.#enumerators.shift();
    this.#enumerators.push({ actual: this.dictionary.getEnumerator(), expected: this.map.entries(), valid: true });
    this.advanceEnumerators();
  }

  advanceEnumerators() {
    for (const { actual, expected, valid } of this.#enumerators) {
      if (valid) {
        const { done, value } = expected.next();
        assert.equal(actual.moveNext(), !done);
        if (!done) assert.deepEqual(actual.current, toPair(value));
      } else {
        assert.throws(() => actual.moveNext(), InvalidOperationError);
      }
    }
    this.#enumerators = this.#enumerators.filter(({ valid }) => valid);
  }

  finishWalks() {
    for (const iterator of this.#iterators) this.#finishIterator(iterator);
    this.advanceEnumerators();
  }

  #invalidateEnumerators() {
    for (const enumerator of this.#enumerators) enumerator.valid = false;
  }

  #stepIterator({ actual, expected, method }) {
    const [got, wanted] = [actual.next(), expected.next()];
    assert.equal(got.done, wanted.done);
    if (method === 'entries' && !wanted.done) assertEntries([got.value], [wanted.value]);
    else assert.equal(got.value, wanted.value);
    return !wanted.done;
  }

  #finishIterator(iterator) {
    while (this.#stepIterator(iterator));
  }
}
