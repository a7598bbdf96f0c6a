// Counts words straight from bytes. Memory follows the distinct words, not the length of the text.
import { isUtf8 } from 'node:buffer';
import { Dictionary, splitUtf8 } from 'hotdict';
import { utf8Chunks } from './utf8-chunks.js';

/** Apostrophes and hyphens stay within words, and case matters. */
const SEPARATORS = ' \t\r\n\f\v.,;:!?"()[]{}';
const SEPARATOR_BYTES = Buffer.from(SEPARATORS);

/** How often each word occurs in a stream of bytes, whose chunks may end anywhere. */
export async function countWords(chunks) {
  const counts = new Dictionary();
  const count = (parts) => counts.incrementMany(splitUtf8(requireText(Buffer.concat(parts)), SEPARATORS));
  let pending = [];
  for await (const chunk of utf8Chunks(chunks)) {
    // The last word may go on in the next chunk. A cut at an ASCII byte never splits a character.
    const cut = chunk.findLastIndex((byte) => SEPARATOR_BYTES.includes(byte));
    if (cut < 0) {
      pending.push(chunk);
    } else {
      count([...pending, chunk.subarray(0, cut)]);
      // With the separator in front, splitUtf8 skips a byte-order mark only at the start of the text.
      pending = [chunk.subarray(cut)];
    }
  }
  return mergeSpellings(count(pending));
}

/** Bytes know nothing of no-break spaces or combining accents. Seeing to them here costs once per distinct word. */
function mergeSpellings(counts) {
  const merged = new Dictionary();
  for (const [token, count] of counts) {
    for (const word of token.normalize().match(/\P{White_Space}+/gu) ?? []) merged.increment(word, count);
  }
  return merged;
}

/** Another encoding would be counted without complaint, as the wrong words. */
function requireText(bytes) {
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes;
  throw new Error('It has NUL or invalid bytes. Save it as UTF-8, or as UTF-16 with a byte-order mark.');
}
