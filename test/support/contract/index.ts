// What every dictionary type promises, as suites to call inside a `describe`. See subject.ts for the traits.
import { describeBadArguments } from './bad-arguments.ts';
import { describeConversion } from './conversion.ts';
import { describeEnumerators } from './enumerators.ts';
import { describeEquality } from './equality.ts';
import { describeInvalidation } from './invalidation.ts';
import { describeIterators } from './iterators.ts';
import { describeLiveWalks } from './live-walks.ts';
import { describeNullKeys } from './null-keys.ts';
import { describePrinting } from './printing.ts';
import { describeReading } from './reading.ts';
import { subjectOf } from './subject.ts';
import { describeWriting } from './writing.ts';

/** The contract of IReadOnlyDictionary. `create(entries)` returns a new dictionary that holds those entries. */
export function describeReadOnlyContract(create, traits) {
  const subject = subjectOf(create, traits);
  describeReading(subject);
  describeIterators(subject);
  describeEnumerators(subject);
  describeConversion(subject);
  describePrinting(subject);
  describeEquality(subject);
  describeBadArguments(subject);
}

/** The contract of IDictionary, which includes the one above. */
export function describeDictionaryContract(create, traits) {
  describeReadOnlyContract(create, traits);
  const subject = subjectOf(create, traits);
  describeWriting(subject);
  describeNullKeys(subject);
  describeLiveWalks(subject);
  if (subject.failFast) describeInvalidation(subject);
}
