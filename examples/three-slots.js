// A class of your own that implements INonGenericDictionary, on an array of three slots.
import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  CapacityError,
  InvalidOperationError,
} from 'hotdict';

/** @import { DictionaryEntry, IDictionaryEnumerator, INonGenericDictionary } from 'hotdict' */

const SLOTS = 3;

/** @implements {INonGenericDictionary} */
export class ThreeSlots {
  isFixedSize = false;
  isReadOnly = false;
  isSynchronized = false;
  syncRoot = {};
  /** Replaced by each write, which is how an enumerator sees a change. @type {readonly DictionaryEntry[]} */
  #slots = [];

  get count() {
    return this.#slots.length;
  }

  /** @param {unknown} key */
  contains(key) {
    return this.#indexOf(key) >= 0;
  }

  /** @param {unknown} key */
  getItem(key) {
    const index = this.#indexOf(key);
    return index < 0 ? null : this.#slots[index].value;
  }

  /** @param {unknown} key @param {unknown} value */
  setItem(key, value) {
    const index = this.#indexOf(key);
    if (index >= 0) this.#slots = this.#slots.with(index, { key, value });
    else if (this.count < SLOTS) this.#slots = [...this.#slots, { key, value }];
    else throw new CapacityError(`All ${SLOTS} slots are taken. Remove an entry first.`);
  }

  /** @param {unknown} key @param {unknown} value */
  add(key, value) {
    if (this.contains(key)) throw new ArgumentError(`The key ${String(key)} is already present. Use setItem().`);
    this.setItem(key, value);
  }

  /** @param {unknown} key */
  remove(key) {
    const index = this.#indexOf(key);
    if (index >= 0) this.#slots = this.#slots.toSpliced(index, 1);
  }

  clear() {
    this.#slots = [];
  }

  /** @param {DictionaryEntry[]} array */
  copyTo(array, index = 0) {
    if (index < 0) throw new ArgumentOutOfRangeError('The index is negative. Count from 0.');
    if (array.length - index < this.count) throw new ArgumentError('The array is too short. Pass a longer one.');
    array.splice(index, this.count, ...this);
  }

  *keys() {
    for (const { key } of this) yield key;
  }

  *values() {
    for (const { value } of this) yield value;
  }

  *[Symbol.iterator]() {
    for (const entry of this.#slots) yield { ...entry };
  }

  /** @returns {IDictionaryEnumerator<unknown, unknown>} */
  getEnumerator() {
    const slots = this.#slots;
    let position = -1;
    /** @param {number} next */
    const moveTo = (next) => {
      if (slots !== this.#slots) throw new InvalidOperationError('The dictionary has changed. Get a new enumerator.');
      position = next;
      return position < slots.length;
    };
    return {
      moveNext: () => moveTo(position + 1),
      reset: () => void moveTo(-1),
      get current() {
        if (position in slots) return slots[position];
        throw new InvalidOperationError('The enumerator is on no entry. Read it only after moveNext() gave true.');
      },
      get entry() {
        return this.current;
      },
      get key() {
        return this.current.key;
      },
      get value() {
        return this.current.value;
      },
    };
  }

  /** @param {unknown} key */
  #indexOf(key) {
    if (key === null || key === undefined) throw new ArgumentNullError(`The key is ${key}. Check it before the call.`);
    return this.#slots.findIndex((entry) => entry.key === key);
  }
}
