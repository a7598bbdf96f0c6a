import { expect, test } from 'vitest';
import { int32Keys } from '../../../bench/inputs/keys.ts';
import { hugePeers } from '../../../bench/node/huge-peers.ts';
import { filled } from '../../../bench/scenarios/runner.ts';

test.each([hugePeers.largeMap, hugePeers.ronomon({ elementsMax: 5_000 })])('$name answers as a Map would', (peer) => {
  const [absent, ...keys] = int32Keys(5_001);
  const table = filled(peer, keys);
  expect(table.size).toBe(keys.length);
  expect(keys.map((key) => table.get(key))).toEqual([...keys.keys()]);
  expect(table.get(absent)).toBeUndefined();
});
