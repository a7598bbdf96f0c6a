// What differs between the clients of `redis` and `ioredis`.

import { describe } from '../describe.ts';
import { ArgumentError, NotSupportedError } from '../errors.ts';
import type { Wire } from './format.ts';

/** A connected client of `redis` or `ioredis`, for a single server or a cluster. */
export interface RedisClient {
  /** The client's own way to send a command. */
  sendCommand(...parameters: never[]): unknown;
}

/** Sends the command `[...before, key, ...after]`, which concerns that key only. Bulk replies come back as bytes. */
export type Send = (before: string[], key: string, after: Wire[]) => Promise<unknown>;

interface IoRedis {
  callBuffer(...command: Wire[]): Promise<unknown>;
  sendCommand(command: unknown): unknown;
  options?: { enableAutoPipelining?: boolean };
}

interface NodeRedis {
  sendCommand(...parameters: unknown[]): Promise<unknown>;
  withTypeMapping?(mapping: object): NodeRedis;
  masters?: unknown;
  getSentinelNode?: unknown;
  _self?: { _keyPrefix?: Wire };
}

/** The byte that marks a bulk string in Redis's protocol. */
const BULK_STRING = 36;

export function senderFor(client: RedisClient): Send {
  if (typeof (client as IoRedis).callBuffer === 'function') return ioRedisSender(client as IoRedis);
  if (typeof client.sendCommand === 'function') return nodeRedisSender(client as NodeRedis);
  throw new ArgumentError(`The client must come from the package redis or ioredis, and ${describe(client)} does not.`);
}

function ioRedisSender(client: IoRedis): Send {
  const direct = client.options?.enableAutoPipelining ? withoutAutoPipelining(client) : client;
  return (before, key, after) => direct.callBuffer(...before, key, ...after);
}

/**
 * A view of the client that sends each command by itself. An automatic pipeline follows no MOVED or ASK once one of its
 * writes has succeeded, and in ioredis 5 it loses the name of a command given to `callBuffer`.
 */
function withoutAutoPipelining(client: IoRedis): IoRedis {
  return Object.create(client, {
    options: { value: { ...client.options, enableAutoPipelining: false } },
    sendCommand: { value: (command: unknown) => client.sendCommand(command) },
  });
}

function nodeRedisSender(client: NodeRedis): Send {
  if (client.getSentinelNode !== undefined) {
    throw new NotSupportedError("The Sentinel client of redis is not supported. Use ioredis's, or a plain client.");
  }
  const typeMapping = { [BULK_STRING]: Buffer };
  const view = client.withTypeMapping?.(typeMapping) ?? client;
  const isCluster = client.masters !== undefined;
  // `sendCommand` ignores the option keyPrefix, which ioredis applies. A cluster or pool shows it nowhere but here.
  const prefix = client._self?._keyPrefix ?? '';
  const send = (key: Wire, command: Wire[], options?: object) =>
    // No command is marked read-only, since a replica could answer with a stale value.
    isCluster ? view.sendCommand(key, false, command, options) : view.sendCommand(command, options);

  // Options on each call double its cost, but redis 5 ignores the view's. The metadata's GET shows which this is.
  let options: object | undefined = { typeMapping };
  const probe = async (key: Wire, command: Wire[]) => {
    const reply = await send(key, command);
    if (reply instanceof Buffer) options = undefined;
    return typeof reply === 'string' ? Buffer.from(reply) : reply;
  };
  return (before, bareKey, after) => {
    const key = typeof prefix === 'string' ? prefix + bareKey : Buffer.concat([prefix, Buffer.from(bareKey)]);
    const command = [...before, key, ...after];
    return before[0] === 'get' ? probe(key, command) : send(key, command, options);
  };
}
