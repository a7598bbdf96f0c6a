import { Dictionary } from 'hotdict';
import { expect, test } from 'vitest';

/** Distinct for distinct int32s, and scattered. */
const keyAt = (i) => Math.imul(i, 0x2545f491);

function nanosecondsEach(count, run) {
  const start = performance.now();
  run();
  return (((performance.now() - start) * 1e6) / count).toFixed(0);
}

function buildAndLookUp(size) {
  const dictionary = new Dictionary();
  let wrong = 0;
  const set = nanosecondsEach(size, () => {
    for (let i = 0; i < size; i++) dictionary.set(keyAt(i), i);
  });
  const get = nanosecondsEach(size, () => {
    for (let i = 0; i < size; i++) if (dictionary.get(keyAt(i)) !== i) wrong++;
  });
  const mib = Math.round(dictionary.stats().bytes / 2 ** 20);
  process.stdout.write(`${size} entries: set ${set} ns, get ${get} ns, ${mib} MiB\n`);
  expect([dictionary.size, wrong, dictionary.has(keyAt(size))]).toEqual([size, 0, false]);
  return dictionary;
}

test('100 million int32 entries fit, and refuse a key or value that needs JavaScript arrays', () => {
  buildAndLookUp(10e6).dispose();
  const dictionary = buildAndLookUp(100e6);
  expect(() => dictionary.set(keyAt(1), 'text')).toThrow(/at most 67108864 entries/);
  expect(() => dictionary.set('text', 1)).toThrow(/at most 67108864 entries/);
  expect([dictionary.size, dictionary.get(keyAt(1))]).toEqual([100e6, 1]);
});
