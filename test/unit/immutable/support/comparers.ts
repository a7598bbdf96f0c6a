import { EqualityComparer } from 'hotdict';

const { equals, getHashCode } = EqualityComparer.default;

export const CONSTANT_HASH = { equals, getHashCode: () => 7 };

/** One for each shape of trie. All agree with Map on which keys are the same. */
export const COMPARERS = {
  'the default comparer': undefined,
  'a constant hash': CONSTANT_HASH,
  'hashes that often collide': { equals, getHashCode: (key) => getHashCode(key) % 11 },
  'hashes that part only at the deepest levels': { equals, getHashCode: (key) => getHashCode(key) << 26 },
};
