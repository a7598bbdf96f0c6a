import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { ConcurrentDictionary, type ConcurrentHandle } from 'hotdict/concurrent';
import { Share, type SharedTable, type Traffic } from '../../scenarios/shared-traffic.ts';
import { connectToMap } from './messaged-map.ts';
import { SharedMap } from './shared-map.ts';

export type Access =
  { handle: ConcurrentHandle<'string', Traffic['values']> } | { sharedMap: SharedTable } | { port: MessagePort };

export interface Assignment {
  access: Access;
  traffic: Traffic;
  thread: number;
  threads: number;
}

/** A number prepares that pass. The reply to 'run' is the checksum. */
export type Order = number | 'run';

function passOver(access: Access, share: Share): () => number | Promise<number> {
  if ('port' in access) {
    const remote = connectToMap(access.port);
    return () => share.runAwaiting(remote);
  }
  // Cloning drops a SharedMap's prototype, and its documentation has each worker put that back.
  const table: SharedTable =
    'handle' in access
      ? ConcurrentDictionary.attach(access.handle)
      : Object.setPrototypeOf(access.sharedMap, SharedMap.prototype);
  return () => share.run(table);
}

const { access, traffic, thread, threads }: Assignment = workerData;
const share = new Share(traffic, thread, threads);
const run = passOver(access, share);
const parent = parentPort as MessagePort;
parent.on('message', async (order: Order) => parent.postMessage(order === 'run' ? await run() : share.prepare(order)));
