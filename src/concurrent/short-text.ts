// Short text as four words. For so few bytes, a view or a call to a codec costs more than the rest of an operation.

import { INLINE_BYTES } from '../../assembly/layout.ts';
import { charCodeAt } from '../wasm/text.ts';

/** Writes short ASCII text as an inline cell. For other text it gives false, and leaves `cell` alone. */
export function packAscii(text: string, cell: Int32Array): boolean {
  // The conversion tells the compiler that this is a string, which makes `length` a plain load.
  const { length } = `${text}`;
  if (length > INLINE_BYTES) return false;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let seen = 0;
  // From the end, so that each character pushes the later ones up.
  for (let i = length - 1; i >= 0; i--) {
    const unit = charCodeAt.call(text, i);
    seen |= unit;
    d = (d << 8) | (c >>> 24);
    c = (c << 8) | (b >>> 24);
    b = (b << 8) | (a >>> 24);
    a = (a << 8) | unit;
  }
  if (seen >= 0x80) return false;
  cell[0] = a;
  cell[1] = b;
  cell[2] = c;
  cell[3] = d | (length << 24);
  return true;
}

/** The word at `offset` in a text of `length` bytes that starts at `words[first]`, with zeros past its end. */
export function wordOfText(words: Int32Array, first: number, offset: number, length: number): number {
  const left = length - offset;
  if (left <= 0) return 0;
  const word = words[first + (offset >>> 2)];
  return left >= 4 ? word : word & ~(-1 << (left << 3));
}
