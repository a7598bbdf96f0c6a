import fc from 'fast-check';
import { asNonGeneric, Dictionary, Hashtable, HybridDictionary, ListDictionary } from 'hotdict';
import { expect, test } from 'vitest';
import { toPair } from '../../support/assertions.ts';
import { assertProperty } from '../../support/property.ts';
import { KEYS } from '../../support/samples.ts';

const ACTIONS = [...Array(12).fill('set'), ...Array(5).fill('remove'), ...Array(5).fill('step'), 'clear'];
// The first two samples are null and undefined.
const keys = fc.integer({ min: 2, max: 22 }).map(KEYS.mixed);
const steps = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), keys, fc.nat()), { maxLength: 100, size: 'max' });

test.each(
  Object.entries({
    Hashtable: () => new Hashtable(),
    ListDictionary: () => new ListDictionary(),
    HybridDictionary: () => new HybridDictionary(),
    asNonGeneric: () => asNonGeneric(new Dictionary()),
  }),
)('%s and an open walk of it agree with a Map', (_, create) => {
  const property = fc.property(steps, (script) => {
    const [dictionary, model] = [create(), new Map()];
    let [walk, modelWalk] = [dictionary.keys(), model.keys()];
    for (const [action, key, value] of script) {
      if (action === 'set') {
        dictionary.setItem(key, value);
        model.set(key, value);
      } else if (action === 'remove') {
        dictionary.remove(key);
        model.delete(key);
      } else if (action === 'clear') {
        dictionary.clear();
        model.clear();
      } else {
        const step = modelWalk.next();
        expect(walk.next()).toEqual(step);
        if (step.done) [walk, modelWalk] = [dictionary.keys(), model.keys()];
      }
      expect([dictionary.count, dictionary.getItem(key)]).toEqual([model.size, model.get(key) ?? null]);
    }
    expect([...dictionary]).toEqual([...model].map(toPair));
  });
  assertProperty(property, 40);
});
