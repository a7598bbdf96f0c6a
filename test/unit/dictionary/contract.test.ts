import { Dictionary } from 'hotdict';
import { describe } from 'vitest';
import { describeDictionaryContract } from '../../support/contract/index.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';

describe.each(ENGINES)('engine %s', (engine) => {
  // Only the core stores each type of key in its own way.
  describe.each(engine === 'wasm' ? ['string', 'number', 'bigint'] : ['string'])('%s keys', (keyType) => {
    describeDictionaryContract((entries) => new Dictionary(entries, { engine }), { keyType, check: checkInvariants });
  });
});
