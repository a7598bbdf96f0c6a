// The core's probes again, in TypeScript. V8 inlines a call into WebAssembly only while the call site has seen
// a single instance, so for one key at a time these are the faster ones. Each gives the key's entry, ABSENT or
// FOREIGN, and leaves an absent key encoded, ready to be claimed.

import { INLINE_BYTES, LONG_MARK, NAN_HIGH } from '../../assembly/layout.ts';
import { hashLongText, mix } from './hash.ts';
import type { TableView } from './table-view.ts';
import { charCodeAt, stage, staged } from './text.ts';

export const ABSENT = -1;
/** Absent, and of a kind that the table cannot hold as it is. */
export const FOREIGN = -2;

/** The 64-bit key last looked up, as its two halves. */
export const halves = /* @__PURE__ */ new Int32Array(2);
export const asFloat64 = /* @__PURE__ */ (() => new Float64Array(halves.buffer))();
export const asInt64 = /* @__PURE__ */ (() => new BigInt64Array(halves.buffer))();
/** The string key last missed. */
export const cell = /* @__PURE__ */ new Int32Array(4);

export type Probe = (table: TableView, key: unknown) => number;

export const findInt32 = (table: TableView, key: number): number => {
  const { index } = table;
  for (let at = (mix(key ^ table.seed, table.multiplier0) >>> table.shift) << 1; ; at = (at + 2) & table.mask) {
    const link = index[at | 1];
    if (index[at] === key || link === 0) return (link - 1) | 0;
  }
};

/** Finds the key in `halves`. */
export const findWide = (table: TableView): number => {
  const { index, seed } = table;
  const low = halves[0];
  const high = halves[1];
  const tag = (mix(low ^ seed, table.multiplier0) + mix(high ^ seed, table.multiplier1)) | 0;
  for (let at = (tag >>> table.shift) << 1; ; at = (at + 2) & table.mask) {
    const entry = (index[at | 1] - 1) | 0;
    if (entry < 0) return ABSENT;
    if (index[at] !== tag) continue;
    const { keyWords } = table;
    if (keyWords[entry << 1] === low && keyWords[(entry << 1) | 1] === high) return entry;
  }
};

const findNaN: Probe = (table, key) => {
  if (!Number.isNaN(key)) return FOREIGN;
  halves.set([0, NAN_HIGH]);
  return findWide(table);
};

const findUint64: Probe = (table, key) => {
  if (typeof key !== 'bigint' || BigInt.asUintN(64, key) !== key) return FOREIGN;
  asInt64[0] = key;
  return findWide(table);
};

const findCell = (table: TableView, a: number, b: number, c: number, d: number): number => {
  const { index, seed, keyWords } = table;
  const low = mix(a ^ seed, table.multiplier0) + mix(b ^ seed, table.multiplier1);
  const tag = (low + mix(c ^ seed, table.multiplier2) + mix(d ^ seed, table.multiplier3)) | 0;
  for (let at = (tag >>> table.shift) << 1; index[at | 1] !== 0; at = (at + 2) & table.mask) {
    if (index[at] !== tag) continue;
    const entry = (index[at | 1] - 1) | 0;
    const row = entry << 2;
    if (((keyWords[row] ^ a) | (keyWords[row | 1] ^ b) | (keyWords[row | 2] ^ c) | (keyWords[row | 3] ^ d)) === 0) {
      return entry;
    }
  }
  cell[0] = a;
  cell[1] = b;
  cell[2] = c;
  cell[3] = d;
  return ABSENT;
};

const findStaged = (table: TableView): number => {
  const { words, byteLength } = staged;
  if (byteLength <= INLINE_BYTES) return findCell(table, words[0], words[1], words[2], words[3]);
  const { index, keyWords, arena } = table;
  const wordCount = (byteLength + 3) >>> 2;
  const tag = hashLongText(table, words, byteLength);
  for (let at = (tag >>> table.shift) << 1; index[at | 1] !== 0; at = (at + 2) & table.mask) {
    if (index[at] !== tag) continue;
    const entry = (index[at | 1] - 1) | 0;
    const row = entry << 2;
    if (keyWords[row | 3] !== LONG_MARK || keyWords[row | 1] !== byteLength) continue;
    // Where all keys are equally long, as ids are, the guess is right. The processor then goes on with it, and
    // fetches the text while it still waits for the cell.
    let stored = Math.imul(entry, wordCount);
    if (stored !== keyWords[row] >>> 2) stored = keyWords[row] >>> 2;
    let difference = 0;
    for (let i = 0; i < wordCount; i++) difference |= arena[(stored + i) | 0] ^ words[i];
    if (difference === 0) return entry;
  }
  cell[3] = LONG_MARK;
  return ABSENT;
};

const findText: Probe = (table, key) => {
  if (typeof key !== 'string') return FOREIGN;
  // The conversion tells the compiler that this is a string, which makes `length` a plain load.
  const { length } = `${key}`;
  if (length <= INLINE_BYTES) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    let seen = 0;
    // From the end: the part word first, then each whole word pushes the others up.
    let i = length;
    while ((i & 3) !== 0) {
      const unit = charCodeAt.call(key, --i);
      seen |= unit;
      a = (a << 8) | unit;
    }
    for (; i > 0; i -= 4) {
      const first = charCodeAt.call(key, i - 4);
      const second = charCodeAt.call(key, i - 3);
      const third = charCodeAt.call(key, i - 2);
      const fourth = charCodeAt.call(key, i - 1);
      seen |= first | second | third | fourth;
      d = c;
      c = b;
      b = a;
      a = first | (second << 8) | (third << 16) | (fourth << 24);
    }
    if (seen < 0x80) {
      if (table.fold === undefined) return findCell(table, a, b, c, d | (length << 24));
      return findCell(table, foldAscii(a), foldAscii(b), foldAscii(c), foldAscii(d) | (length << 24));
    }
  }
  stage(key, length);
  if (table.fold !== undefined) foldStaged(key, table.fold);
  return findStaged(table);
};

/** Four ASCII characters to uppercase: the top bit of a byte shows whether it has passed 'a', and 'z'. */
const foldAscii = (word: number): number => word ^ (((word + 0x1f1f1f1f) & ~(word + 0x05050505) & 0x80808080) >>> 2);

function foldStaged(key: string, fold: (text: string) => string): void {
  const { words, byteLength } = staged;
  if (byteLength !== key.length) stage(fold(key), key.length);
  else for (let i = 0; i << 2 < byteLength; i++) words[i] = foldAscii(words[i]);
}

const foreign: Probe = () => FOREIGN;

/** By key kind, for the keys that `TableView.find` does not look up itself. */
export const PROBES: readonly Probe[] = [foreign, findNaN, foreign, findUint64, findText];
