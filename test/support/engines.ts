import { Dictionary } from 'hotdict';

export const ENGINES = ['auto', 'wasm', 'js'];

/** By this many number or string keys, engine 'auto' has to be on the core. */
const AUTO_LIMIT = 200_000;

/** The size at which engine 'auto' moves such keys to the core. Found by trial, so that retuning breaks no test. */
export function sizeThatMovesToCore(keyAt) {
  const dictionary = new Dictionary();
  while (dictionary.stats().engine !== 'wasm') {
    if (dictionary.size === AUTO_LIMIT) throw new Error(`Still not on the core at ${AUTO_LIMIT} keys`);
    dictionary.set(keyAt(dictionary.size), 0);
  }
  return dictionary.size;
}
