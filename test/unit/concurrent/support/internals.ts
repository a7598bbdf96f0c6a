import { STRIPE_BYTES, STRIPE_COUNT, STRIPES } from '../../../../assembly/concurrent/layout.ts';

/** As in assembly/concurrent/heap.ts. */
const TOP = 192;
const BASE = STRIPES + STRIPE_COUNT * STRIPE_BYTES;

/** Makes an unused heap start with one taken block that ends at `end`. Its pages are never touched, so cost nothing. */
export function skipSharedHeap(dictionary, end) {
  const words = new Uint32Array(dictionary.handle.memory.buffer);
  if (words[TOP / 4] !== BASE) throw new Error('The heap is in use, or its layout has changed');
  words[BASE / 4] = end - BASE;
  words[TOP / 4] = end;
}
