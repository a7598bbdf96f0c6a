import { Dictionary } from '../collections/dictionary.ts';
import type { Connection } from './connection.ts';
import { shardOf, type Wire } from './format.ts';

/** Bounds on one command of a batch, so that none keeps the server from its other clients for long. */
const FIELDS_PER_COMMAND = 512;
const BYTES_PER_COMMAND = 2 ** 20;
/** Shards worked on at once. Each has one command under way, which keeps a batch's writes to a key in order. */
const SHARDS_AT_ONCE = 32;
const SCAN_COUNT = '512';

type Page = [field: Uint8Array, value: Uint8Array][];

/** The Redis hashes of one dictionary. */
export class Shards {
  readonly #connection: Connection;
  readonly #keys: string[];

  constructor(connection: Connection, prefix: string, count: number) {
    this.#connection = connection;
    this.#keys = Array.from({ length: count }, (_, shard) => prefix + shard);
  }

  keyOf(field: Wire): string {
    return this.#keys[shardOf(field, this.#keys.length)];
  }

  /** Sends a command to every shard, and gives the sum of the replies. */
  async sumOverAll(command: string): Promise<number> {
    let sum = 0;
    await forEachAtOnce(this.#keys, async (key) => {
      const reply = await this.#connection.call(command, key);
      sum += Number(reply);
    });
    return sum;
  }

  /** Sends the fields, each with its value if there are any, to their shards. `take` gets the positions sent. */
  async sendBatch<Reply>(
    command: string,
    fields: Wire[],
    values: Wire[] | undefined,
    take?: (reply: Reply, positions: number[]) => void,
  ): Promise<void> {
    const positionsByKey = new Map<string, number[]>();
    fields.forEach((field, position) => {
      const key = this.keyOf(field);
      if (positionsByKey.get(key)?.push(position) === undefined) positionsByKey.set(key, [position]);
    });
    await forEachAtOnce([...positionsByKey], async ([key, positions]) => {
      for (let next = 0; next < positions.length; ) {
        const first = next;
        const parameters: Wire[] = [];
        for (
          let bytes = 0;
          next < positions.length && next - first < FIELDS_PER_COMMAND && bytes < BYTES_PER_COMMAND;
        ) {
          const position = positions[next++];
          parameters.push(fields[position]);
          if (values !== undefined) parameters.push(values[position]);
          bytes += fields[position].length + (values?.[position].length ?? 0);
        }
        const reply = await this.#connection.call<Reply>(command, key, ...parameters);
        take?.(reply, positions.slice(first, next));
      }
    });
  }

  /** Each field once, with its value. HSCAN may repeat fields, so those of the current shard are remembered. */
  async *scan(): AsyncGenerator<Page> {
    for (const key of this.#keys) {
      // A Set stops at 2^24 items, and a shard does not.
      const seen = new Dictionary<string, number>();
      try {
        const pages = yield* this.#scanUnseen(key, seen);
        // A cursor means something else to a restarted server or another node, which then skips fields in silence.
        const isShort = pages > 1 && seen.size < Number(await this.#connection.call('hlen', key));
        if (isShort) yield* this.#scanUnseen(key, seen);
      } finally {
        seen.dispose();
      }
    }
  }

  /** One pass over a shard. Returns the number of pages. */
  async *#scanUnseen(key: string, seen: Dictionary<string, number>): AsyncGenerator<Page, number> {
    // A cursor can pass 2^53, and so stays text.
    let cursor = '0';
    let pages = 0;
    do {
      const [next, items] = await this.#connection.call<[Buffer, Buffer[]]>('hscan', key, cursor, 'COUNT', SCAN_COUNT);
      cursor = next.toString();
      const page: Page = [];
      for (let i = 0; i < items.length; i += 2) {
        if (seen.tryAdd(items[i].toString('latin1'), 0)) page.push([items[i], items[i + 1]]);
      }
      pages++;
      yield page;
    } while (cursor !== '0');
    return pages;
  }
}

/** After a failure it starts nothing new, and rejects only once all that is under way has ended. */
async function forEachAtOnce<Item>(items: Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const lanes = Array.from({ length: Math.min(SHARDS_AT_ONCE, items.length) }, async () => {
    while (next < items.length && failures.length === 0)
      await work(items[next++]).catch((error) => failures.push(error));
  });
  await Promise.all(lanes);
  if (failures.length > 0) throw failures[0];
}
