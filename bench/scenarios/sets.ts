import { givenOrder, randomOrder, repeatsToFillPass } from '../inputs/feeds.ts';
import type { Keys } from '../inputs/keys.ts';
import type { Scenario } from '../workload.ts';
import { feedRunner } from './runner.ts';

export interface ItemSet {
  readonly size: number;
  add(item: unknown): unknown;
  has(item: unknown): boolean;
}

/** `add` into new sets, each of `size` items of its own. */
export function setBuilding(makeItems: (count: number) => Keys, size: number): Scenario<ItemSet> {
  const feed = givenOrder(makeItems(size * repeatsToFillPass(size)));
  return {
    size,
    operations: feed.length,
    start: ({ create }) => feedRunner(buildSets, () => ({ create, size }), feed),
  };
}

/** `has` on a set of `items`, which is asked for them in random order. */
export function membership(items: Keys): Scenario<ItemSet> {
  const feed = randomOrder(items);
  return {
    size: items.length,
    operations: feed.length,
    start({ create }) {
      const set = create();
      for (const item of items) set.add(item);
      return feedRunner(countPresent, () => set, feed);
    },
  };
}

function buildSets({ create, size }: { create: () => ItemSet; size: number }, items: Keys): number {
  let sum = 0;
  for (let start = 0; start < items.length; start += size) {
    const set = create();
    for (let i = 0; i < size; i++) set.add(items[start + i]);
    sum += set.size;
  }
  return sum;
}

function countPresent(set: ItemSet, items: Keys): number {
  let count = 0;
  for (let i = 0; i < items.length; i++) if (set.has(items[i])) count++;
  return count;
}
