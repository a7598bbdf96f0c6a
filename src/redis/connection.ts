import { createHash } from 'node:crypto';
import { describe } from '../describe.ts';
import { ArgumentError } from '../errors.ts';
import type { Wire } from './format.ts';

/** A connected client of `redis` or `ioredis`, for a single server or a cluster. */
export interface RedisClient {
  sendCommand(...parameters: never[]): unknown;
}

/** Sends a command that concerns one key. Bulk replies come back as bytes. */
type Send = (key: string, command: Wire[]) => Promise<unknown>;

interface AnyClient {
  callBuffer?(...command: Wire[]): Promise<unknown>;
  sendCommand?(...parameters: unknown[]): Promise<unknown>;
  masters?: unknown;
}

/** The byte that marks a bulk string in Redis's protocol. */
const BULK_STRING = 36;

function senderFor(client: AnyClient | undefined): Send {
  if (typeof client?.callBuffer === 'function') {
    const ioredis = client as Required<AnyClient>;
    return (_key, command) => ioredis.callBuffer(...command);
  }
  if (typeof client?.sendCommand !== 'function') {
    throw new ArgumentError(
      `The client must come from the package redis or ioredis, and ${describe(client)} does not.`,
    );
  }
  const redis = client as Required<AnyClient>;
  const options = { typeMapping: { [BULK_STRING]: Buffer } };
  // No command is marked read-only, since a replica could answer with a stale value.
  if (redis.masters !== undefined) return (key, command) => redis.sendCommand(key, false, command, options);
  return (_key, command) => redis.sendCommand(command, options);
}

const digests = /* @__PURE__ */ new Map<string, string>();

/** The one way of talking to Redis, whichever client the user has. */
export class Connection {
  readonly #send: Send;

  constructor(client: RedisClient) {
    this.#send = senderFor(client as AnyClient);
  }

  call<Reply>(name: string, key: string, ...parameters: Wire[]): Promise<Reply> {
    return this.#send(key, [name, key, ...parameters]) as Promise<Reply>;
  }

  /** A server that lacks the script has not run it, so sending its text next is safe, and loads it too. */
  async run<Reply>(script: string, key: string, ...parameters: Wire[]): Promise<Reply> {
    const digest = digests.get(script) ?? createHash('sha1').update(script).digest('hex');
    digests.set(script, digest);
    try {
      return (await this.#send(key, ['evalsha', digest, '1', key, ...parameters])) as Reply;
    } catch (error) {
      if (!(error instanceof Error && error.message.startsWith('NOSCRIPT'))) throw error;
      return (await this.#send(key, ['eval', script, '1', key, ...parameters])) as Reply;
    }
  }
}
