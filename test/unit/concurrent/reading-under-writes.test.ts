import { expect, test } from 'vitest';
import { withConstantHash } from '../../support/internals.ts';
import { range } from '../../support/samples.ts';
import { CLOCK } from './support/control.js';
import { create, memoryBytes } from './support/dictionaries.ts';
import { isWhole, keyAt, twinKeyAt, valueFor } from './support/entries.js';
import { runWorkers, startWorkers } from './support/threads.ts';

/** Calls `read` at least `reads` times, and until two workers have made `writes` steps meanwhile. */
async function readDuring(dictionary, job, { reads, writes }, read) {
  const workers = startWorkers(dictionary, [job, job]);
  await workers.started();
  const last = workers.read(CLOCK) + writes;
  for (let round = 0; round < reads || workers.read(CLOCK) < last; round++) {
    read(round);
    // A worker that fails stops the clock, which only the event loop can tell.
    if (round % reads === 0) await workers.reach(CLOCK, workers.read(CLOCK) + 1);
  }
  await workers.stop();
}

test('a reader that attached before the table grew finds every key', async () => {
  const dictionary = create('string', 'string');
  const before = memoryBytes(dictionary);
  const [, missed] = await runWorkers(dictionary, [
    ['addInOrder', 20_000],
    ['followAdds', 20_000],
  ]);
  expect(missed).toEqual([]);
  // This thread has not touched the memory since it was one page long.
  expect(range(20_000).filter((i) => dictionary.get(keyAt(i)) !== valueFor(keyAt(i), i))).toEqual([]);
  expect(memoryBytes(dictionary)).toBeGreaterThan(before * 100);
});

test('no value is torn while others overwrite, delete and clear', async () => {
  const dictionary = create('string', 'string');
  const torn = [];
  let found = 0;
  await readDuring(dictionary, ['churn', { keys: 8, clearEvery: 200 }], { reads: 50_000, writes: 100_000 }, (round) => {
    const key = keyAt(round % 8);
    for (const entry of round % 500 === 0 ? dictionary : [[key, dictionary.get(key)]]) {
      if (entry[1] === undefined) continue;
      found++;
      if (!isWhole(...entry)) torn.push(entry);
    }
  });
  expect(torn).toEqual([]);
  expect(found).toBeGreaterThan(0);
});

test('a long key is found while others that share its cell come and go before it', async () => {
  const dictionary = withConstantHash(() => create('string', 'number'));
  for (const i of range(4)) dictionary.set(twinKeyAt(i), i);
  const stable = twinKeyAt(3);
  let misses = 0;
  await readDuring(dictionary, ['churnTwins', 3], { reads: 50_000, writes: 200_000 }, () => {
    if (dictionary.get(stable) !== 3 || !dictionary.has(stable)) misses++;
  });
  expect(misses).toBe(0);
});

test('a walk under churn gives each stable key once, and no key twice', async () => {
  const dictionary = create('string', 'string');
  const stable = range(300).map(keyAt);
  for (const key of stable) dictionary.set(key, valueFor(key, 0));
  await readDuring(dictionary, ['churn', { keys: 3000, stable: 300 }], { reads: 20, writes: 60_000 }, () => {
    const entries = [...dictionary];
    const walked = new Map(entries);
    expect(walked.size).toBe(entries.length);
    expect(stable.filter((key) => !walked.has(key))).toEqual([]);
    expect(entries.filter((entry) => !isWhole(...entry))).toEqual([]);
  });
});

test('count and toArray see one instant', async () => {
  const dictionary = create('string', 'number').set('0/0', 0).set('1/0', 1);
  await readDuring(dictionary, ['moveToken'], { reads: 300, writes: 20_000 }, () => {
    expect(dictionary.count).toBeOneOf([2, 3, 4]);
    expect(
      dictionary
        .toArray()
        .map(([, id]) => id)
        .sort()
        .join(''),
    ).toMatch(/^00?11?$/);
  });
  expect(dictionary.count).toBe(2);
});
