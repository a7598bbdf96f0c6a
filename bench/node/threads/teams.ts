import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ConcurrentDictionary } from 'hotdict/concurrent';
import { fill, type Team, type Traffic, type Value } from '../../scenarios/shared-traffic.ts';
import type { Contender } from '../../workload.ts';
import type { Teams } from '../../workloads/threads.ts';
import { serveMap } from './messaged-map.ts';
import { SharedMap } from './shared-map.ts';
import type { Access, Assignment, Order } from './traffic-worker.ts';

/** scripts/run-bench.js bundles it beside the bundle that this file is part of. */
const WORKER_URL = new URL('./traffic-worker.js', import.meta.url);

// sharedmap cannot grow, and slows down as it fills. Its sizes are in code units, with room for a terminator.
const SLOTS_PER_ENTRY = 4;
const KEY_UNITS = 16;
const VALUE_UNITS = 12;

export const teams: Teams = {
  concurrent: (threads) =>
    team('hotdict', threads, (traffic) => {
      const table = new ConcurrentDictionary({ keys: 'string', values: traffic.values });
      fill(table, traffic);
      return () => ({ handle: table.handle });
    }),
  sharedMap: (threads) =>
    team('sharedmap', threads, (traffic) => {
      const sharedMap = new SharedMap(traffic.size * SLOTS_PER_ENTRY, KEY_UNITS, VALUE_UNITS);
      fill(sharedMap, traffic);
      return () => ({ sharedMap });
    }),
  messagedMap: (threads) =>
    team('postMessage', threads, (traffic) => {
      const map = new Map<string, Value>();
      fill(map, traffic);
      return () => ({ port: serveMap(map) });
    }),
};

/** `build` fills a table, and returns what gives each thread its access. */
function team(name: string, threads: number, build: (traffic: Traffic) => () => Access): Contender<Team> {
  const start: Team = async (traffic) => {
    const grantAccess = build(traffic);
    const workers = Array.from({ length: threads }, (_, thread) =>
      startWorker({ access: grantAccess(), traffic, thread, threads }),
    );
    const askAll = (order: Order): Promise<number[]> => Promise.all(workers.map((worker) => ask(worker, order)));
    return {
      prepare: async (pass) => void (await askAll(pass)),
      run: async () => (await askAll('run')).reduce((total, sum) => (total + sum) | 0),
      stop: async () => void (await Promise.all(workers.map((worker) => worker.terminate()))),
    };
  };
  return { name, create: () => start };
}

function startWorker(workerData: Assignment): Worker {
  const { access } = workerData;
  return new Worker(WORKER_URL, { workerData, transferList: 'port' in access ? [access.port] : [] });
}

async function ask(worker: Worker, order: Order): Promise<number> {
  worker.postMessage(order);
  const [reply] = await once(worker, 'message');
  return reply;
}
