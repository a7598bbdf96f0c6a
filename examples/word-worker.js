// A worker of top-words-parallel.js. It adds the words of each block it is sent to the shared dictionary.
import { parentPort, workerData } from 'node:worker_threads';
import { ConcurrentDictionary } from 'hotdict/concurrent';
import { countWords } from './count-words.js';

const counts = ConcurrentDictionary.attach(workerData);

parentPort.on('message', async (block) => {
  // Counting the block first takes one lock per distinct word, not one per occurrence.
  for (const [word, count] of await countWords([block])) counts.increment(word, count);
  parentPort.postMessage('ready');
});
parentPort.postMessage('ready');
