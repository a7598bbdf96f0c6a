import { ImmutableDictionary } from 'hotdict';
import { expect, test, vi } from 'vitest';
import { entriesOf, KEYS } from '../../support/samples.ts';
import { countNewNodes, nodesOf } from './support/nodes.ts';

/** Six levels of branches, a collision node and an entry. */
const LONGEST_PATH = 8;
const entries = entriesOf(KEYS.int32, 5000);
const [present] = entries[100];

test.each([
  ['add', 0.5],
  ['setItem', present],
  ['remove', present],
])('%s makes one path of nodes, hashes once and compares once at most', (name, key) => {
  const comparer = { equals: vi.fn((a, b) => a === b), getHashCode: vi.fn((key) => key * 2) };
  const before = new ImmutableDictionary(entries, { comparer });
  vi.clearAllMocks();
  const after = before[name](key, -1);
  expect(after).not.toBe(before);
  expect(countNewNodes(before, after)).toBeLessThanOrEqual(LONGEST_PATH);
  expect(comparer.getHashCode).toHaveBeenCalledOnce();
  expect(comparer.equals.mock.calls.length).toBeLessThanOrEqual(1);
});

test('a trip through a builder copies only what it changes', () => {
  const before = new ImmutableDictionary(entries);
  const after = before.toBuilder().set(present, -1).toImmutable();
  expect(after.get(present)).toBe(-1);
  expect(countNewNodes(before, after)).toBeLessThanOrEqual(LONGEST_PATH);
});

test('a trie edits its own branches in place, until it is forked', () => {
  const $trie = new ImmutableDictionary(entries).$trie.fork();
  function nodesMadeByOverwrite() {
    const old = nodesOf({ $trie });
    $trie.put($trie.lookUp(present), $trie.hashOf(present), present, -1);
    return [...nodesOf({ $trie })].filter((node) => !old.has(node)).length;
  }
  const path = nodesMadeByOverwrite();
  expect(path).toBeGreaterThan(1);
  expect(nodesMadeByOverwrite()).toBe(1);
  $trie.fork();
  expect(nodesMadeByOverwrite()).toBe(path);
});
