// Strings to and from WTF-8, the form in which the core keeps them: UTF-8 that also allows lone surrogates.

import { CELL_BYTES, INLINE_BYTES } from '../../assembly/layout.ts';

const MOST_BYTES_PER_UNIT = 3;
const KEPT_BYTES = 4096;
const UNITS_PER_CALL = 4096;
/** Node's TextDecoder refuses more bytes than the longest string has units, however few units they make. */
const MOST_DECODER_BYTES = 2 ** 29 - 24;

const keptBytes = /* @__PURE__ */ new Uint8Array(KEPT_BYTES);
const keptWords = /* @__PURE__ */ (() => new Int32Array(keptBytes.buffer))();

/** The key last encoded, followed by zeros up to a multiple of 16 bytes. A short one is a finished cell. */
export const staged: { words: Int32Array; byteLength: number } = { words: keptWords, byteLength: 0 };

// A key's own `charCodeAt` becomes a slow lookup once the call site has met five of V8's kinds of string.
export const charCodeAt: (index: number) => number = /* @__PURE__ */ (() => String.prototype.charCodeAt)();

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

export function encodeUtf8(text: string, bytes: Uint8Array): { read: number; written: number } {
  encoder ??= new TextEncoder();
  return encoder.encodeInto(text, bytes);
}

export function decodeUtf8(bytes: Uint8Array): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch {
    // Browsers decode neither shared nor resizable memory.
    return decoder.decode(new Uint8Array(bytes));
  }
}

let isReleaseDue = false;

/** Room for a very long key, which `staged` lets go of when the synchronous run ends. */
function oversizedWords(bytes: number): Int32Array<ArrayBuffer> {
  if (!isReleaseDue) void Promise.resolve().then(releaseStaged);
  isReleaseDue = true;
  return new Int32Array(Math.ceil(bytes / 4));
}

function releaseStaged(): void {
  staged.words = keptWords;
  isReleaseDue = false;
}

/** Encodes a key of `length` code units into `staged`. */
export function stage(key: string, length: number): void {
  let bytes = keptBytes;
  let words = keptWords;
  if (length * MOST_BYTES_PER_UNIT + CELL_BYTES > KEPT_BYTES) {
    words = oversizedWords(length * MOST_BYTES_PER_UNIT + CELL_BYTES);
    bytes = new Uint8Array(words.buffer);
  }
  // encodeInto has a high cost per call and replaces lone surrogates, so only its ASCII results are taken.
  const isAscii = length > INLINE_BYTES && encodeUtf8(key, bytes).written === length;
  const byteLength = isAscii ? length : encode(key, bytes);
  const lastWord = byteLength >>> 2;
  words[lastWord] &= ~(-1 << (byteLength << 3));
  for (let word = lastWord + 1; (word & 3) !== 0; word++) words[word] = 0;
  if (byteLength <= INLINE_BYTES) bytes[INLINE_BYTES] = byteLength;
  staged.words = words;
  staged.byteLength = byteLength;
}

let spareBytes: Uint8Array | undefined;

/** A string's WTF-8, in bytes that the next call may overwrite. It leaves `staged` alone. */
export function encodeText(text: string): Uint8Array {
  spareBytes ??= new Uint8Array(KEPT_BYTES);
  const most = text.length * MOST_BYTES_PER_UNIT;
  const bytes = most <= KEPT_BYTES ? spareBytes : new Uint8Array(most);
  const isAscii = text.length > INLINE_BYTES && encodeUtf8(text, bytes).written === text.length;
  return bytes.subarray(0, isAscii ? text.length : encode(text, bytes));
}

function encode(text: string, bytes: Uint8Array): number {
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i) as number;
    if (point < 0x80) {
      bytes[at++] = point;
      continue;
    }
    if (point < 0x800) {
      bytes[at++] = 0xc0 | (point >> 6);
    } else {
      if (point < 0x10000) {
        bytes[at++] = 0xe0 | (point >> 12);
      } else {
        bytes[at++] = 0xf0 | (point >> 18);
        bytes[at++] = 0x80 | ((point >> 12) & 0x3f);
        i++;
      }
      bytes[at++] = 0x80 | ((point >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (point & 0x3f);
  }
  return at;
}

/** The string that an inline cell holds. */
export function decodeCell(a: number, b: number, c: number, d: number): string {
  const length = d >>> 24;
  if (((a | b | c | d) & 0x80808080) !== 0) return decode(new Uint8Array(Int32Array.of(a, b, c, d).buffer, 0, length));
  // biome-ignore format: one row a word
  return String.fromCharCode(
    a & 0xff, (a >> 8) & 0xff, (a >> 16) & 0xff, a >> 24,
    b & 0xff, (b >> 8) & 0xff, (b >> 16) & 0xff, b >> 24,
    c & 0xff, (c >> 8) & 0xff, (c >> 16) & 0xff, c >> 24,
    d & 0xff, (d >> 8) & 0xff, (d >> 16) & 0xff,
  ).slice(0, length);
}

export function decodeLongText(bytes: Uint8Array): string {
  if (bytes.length > MOST_DECODER_BYTES) return decode(bytes);
  const text = decodeUtf8(bytes);
  // A lone surrogate comes out of TextDecoder as replacement characters.
  return text.includes('\ufffd') ? decode(bytes) : text;
}

function decode(bytes: Uint8Array): string {
  let text = '';
  const points: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++];
    let trailing = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let point = trailing === 0 ? lead : lead & (0x3f >> trailing);
    for (; trailing > 0; trailing--) point = (point << 6) | (bytes[at++] & 0x3f);
    if (points.push(point) === UNITS_PER_CALL) text += String.fromCodePoint(...points.splice(0));
  }
  return text + String.fromCodePoint(...points);
}
