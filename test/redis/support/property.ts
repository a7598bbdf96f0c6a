import fc from 'fast-check';

/** Seeded like the unit tests' properties, and set by the same TEST_SEED and TEST_EFFORT. */
export function assertAsyncProperty(property, runs) {
  const { TEST_SEED = 1, TEST_EFFORT = 1 } = process.env;
  return fc.assert(property, { seed: Number(TEST_SEED), numRuns: runs * Number(TEST_EFFORT), unbiased: true });
}
