// Calls to a table on a server. Each row has a server of its own, which both contenders use.
import { shortStrings } from '../inputs/keys.ts';
import { randomBelow } from '../inputs/random.ts';
import { privateCopy } from '../measure/private-copy.ts';
import type { Scenario } from '../workload.ts';

export interface RemoteTable {
  get(key: string): Promise<unknown>;
  set(key: string, value: string): Promise<unknown>;
  getMany(keys: string[]): Promise<unknown[]>;
  setMany(keys: string[], values: string[]): Promise<unknown>;
  close(): unknown;
}

export type Connect = (url: string) => Promise<RemoteTable>;
export type StartServer = () => Promise<{ url: string; stop(): Promise<void> }>;

/** Makes one pass, and gives a checksum of what it read. */
export type Loop = (table: RemoteTable, keys: string[], values: string[], atOnce: number) => Promise<number>;

const SIZE = 20_000;
const OPERATIONS = 1_000;

export const getEach: Loop = async (table, keys, _values, atOnce) => {
  let next = 0;
  let sum = 0;
  const caller = async (): Promise<void> => {
    while (next < keys.length) {
      const value = await table.get(keys[next++]);
      sum += Number(value);
    }
  };
  await Promise.all(Array.from({ length: atOnce }, caller));
  return sum;
};

export const setEach: Loop = async (table, keys, values, atOnce) => {
  let next = 0;
  const caller = async (): Promise<void> => {
    for (let i = next++; i < keys.length; i = next++) await table.set(keys[i], values[i]);
  };
  await Promise.all(Array.from({ length: atOnce }, caller));
  return Number(await table.get(keys[0]));
};

export const getBatch: Loop = async (table, keys) =>
  (await table.getMany(keys)).reduce((sum: number, value) => sum + Number(value), 0);

export const setBatch: Loop = async (table, keys, values) => {
  await table.setMany(keys, values);
  return Number(await table.get(keys[0]));
};

export function remoteCalls(startServer: StartServer, loop: Loop, atOnce: number = 1): Scenario<Connect> {
  const allKeys = shortStrings(SIZE);
  let server: Awaited<ReturnType<StartServer>>;
  return {
    size: SIZE,
    operations: OPERATIONS,
    async setUp() {
      server = await startServer();
    },
    async start({ create }) {
      const table = await create()(server.url);
      await table.setMany(allKeys, Array.from(allKeys.keys(), String));
      const ownLoop = privateCopy(loop);
      let keys: string[] = [];
      let values: string[] = [];
      return {
        prepare(pass) {
          const serials = Array.from({ length: OPERATIONS }, (_, i) => randomBelow(SIZE, pass * OPERATIONS + i));
          keys = serials.map((serial) => allKeys[serial]);
          // New in each pass, so that a write that was lost changes the checksum.
          values = serials.map((serial) => String(serial + pass + 1));
        },
        run: () => ownLoop(table, keys, values, atOnce),
        stop: async () => void (await table.close()),
      };
    },
    tearDown: () => server.stop(),
  };
}
