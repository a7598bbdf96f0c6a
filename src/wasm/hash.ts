import { FOLD_SHIFT, SEED_WORDS, SPREAD } from '../../assembly/layout.ts';

const imul = /* @__PURE__ */ (() => Math.imul)();

/** One lane of the hash, as in assembly/hash.ts. */
export const mix = (word: number, multiplier: number): number => {
  const spread = imul(word, SPREAD);
  return imul(spread ^ (spread >>> FOLD_SHIFT), multiplier);
};

/** A table's copy of the random words. */
export interface Seeds {
  readonly seed: number;
  readonly multiplier0: number;
  readonly multiplier1: number;
  readonly multiplier2: number;
  readonly multiplier3: number;
}

/** The hash of bytes that zeros follow up to a multiple of 16. */
export const hashLongText = (table: Seeds, words: Int32Array, byteLength: number): number => {
  let a = (table.seed + byteLength) | 0;
  let b = a;
  let c = a;
  let d = a;
  for (let i = 0, wordCount = (byteLength + 3) >>> 2; i < wordCount; i += 4) {
    a = mix(a ^ words[i], table.multiplier0);
    b = mix(b ^ words[i | 1], table.multiplier1);
    c = mix(c ^ words[i | 2], table.multiplier2);
    d = mix(d ^ words[i | 3], table.multiplier3);
  }
  return (a + b + c + d) | 0;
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
