import { setTimeout } from 'node:timers/promises';

const SETTLING_ROUNDS = 3;
const SETTLING_MS = 50;

export function collect(): void {
  if (!globalThis.gc) throw new Error('Measuring memory needs node --expose-gc.');
  globalThis.gc();
}

/** One collection is not enough: finalizers run in a later task, and pages are given back by another thread. */
export async function settle(): Promise<void> {
  for (let round = 0; round < SETTLING_ROUNDS; round++) {
    collect();
    await setTimeout(SETTLING_MS);
  }
}
