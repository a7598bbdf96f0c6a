// Cuts a stream of text into blocks of UTF-8 that can each be counted alone.
import { isUtf8 } from 'node:buffer';
import { utf8Chunks } from './utf8-chunks.js';

/** Apostrophes and hyphens stay within words, and case matters. */
export const SEPARATORS = ' \t\r\n\f\v.,;:!?"()[]{}';
const SEPARATOR_BYTES = Buffer.from(SEPARATORS);

/** The chunks may end anywhere. The blocks end between words. */
export async function* wordBlocks(chunks) {
  let pending = [];
  for await (const chunk of utf8Chunks(chunks)) {
    // The last word may go on in the next chunk. A cut at an ASCII byte never splits a character.
    const cut = chunk.findLastIndex((byte) => SEPARATOR_BYTES.includes(byte));
    if (cut < 0) {
      pending.push(chunk);
    } else {
      yield requireText(Buffer.concat([...pending, chunk.subarray(0, cut)]));
      // With the separator in front, splitUtf8 skips a byte-order mark only at the start of the text.
      pending = [chunk.subarray(cut)];
    }
  }
  yield requireText(Buffer.concat(pending));
}

/** Another encoding would be counted without complaint, as the wrong words. */
function requireText(bytes) {
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes;
  throw new Error('It has NUL or invalid bytes. Save it as UTF-8, or as UTF-16 with a byte-order mark.');
}
