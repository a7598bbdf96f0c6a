import assert from 'node:assert/strict';
import { Dictionary } from 'hotdict';
import { describe, test } from 'vitest';
import { assertEntries, assertHolds } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { entriesOf, range } from '../../support/samples.ts';

const ENTRIES = entriesOf((i) => i * 3, 30_000);
const isHole = (value) => value % 7 === 0;
const SURVIVORS = ENTRIES.filter(([, value]) => !isHole(value));

describe.each(ENGINES)('elementAt on engine %s, among holes', (engine) => {
  function withHoles() {
    const dictionary = new Dictionary(ENTRIES, { engine });
    dictionary.removeWhere(isHole);
    return dictionary;
  }

  test.each([
    ['counting up', range(SURVIVORS.length)],
    ['counting down', range(SURVIVORS.length).reverse()],
    ['jumping about', range(100).map((i) => (i * 7919) % SURVIVORS.length)],
  ])('gives each position when %s', (_, positions) => {
    const dictionary = withHoles();
    assertEntries(
      positions.map((position) => dictionary.elementAt(position)).map(({ key, value }) => [key, value]),
      positions.map((position) => SURVIVORS[position]),
    );
  });

  test('serves a loop that counts down and removes as it goes', () => {
    const dictionary = withHoles();
    for (let position = dictionary.count - 1; position >= 0; position--) {
      const { key, value } = dictionary.elementAt(position);
      assert.equal(key, SURVIVORS[position][0]);
      if (value % 5 !== 0) dictionary.remove(key);
    }
    assertHolds(
      dictionary,
      SURVIVORS.filter(([, value]) => value % 5 === 0),
    );
    checkInvariants(dictionary);
  });

  test('notices an entry removed before the position last asked for', () => {
    const dictionary = withHoles();
    for (const removed of range(50)) {
      assert.equal(dictionary.elementAt(100).key, SURVIVORS[100 + removed][0]);
      dictionary.remove(SURVIVORS[removed][0]);
    }
  });
});
