import { ImmutableDictionary, StringComparer } from 'hotdict';
import { describe } from 'vitest';
import { describeDictionaryContract, describeReadOnlyContract } from '../../support/contract/index.ts';
import { CONSTANT_HASH } from './support/comparers.ts';

describe.each([
  ['string keys', undefined, {}],
  ['number keys', undefined, { keyType: 'number' }],
  ['a constant hash', CONSTANT_HASH, {}],
  ['a StringComparer', StringComparer.ordinalIgnoreCase, { anyKey: false }],
])('%s', (_, comparer, ownTraits) => {
  const create = (entries) => new ImmutableDictionary(entries, { comparer });
  const traits = { order: 'none', ...ownTraits };
  describe('ImmutableDictionary', () => describeReadOnlyContract(create, traits));
  describe('its builder', () => describeDictionaryContract((entries) => create(entries).toBuilder(), traits));
});
