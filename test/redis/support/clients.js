// Plain JavaScript, because the racing processes load it too.

import { Cluster, Redis } from 'ioredis';
import { createClient, createCluster } from 'redis';

export const PACKAGES = ['redis', 'ioredis'];

/** A ready client of one package for a server or a cluster, and the way to close it. */
export async function connect(from, target, options = {}) {
  const { host, port } = target.nodes?.[0] ?? target;
  let client;
  if (from === 'redis') {
    const address = { socket: { host, port } };
    client = target.nodes
      ? createCluster({ rootNodes: [address], ...options })
      : createClient({ ...address, ...options });
  } else {
    const settings = { lazyConnect: true, ...options };
    client = target.nodes ? new Cluster([{ host, port }], settings) : new Redis({ host, port, ...settings });
  }
  // Tests take servers down on purpose, and judge by what the calls give.
  client.on('error', () => {});
  await client.connect();
  return { client, close: () => (from === 'redis' ? client.destroy() : client.disconnect()) };
}
