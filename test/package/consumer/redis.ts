// Compiled against the installed declarations, and never run.
import type { Dictionary, LookupResult } from 'hotdict';
import { type RedisClient, RedisDictionary, type RedisOptions } from 'hotdict/redis';

export async function use(client: RedisClient): Promise<unknown[]> {
  const counts = await RedisDictionary.open(client, 'counts', { keys: 'string', values: 'number' });
  const copy: Dictionary<string, number> = await counts.toDictionary();
  const removed: LookupResult<number> = await counts.tryRemove('a');
  const many: (number | undefined)[] = await counts.getMany(['a']);
  const updated: number = await counts.addOrUpdate('a', 1, async (key, old) => key.length + old);

  const options: RedisOptions<'bigint', 'bytes'> = { keys: 'bigint', values: 'bytes', shards: 4 };
  const blobs = await RedisDictionary.open(client, 'blobs', options);
  const entries: [bigint, Uint8Array][] = [];
  for await (const entry of blobs) entries.push(entry);

  const documents = await RedisDictionary.open(client, 'documents', { keys: 'number', values: 'json' });
  await documents.set(1, { tags: [] });

  // @ts-expect-error: the key has the wrong type
  await counts.get(1);
  // @ts-expect-error: the value has the wrong type
  await counts.set('a', 'one');
  // @ts-expect-error: the key type comes through the options
  await blobs.get(1);
  // @ts-expect-error: a JSON value is unknown
  const text: string = await documents.getItem(1);
  // @ts-expect-error: bytes are no key type
  await RedisDictionary.open(client, 'bad', { keys: 'bytes', values: 'number' });
  // @ts-expect-error: a URL is no client
  await RedisDictionary.open('redis://example.invalid', 'bad', options);

  return [copy, removed, many, updated, entries, text];
}
