import fc from 'fast-check';
import { KEYS } from '../../../support/samples.ts';

/** Two lists with repeats, from so few items that subsets and equal sets are common. */
export const twoLists = fc.constantFrom(KEYS.int32, KEYS.float64, KEYS.shortString, KEYS.mixed).chain((keyAt) => {
  const list = fc.array(fc.nat(5).map(keyAt), { maxLength: 10 });
  return fc.tuple(list, list);
});
