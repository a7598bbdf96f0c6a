import { ArgumentError, Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertEntries } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { entriesOf, range } from '../../support/samples.ts';

const CHANGES = {
  clears: (dictionary) => dictionary.clear(),
  deletes: (dictionary) => dictionary.delete(5),
  'changes the kind of': (dictionary) => dictionary.set('text', 0.5),
  'runs a batch on': (dictionary) => dictionary.setMany(range(2000), range(2000)),
};

const withGetter = (items, get) => Object.defineProperty(items, 150, { get });
const arrayLike = (get) => withGetter({ ...range(300), length: 300 }, get);

describe.each(ENGINES)('on engine %s', (engine) => {
  const create = () => new Dictionary(entriesOf(Number, 100), { engine });

  describe.each(Object.entries(CHANGES))('a getter that %s the dictionary', (_, change) => {
    const changing = (dictionary) => () => {
      change(dictionary);
      return 150;
    };

    test.each(['keys', 'values'])('runs in its turn among array-like %s', (place) => {
      const [batched, single] = [create(), create()];
      const argumentsFor = (dictionary) => {
        const pair = [arrayLike(changing(dictionary)), range(300)];
        return place === 'keys' ? pair : pair.reverse();
      };
      batched.setMany(...argumentsFor(batched));
      const [keys, values] = argumentsFor(single);
      for (let i = 0; i < 300; i++) single.set(keys[i], values[i]);
      assertEntries(batched, single);
      checkInvariants(batched);
    });

    // A true array is read a chunk ahead, so only the later keys are certain.
    test('leaves a sound table from within a true array', () => {
      const dictionary = create();
      dictionary.setMany(withGetter(range(300), changing(dictionary)), range(300));
      checkInvariants(dictionary);
      expect(dictionary.getMany(range(300).slice(150))).toEqual(range(300).slice(150));
    });
  });

  test('an amount that stops being a number after the check is not added', () => {
    const dictionary = create();
    let reads = 0;
    const by = arrayLike(() => (reads++ === 0 ? 1 : 'text'));
    expect(() => dictionary.incrementMany(range(300), by)).toThrow(ArgumentError);
    expect(dictionary.size).toBe(150);
  });
});
