import type { Feed } from '../inputs/feeds.ts';
import type { Keys } from '../inputs/keys.ts';
import { privateCopy } from '../measure/private-copy.ts';
import type { Contender, Runner, Table } from '../workload.ts';

/** A table in which each key maps to its position. */
export function filled<T extends Pick<Table, 'set'>>(contender: Contender<T>, keys: Keys): T {
  const table = contender.create();
  for (let i = 0; i < keys.length; i++) table.set(keys[i], i);
  return table;
}

/** On each pass, runs a private copy of `loop` on `target()` and the feed's keys. */
export function feedRunner<T>(loop: (target: T, keys: Keys) => number, target: () => T, feed: Feed): Runner {
  const ownLoop = privateCopy(loop);
  return passRunner(feed, (keys) => ownLoop(target(), keys));
}

/** A `feedRunner` for a loop that returns nothing: `checksum` then reads what it left in the target. */
export function sampledRunner<T>(
  loop: (target: T, keys: Keys) => void,
  target: () => T,
  feed: Feed,
  checksum: (target: T, keys: Keys) => number,
): Runner {
  const ownLoop = privateCopy(loop);
  return passRunner(feed, (keys) => {
    const current = target();
    ownLoop(current, keys);
    return checksum(current, keys);
  });
}

function passRunner(feed: Feed, run: (keys: Keys) => number): Runner {
  let keys: Keys = [];
  return {
    prepare(pass) {
      keys = feed.keysFor(pass);
    },
    run: () => run(keys),
  };
}
