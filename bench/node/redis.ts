// The clients are imported on first use, so that they take no part in the other workloads.
import { spawnSync } from 'node:child_process';
import { type RedisClient, RedisDictionary } from 'hotdict/redis';
import { startServer } from '../../test/redis/support/servers.ts';
import type { RemoteTable } from '../scenarios/remote-calls.ts';
import type { ClientName, RedisHost } from '../workloads/redis.ts';

const HASH = 'bench';

/** A client, and its own commands on one hash. */
type Connected = Promise<{ client: RedisClient; hash: RemoteTable }>;

const fieldsOf = (keys: string[], values: string[]): Record<string, string> =>
  Object.fromEntries(keys.map((key, i) => [key, values[i]]));

const CONNECT: Record<ClientName, (url: string) => Connected> = {
  async redis(url) {
    const client = await (await import('redis')).createClient({ url }).connect();
    const hash: RemoteTable = {
      get: (key) => client.hGet(HASH, key),
      set: (key, value) => client.hSet(HASH, key, value),
      getMany: (keys) => client.hmGet(HASH, keys),
      setMany: (keys, values) => client.hSet(HASH, fieldsOf(keys, values)),
      close: () => client.close(),
    };
    return { client, hash };
  },
  async ioredis(url) {
    const client = new (await import('ioredis')).Redis(url);
    const hash: RemoteTable = {
      get: (key) => client.hget(HASH, key),
      set: (key, value) => client.hset(HASH, key, value),
      getMany: (keys) => client.hmget(HASH, ...keys),
      setMany: (keys, values) => client.hset(HASH, fieldsOf(keys, values)),
      close: () => client.quit(),
    };
    return { client, hash };
  },
};

async function openDictionary(url: string, name: ClientName, type: 'string' | 'json'): Promise<RemoteTable> {
  const { client, hash } = await CONNECT[name](url);
  const dictionary = await RedisDictionary.open(client, 'bench', { keys: 'string', values: type });
  return {
    get: (key) => dictionary.get(key),
    set: (key, value) => dictionary.set(key, value),
    getMany: (keys) => dictionary.getMany(keys),
    setMany: (keys, values) => dictionary.setMany(keys, values),
    close: hash.close,
  };
}

async function openKeyv(url: string): Promise<RemoteTable> {
  const keyv = (await import('@keyv/redis')).createKeyv(url, { throwOnErrors: true });
  return {
    get: (key) => keyv.get(key),
    set: (key, value) => keyv.set(key, value),
    getMany: (keys) => keyv.getMany(keys),
    setMany: (keys, values) => keyv.setMany(keys.map((key, i) => ({ key, value: values[i] }))),
    close: () => keyv.disconnect(),
  };
}

export const redisHost: RedisHost = {
  startServer,
  obstacle: () =>
    spawnSync('redis-server', ['--version']).error && 'redis-server is not on the PATH. Install Redis to run it.',
  dictionary: (client, values) => ({ name: 'hotdict', create: () => (url) => openDictionary(url, client, values) }),
  hash: (client) => ({ name: client, create: () => async (url) => (await CONNECT[client](url)).hash }),
  keyv: { name: 'keyv', create: () => openKeyv },
};
