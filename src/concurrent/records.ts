import { RECORD_BODY, RECORD_CELL, RECORD_VALUE_LENGTH, SEEDS } from '../../assembly/concurrent/layout.ts';
import { INLINE_BYTES, LONG_MARK, NAN_HIGH } from '../../assembly/layout.ts';
import type { Plain } from '../encoding/types.ts';
import { hashLongText, type Seeds } from '../wasm/hash.ts';
import type { SharedCore, SharedMemory } from '../wasm/shared-core.ts';
import { decodeCell, decodeLongText, stage, staged } from '../wasm/text.ts';

/** What a read gives when a writer has got in its way. */
export const TORN: unique symbol = /* @__PURE__ */ Symbol('torn');

const KEPT_BYTES = 4096;
const kept = /* @__PURE__ */ new Uint8Array(KEPT_BYTES);
const fence = /* @__PURE__ */ new Int32Array(1);
const halves = /* @__PURE__ */ new Int32Array(2);
const asFloat64 = /* @__PURE__ */ (() => new Float64Array(halves.buffer))();

/** Moves keys and values in and out of records. assembly/concurrent/index.ts has the layout and the protocol. */
export class Records {
  readonly #memory: SharedMemory;
  readonly #core: SharedCore;
  readonly #seeds: Seeds;
  /** The selected key's cell. */
  #a = 0;
  #b = 0;
  #c = 0;
  #d = 0;
  /** The bytes that the selected key takes in a record's body. They are in `staged`. */
  #longBytes = 0;

  constructor(memory: SharedMemory) {
    this.#memory = memory;
    this.#core = memory.core;
    const [multiplier0, multiplier1, multiplier2, multiplier3, seed] = memory.words.subarray(SEEDS / 4);
    this.#seeds = { multiplier0, multiplier1, multiplier2, multiplier3, seed };
  }

  /** Picks the key for the calls that follow. No code of the user's may run before they are done. */
  select(key: number | string): void {
    this.#longBytes = 0;
    if (typeof key === 'number') {
      asFloat64[0] = key;
      if (Number.isNaN(key)) this.#setCell(0, NAN_HIGH, 0, 0);
      else this.#setCell(halves[0], halves[1], 0, 0);
      return;
    }
    stage(key, key.length);
    const { words, byteLength } = staged;
    if (byteLength <= INLINE_BYTES) {
      this.#setCell(words[0], words[1], words[2], words[3]);
    } else {
      this.#setCell(0, byteLength, hashLongText(this.#seeds, words, byteLength), LONG_MARK);
      this.#longBytes = padded(byteLength);
    }
  }

  #setCell(a: number, b: number, c: number, d: number): void {
    this.#a = a;
    this.#b = b;
    this.#c = c;
    this.#d = d;
  }

  get stripe(): number {
    return this.#core.stripeOf(this.#a, this.#b, this.#c, this.#d);
  }

  /** Begins a read, and gives the key's record, 0 or TORN. */
  find(): number | typeof TORN {
    for (let skip = 0; ; skip++) {
      const record = this.#core.find(this.#a, this.#b, this.#c, this.#d, skip) >>> 0;
      if (record === 0) return this.#core.isReadValid() ? 0 : TORN;
      if (this.#longBytes === 0) return record;
      const isMatch = this.#holdsLongKey(record);
      if (!this.#isCopyValid()) return TORN;
      if (isMatch) return record;
    }
  }

  #holdsLongKey(record: number): boolean {
    if (!this.#memory.reaches(record + RECORD_BODY + this.#longBytes)) return false;
    const { words } = this.#memory;
    const body = (record + RECORD_BODY) >>> 2;
    for (let i = 0; i < this.#longBytes >>> 2; i++) if (words[body + i] !== staged.words[i]) return false;
    return true;
  }

  readNumber(record: number): number | typeof TORN {
    const value = this.#core.readNumber(record);
    return Number.isNaN(value) && !this.#core.isReadValid() ? TORN : value;
  }

  /** A value that is not a number. */
  readBody(record: number, isText: boolean): Plain | typeof TORN {
    this.#memory.reaches(record + RECORD_BODY);
    const { words } = this.#memory;
    const cell = (record + RECORD_CELL) >>> 2;
    const start = record + RECORD_BODY + (words[cell + 3] === LONG_MARK ? padded(words[cell + 1]) : 0);
    const bytes = this.#copy(start, words[(record + RECORD_VALUE_LENGTH) >>> 2] >>> 0, isText);
    return bytes !== TORN && isText ? decodeLongText(bytes) : bytes;
  }

  readKey(record: number, isText: boolean): number | string | typeof TORN {
    this.#memory.reaches(record + RECORD_BODY);
    const cell = (record + RECORD_CELL) >>> 2;
    const { words } = this.#memory;
    const a = words[cell];
    const b = words[cell + 1];
    const c = words[cell + 2];
    const d = words[cell + 3];
    if (d === LONG_MARK) {
      const bytes = this.#copy(record + RECORD_BODY, b >>> 0, true);
      return bytes === TORN ? TORN : decodeLongText(bytes);
    }
    if (!this.#isCopyValid()) return TORN;
    if (isText) return decodeCell(a, b, c, d);
    halves[0] = a;
    halves[1] = b;
    return asFloat64[0];
  }

  /** Copies bytes out, and only then trusts them. Browsers could not decode them in shared memory anyway. */
  #copy(start: number, length: number, isForNow: boolean): Uint8Array | typeof TORN {
    // A torn length could be anything, so a large one is checked before it is allocated.
    if (length > KEPT_BYTES && !this.#isCopyValid()) return TORN;
    if (!this.#memory.reaches(start + length)) return TORN;
    const copy = isForNow && length <= KEPT_BYTES ? kept.subarray(0, length) : new Uint8Array(length);
    copy.set(this.#memory.bytes.subarray(start, start + length));
    return this.#isCopyValid() ? copy : TORN;
  }

  #isCopyValid(): boolean {
    // Reads through the views are not atomic. An atomic store keeps them from happening after the check.
    Atomics.store(fence, 0, 0);
    return this.#core.isReadValid() !== 0;
  }

  /** Stores a value under the key, which has been looked up under its lock. False if memory is short. */
  write(found: number, value: number | Uint8Array): boolean {
    const core = this.#core;
    if (found !== 0 && typeof value === 'number') {
      core.writeNumber(found, value);
      return true;
    }
    const longBytes = this.#longBytes;
    const valueBytes = typeof value === 'number' ? 0 : value.length;
    const record = core.prepareRecord(longBytes, Math.min(valueBytes, 2 ** 31)) >>> 0;
    if (record === 0) return false;
    const body = record + RECORD_BODY;
    this.#memory.reaches(body + longBytes + valueBytes);
    const { words, bytes } = this.#memory;
    for (let i = 0; i < longBytes >>> 2; i++) words[(body >>> 2) + i] = staged.words[i];
    if (typeof value === 'number') core.writeNumber(record, value);
    else if (valueBytes > 0) bytes.set(value, body + longBytes);
    core.publishRecord(record);
    return true;
  }
}

function padded(bytes: number): number {
  return ((bytes + 3) & ~3) >>> 0;
}
