import {
  HEADER_BYTES,
  INLINE_BYTES,
  KEY_FLOAT64,
  KEY_INT32,
  KEY_INT64,
  KEY_TEXT,
  KEY_UINT64,
  LONG_MARK,
  NAN_HIGH,
} from '../../assembly/layout.ts';
import { Block } from './block.ts';
import { mix } from './hash.ts';
import type { Layout } from './shape.ts';
import { decodeCell, decodeLongText, stage, staged } from './text.ts';

export const ABSENT = -1;
/** Absent, and of a kind that the table cannot hold as it is. */
export const FOREIGN = -2;

/** The 64-bit key last looked up, as its two halves. */
export const halves = /* @__PURE__ */ new Int32Array(2);
const asFloat64 = /* @__PURE__ */ (() => new Float64Array(halves.buffer))();
const asInt64 = /* @__PURE__ */ (() => new BigInt64Array(halves.buffer))();
/** The inline string key last looked up. */
export const cell = /* @__PURE__ */ new Int32Array(4);

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);
const NO_FLOATS = /* @__PURE__ */ new Float64Array(0);
const NO_BIGINTS = /* @__PURE__ */ new BigInt64Array(0);

/**
 * Reads a table of the core through typed arrays. V8 inlines a call into WebAssembly only while the call site
 * has seen a single instance, so for one key at a time these copies of the core's probes are the faster ones.
 */
export class TableView extends Block {
  layout: Layout;
  keyKind = 0;
  valueKind = 0;
  shift = 0;
  /** Wraps a word position around the end of the index. */
  mask = 0;
  seed = 0;
  multiplier0 = 0;
  multiplier1 = 0;
  multiplier2 = 0;
  multiplier3 = 0;
  header: Int32Array = NO_WORDS;
  index: Int32Array = NO_WORDS;
  holes: Int32Array = NO_WORDS;
  keyWords: Int32Array = NO_WORDS;
  float64Keys: Float64Array = NO_FLOATS;
  int64Keys: BigInt64Array = NO_BIGINTS;
  int32Values: Int32Array = NO_WORDS;
  float64Values: Float64Array = NO_FLOATS;
  arena: Int32Array = NO_WORDS;

  constructor(layout: Layout) {
    super();
    this.layout = layout;
  }

  renewViews(): void {
    const { buffer, address } = this;
    const { keyKind, valueKind, slots, holesOffset, keysOffset, valuesOffset, arenaOffset, bytes } = this.layout;
    const words = (from: number, to: number) => new Int32Array(buffer, address + from, (to - from) / 4);
    const floats = (from: number, to: number) => new Float64Array(buffer, address + from, (to - from) / 8);
    this.keyKind = keyKind;
    this.valueKind = valueKind;
    this.shift = Math.clz32(slots) + 1;
    this.mask = (slots * 2 - 1) | 0;
    this.header = words(0, HEADER_BYTES);
    this.index = words(HEADER_BYTES, holesOffset);
    this.holes = words(holesOffset, keysOffset);
    this.keyWords = words(keysOffset, valuesOffset);
    this.int32Values = words(valuesOffset, arenaOffset);
    this.float64Values = floats(valuesOffset, arenaOffset);
    if (keyKind === KEY_TEXT) this.arena = words(arenaOffset, bytes);
    else if (keyKind === KEY_FLOAT64) this.float64Keys = floats(keysOffset, valuesOffset);
    else if (keyKind !== KEY_INT32) this.int64Keys = new BigInt64Array(buffer, address + keysOffset, this.layout.rows);
  }

  /** The key's entry, ABSENT or FOREIGN. An absent key stays encoded, ready to be claimed. */
  find(key: unknown): number {
    const kind = this.keyKind;
    if (kind === KEY_INT32) return typeof key === 'number' && (key | 0) === key ? this.findInt32(key | 0) : FOREIGN;
    if (kind === KEY_TEXT) return typeof key === 'string' ? this.findText(key) : FOREIGN;
    if (kind === KEY_FLOAT64) return typeof key === 'number' ? this.findFloat64(key) : FOREIGN;
    return typeof key === 'bigint' ? this.findBigint(key) : FOREIGN;
  }

  findInt32(key: number): number {
    const { index, mask } = this;
    for (let at = (mix(key ^ this.seed, this.multiplier0) >>> this.shift) << 1; ; at = (at + 2) & mask) {
      const link = index[at + 1];
      if (index[at] === key || link === 0) return link - 1;
    }
  }

  findFloat64(key: number): number {
    // Adding zero turns -0 into 0.
    asFloat64[0] = key + 0;
    if (Number.isNaN(key)) {
      halves[0] = 0;
      halves[1] = NAN_HIGH;
    }
    return this.findWide(halves[0], halves[1]);
  }

  findBigint(key: bigint): number {
    if (this.keyKind === KEY_INT64 ? BigInt.asIntN(64, key) !== key : BigInt.asUintN(64, key) !== key) return FOREIGN;
    asInt64[0] = key;
    return this.findWide(halves[0], halves[1]);
  }

  findWide(low: number, high: number): number {
    const { index, mask, seed, keyWords } = this;
    const tag = (mix(low ^ seed, this.multiplier0) + mix(high ^ seed, this.multiplier1)) | 0;
    for (let at = (tag >>> this.shift) << 1; ; at = (at + 2) & mask) {
      const entry = index[at + 1] - 1;
      if (entry < 0) return ABSENT;
      if (index[at] === tag && keyWords[entry << 1] === low && keyWords[(entry << 1) + 1] === high) return entry;
    }
  }

  findText(key: string): number {
    const length = key.length;
    if (length > INLINE_BYTES) return this.findStaged(key);
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    let seen = 0;
    for (let i = length - 1; i >= 0; i--) {
      const unit = key.charCodeAt(i);
      seen |= unit;
      d = (d << 8) | (c >>> 24);
      c = (c << 8) | (b >>> 24);
      b = (b << 8) | (a >>> 24);
      a = (a << 8) | unit;
    }
    return seen < 0x80 ? this.findCell(a, b, c, d | (length << 24)) : this.findStaged(key);
  }

  findStaged(key: string): number {
    stage(key);
    const { words, byteLength } = staged;
    if (byteLength > INLINE_BYTES) return this.findLongText(words, byteLength);
    return this.findCell(words[0], words[1], words[2], words[3]);
  }

  findCell(a: number, b: number, c: number, d: number): number {
    const { index, mask, seed, keyWords } = this;
    const tag =
      (mix(a ^ seed, this.multiplier0) +
        mix(b ^ seed, this.multiplier1) +
        mix(c ^ seed, this.multiplier2) +
        mix(d ^ seed, this.multiplier3)) |
      0;
    for (let at = (tag >>> this.shift) << 1; index[at + 1] !== 0; at = (at + 2) & mask) {
      if (index[at] !== tag) continue;
      const entry = index[at + 1] - 1;
      const row = entry << 2;
      if (((keyWords[row] ^ a) | (keyWords[row + 1] ^ b) | (keyWords[row + 2] ^ c) | (keyWords[row + 3] ^ d)) === 0) {
        return entry;
      }
    }
    cell[0] = a;
    cell[1] = b;
    cell[2] = c;
    cell[3] = d;
    return ABSENT;
  }

  findLongText(words: Int32Array, byteLength: number): number {
    const { index, mask, keyWords, arena } = this;
    const wordCount = (byteLength + 3) >>> 2;
    let a = (this.seed + byteLength) | 0;
    let b = a;
    let c = a;
    let d = a;
    for (let i = 0; i < wordCount; i += 4) {
      a = mix(a ^ words[i], this.multiplier0);
      b = mix(b ^ words[i + 1], this.multiplier1);
      c = mix(c ^ words[i + 2], this.multiplier2);
      d = mix(d ^ words[i + 3], this.multiplier3);
    }
    const tag = (a + b + c + d) | 0;
    for (let at = (tag >>> this.shift) << 1; index[at + 1] !== 0; at = (at + 2) & mask) {
      if (index[at] !== tag) continue;
      const entry = index[at + 1] - 1;
      const row = entry << 2;
      if (keyWords[row + 3] !== LONG_MARK || keyWords[row + 1] !== byteLength) continue;
      const stored = keyWords[row] >>> 2;
      let difference = 0;
      for (let i = 0; i < wordCount; i++) difference |= arena[stored + i] ^ words[i];
      if (difference === 0) return entry;
    }
    cell[3] = LONG_MARK;
    return ABSENT;
  }

  keyAt(entry: number): unknown {
    const kind = this.keyKind;
    if (kind === KEY_INT32) return this.keyWords[entry];
    if (kind === KEY_FLOAT64) return this.float64Keys[entry];
    if (kind === KEY_TEXT) return this.textAt(entry);
    return kind === KEY_UINT64 ? BigInt.asUintN(64, this.int64Keys[entry]) : this.int64Keys[entry];
  }

  textAt(entry: number): string {
    const { keyWords, arena } = this;
    const row = entry << 2;
    const last = keyWords[row + 3];
    if (last !== LONG_MARK) return decodeCell(keyWords[row], keyWords[row + 1], keyWords[row + 2], last);
    return decodeLongText(new Uint8Array(arena.buffer, arena.byteOffset + (keyWords[row] >>> 0), keyWords[row + 1]));
  }
}
