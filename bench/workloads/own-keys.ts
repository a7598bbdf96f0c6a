import type { Feed } from '../inputs/feeds.ts';
import { fresh, givenOrder, randomOrder } from '../inputs/feeds.ts';
import { distinct } from '../inputs/keys.ts';
import type { KeysFile } from '../inputs/keys-file.ts';
import { building } from '../scenarios/building.ts';
import { counting } from '../scenarios/counting.ts';
import { lookups } from '../scenarios/lookups.ts';
import type { Workload } from '../workload.ts';

/** The workloads for a user's file of keys. */
export function ownKeys({ kind, keys }: KeysFile): Workload[] {
  const stored = distinct(keys);
  const isText = kind === 'text';
  const asParsed = (feed: Feed) => (isText ? fresh(feed) : feed);
  const yourKeys = isText ? 'your keys, newly decoded' : 'your keys';

  const workloads: Workload[] = [
    {
      name: 'keys-set',
      summary: `set from empty, ${yourKeys}`,
      ownSize: true,
      scenario: () => building(stored.length, asParsed(givenOrder(stored))),
    },
    {
      name: 'keys-count',
      summary: `count ${yourKeys}, in the order of the file`,
      ownSize: true,
      scenario: () => counting(stored.length, asParsed(givenOrder(keys))),
    },
    {
      name: 'keys-get',
      summary: `get, ${yourKeys}`,
      ownSize: true,
      scenario: () => lookups(stored, asParsed(randomOrder(keys))),
    },
  ];
  if (isText) {
    workloads.push({
      name: 'keys-held-get',
      summary: 'get, the stored instances of your keys',
      ownSize: true,
      scenario: () => lookups(stored),
    });
  }
  return workloads;
}
