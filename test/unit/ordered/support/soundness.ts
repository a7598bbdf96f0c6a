import assert from 'node:assert/strict';

/** Has sorted-btree check its own nodes and counts, which our writes must leave as the library would. */
export function checkTree(dictionary) {
  const { tree } = dictionary.$store;
  // The library's check takes NaN for a wrong key.
  if (!Number.isNaN(dictionary.first()?.key)) tree.checkValid();
  assert.equal(dictionary.size, tree.size);
}

/** Asserts that a walk, the positions and the keys of an OrderedDictionary agree. */
export function checkPositions(dictionary) {
  let index = 0;
  for (const [key, value] of dictionary) {
    assert.deepEqual(dictionary.getAt(index), { key, value });
    if (key !== null && key !== undefined) assert.equal(dictionary.indexOf(key), index);
    index++;
  }
  assert.equal(dictionary.size, index);
}
