import { asNonGeneric, Bijection, Dictionary, Hashtable, HybridDictionary, ListDictionary } from 'hotdict';
import { describe } from 'vitest';
import { ThreeSlots } from '../../../examples/three-slots.js';
import { range } from '../../support/samples.ts';
import { ownDictionary } from '../wrappers/support/sources.ts';
import { describeNonGenericContract } from './support/contract.ts';

function hashedHybrid() {
  const hybrid = new HybridDictionary(range(9).map((i) => [i, i]));
  for (const key of hybrid.keys()) hybrid.remove(key);
  return hybrid;
}

describe.each(
  Object.entries({
    Hashtable: () => new Hashtable(),
    'Hashtable on the core': () => new Hashtable({ engine: 'wasm' }),
    ListDictionary: () => new ListDictionary(),
    'HybridDictionary as a list': () => new HybridDictionary(),
    'HybridDictionary as a hash table': hashedHybrid,
    'a view of a Dictionary': () => asNonGeneric(new Dictionary()),
    'a view of a Bijection': () => asNonGeneric(new Bijection()),
    'a view of a Map': () => asNonGeneric(new Map()),
    "a view of a user's dictionary": () => asNonGeneric(ownDictionary()),
    'the three-slot example': () => new ThreeSlots(),
  }),
)('%s', (_, create) => describeNonGenericContract(create));
