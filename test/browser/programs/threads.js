import { ConcurrentDictionary, LockTimeoutError } from 'hotdict/concurrent';
import { meet, meetWorker, sharedCounter, spawn, until } from './workers.js';

const range = (length) => Array.from({ length }, (_, i) => i);
const textOf = (key) => `é😀 number ${key}`;

/** Its length and every byte follow from `mark`, so a mix of two writes shows. */
const blockOf = (mark) => new Uint8Array(20_000 + 100 * mark).fill(mark);
const isWhole = (block) => block.length === blockOf(block[0]).length && block.every((byte) => byte === block[0]);

export const jobs = {
  claim(owners, gate, workers, id) {
    // Meeting within the factory makes every worker find the key absent.
    return owners.getOrAdd('owner', () => {
      meet(gate, workers);
      return id;
    });
  },
  fill(texts, gate, written, size) {
    meet(gate, 2);
    for (let key = 0; key < size; key++) {
      texts.set(textOf(key), textOf(-key));
      Atomics.store(written, 0, key + 1);
    }
  },
  overwrite(blocks, writes, size) {
    const samples = range(251).map(blockOf);
    for (let i = 0; ; i++) {
      blocks.set(i % size, samples[i % samples.length]);
      Atomics.add(writes, 0, 1);
    }
  },
  increment(counts, gate, key, times) {
    meet(gate, 2);
    for (let i = 0; i < times; i++) counts.increment(key);
  },
};

export async function raceToAdd(ids) {
  const owners = new ConcurrentDictionary({ keys: 'string', values: 'number' });
  const gate = sharedCounter();
  const got = await Promise.all(ids.map((id) => spawn('claim', owners, gate, ids.length, id).result));
  return { got, stored: owners.get('owner') };
}

export async function readDuringGrowth(size) {
  const texts = new ConcurrentDictionary({ keys: 'string', values: 'string' });
  const [gate, written] = [sharedCounter(), sharedCounter()];
  const isRight = (key) => texts.get(textOf(key)) === textOf(-key);
  const { result } = spawn('fill', texts, gate, written, size);
  await meetWorker(gate);
  let misses = 0;
  for (let count = 0; count < size; ) {
    count = Atomics.load(written, 0);
    if (count > 0 && !(isRight(count - 1) && isRight(count >> 1))) misses++;
  }
  await result;
  return { misses, found: range(size).filter(isRight).length, count: texts.count };
}

function outcomeOf(call) {
  try {
    call();
    return 'done';
  } catch (error) {
    return error instanceof LockTimeoutError ? 'timed out' : String(error);
  }
}

export async function terminateWriter(size) {
  const blocks = new ConcurrentDictionary({ keys: 'number', values: 'bytes', lockTimeoutMs: 100 });
  const writes = sharedCounter();
  const { worker } = spawn('overwrite', blocks, writes, size);
  await until(() => Atomics.load(writes, 0) >= size);
  worker.terminate();
  // Chromium lets a busy worker run on for a while, and has no event for its end.
  let seen = -1;
  await until(() => {
    const before = seen;
    seen = Atomics.load(writes, 0);
    return seen === before;
  }, 300);
  const countWhole = () => [...blocks.values()].filter(isWhole).length;
  const wholeBefore = countWhole();
  const outcomes = range(size).map((key) => outcomeOf(() => blocks.set(key, blockOf(key))));
  outcomes.push(outcomeOf(() => blocks.toArray()));
  return { wholeBefore, wholeAfter: countWhole(), outcomes };
}

export async function incrementBesideWorker(key, times) {
  const counts = new ConcurrentDictionary({ keys: 'string', values: 'number' });
  const gate = sharedCounter();
  const { result } = spawn('increment', counts, gate, key, times);
  await meetWorker(gate);
  for (let i = 0; i < times; i++) counts.increment(key);
  await result;
  return counts.toArray();
}
