// A page is one bundle, so its workers run that same script, and are told which job to do.
import { ConcurrentDictionary } from 'hotdict/concurrent';

/** In a worker, does the job that the page names. In the page, reports what `scenario` returns. */
export async function start(jobs, scenario) {
  if (globalThis.document !== undefined) return globalThis.report(await scenario());
  globalThis.onmessage = ({ data: { job, handle, parameters } }) =>
    postMessage(jobs[job](ConcurrentDictionary.attach(handle), ...parameters));
}

export function spawn(job, { handle }, ...parameters) {
  const worker = new Worker('main.js', { type: 'module' });
  const result = new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  });
  worker.postMessage({ job, handle, parameters });
  return { worker, result };
}

export const sharedCounter = () => new Int32Array(new SharedArrayBuffer(4));

/** The main thread has to yield, or its workers never start. */
export async function until(isMet, pauseMs = 1) {
  do await new Promise((resolve) => setTimeout(resolve, pauseMs));
  while (!isMet());
}

/** Spins until `count` threads are here, so that their work overlaps. */
export function meet(gate, count) {
  Atomics.add(gate, 0, 1);
  while (Atomics.load(gate, 0) < count);
}

/** The main thread's `meet`, for use beside one worker. */
export async function meetWorker(gate) {
  await until(() => Atomics.load(gate, 0) > 0);
  meet(gate, 2);
}
