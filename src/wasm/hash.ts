import { FOLD_SHIFT, SEED_WORDS, SPREAD } from '../../assembly/layout.ts';

const imul = /* @__PURE__ */ (() => Math.imul)();

/** One lane of the hash, as in assembly/hash.ts. */
export const mix = (word: number, multiplier: number): number => {
  const spread = imul(word, SPREAD);
  return imul(spread ^ (spread >>> FOLD_SHIFT), multiplier);
};

let seeds: Int32Array | undefined;

/** The random words that start each table's header: four multipliers and a seed. */
export function hashSeeds(): Int32Array {
  // Odd, so that multiplying loses nothing; 31 bits, so that every engine keeps them unboxed.
  seeds ??= randomWords().map((word) => (word >> 1) | 1);
  return seeds;
}

function randomWords(): Int32Array {
  const words = new Int32Array(SEED_WORDS);
  try {
    return crypto.getRandomValues(words);
  } catch {
    // Some edge hosts refuse to draw random values while modules load.
    return words.map(() => Math.random() * 2 ** 32);
  }
}
