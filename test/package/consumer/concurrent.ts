// Compiled against the installed declarations, and never run.
import type { IDictionary } from 'hotdict';
import {
  ConcurrentDictionary,
  type ConcurrentHandle,
  type ConcurrentOptions,
  LockTimeoutError,
} from 'hotdict/concurrent';

const counts = new ConcurrentDictionary({ keys: 'string', values: 'number' });
export const asInterface: IDictionary<string, number> = counts;
export const asMap: Map<string, number> = counts;
export const entries: [string, number][] = counts.toArray();
export const updated: number = counts.addOrUpdate('a', 1, (key, old) => key.length + old);

const handle: ConcurrentHandle<'string', 'number'> = counts.handle;
const attached = ConcurrentDictionary.attach(handle);
export const attachedAsInterface: IDictionary<string, number> = attached;

const options: ConcurrentOptions<'bigint', 'bytes'> = { keys: 'bigint', values: 'bytes', lockTimeoutMs: 10 };
const blobs = ConcurrentDictionary.attach(new ConcurrentDictionary(options).handle);
export const blobEntries: [bigint, Uint8Array][] = [...blobs];

const documents = new ConcurrentDictionary({ keys: 'number', values: 'json' }).set(1, { tags: [] });
export const timeout: Error = new LockTimeoutError('late');

// @ts-expect-error: the key has the wrong type
counts.get(1);
// @ts-expect-error: the value has the wrong type
counts.set('a', 'one');
// @ts-expect-error: the key type comes through the handle
blobs.get(1);
// @ts-expect-error: the value type comes through the handle
attached.set('a', 1n);
// @ts-expect-error: a JSON value is unknown
export const text: string = documents.getItem(1);
// @ts-expect-error: the handle is of other types
export const otherHandle: ConcurrentHandle<'number', 'number'> = counts.handle;
// @ts-expect-error: bytes are no key type
new ConcurrentDictionary({ keys: 'bytes', values: 'number' });
