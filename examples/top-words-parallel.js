// Several workers count the words of a file into one dictionary: node examples/top-words-parallel.js FILE [HOW_MANY]
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { orderBy } from 'hotdict';
import { ConcurrentDictionary } from 'hotdict/concurrent';
import { printTopWords } from './print-top-words.js';
import { wordBlocks } from './word-blocks.js';

const WORKERS = 4;

async function countInWorkers(chunks) {
  const counts = new ConcurrentDictionary({ keys: 'string', values: 'number' });
  const blocks = wordBlocks(chunks);
  await Promise.all(Array.from({ length: WORKERS }, () => feedWorker(counts.handle, blocks)));
  // The dictionary has no order, so this settles ties the same way in every run.
  return orderBy(counts, ([word]) => word);
}

/** A worker gets its next block only when it asks, so the file never piles up in messages. */
async function feedWorker(handle, blocks) {
  const worker = new Worker(new URL('word-worker.js', import.meta.url), { workerData: handle });
  try {
    await once(worker, 'message');
    for await (const block of blocks) {
      worker.postMessage(block);
      await once(worker, 'message');
    }
  } finally {
    await worker.terminate();
  }
}

await printTopWords('top-words-parallel', countInWorkers);
