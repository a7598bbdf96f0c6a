// The second source is only iterated: a `has` of its own would know nothing of the comparer.

import { HashSet } from '../collections/hash-set.ts';
import type { ComparerOptions } from '../collections/options.ts';
import { readQueryOptions, requireIterable } from './arguments.ts';

/** The items without repeats, in order of first appearance. O(n). */
export function distinct<T>(source: Iterable<T>, options?: ComparerOptions<NoInfer<T>>): T[] {
  requireIterable('The source', source);
  return drain(new HashSet(source, readQueryOptions(options)));
}

/** The items of `first` that `second` lacks, in order and without repeats. O(n + m). */
export function except<T>(first: Iterable<T>, second: Iterable<T>, options?: ComparerOptions<NoInfer<T>>): T[] {
  requireIterable('The first source', first);
  requireIterable('The second source', second);
  const kept = new HashSet(first, readQueryOptions(options));
  for (const item of second) kept.delete(item);
  return drain(kept);
}

/** The items of `first` that `second` has too, in order and without repeats. O(n + m). */
export function intersect<T>(first: Iterable<T>, second: Iterable<T>, options?: ComparerOptions<NoInfer<T>>): T[] {
  requireIterable('The first source', first);
  requireIterable('The second source', second);
  const unmatched = new HashSet(first, readQueryOptions(options));
  const candidates = [...unmatched];
  for (const item of second) unmatched.delete(item);
  const shared = candidates.filter((item) => !unmatched.has(item));
  unmatched.clear();
  return shared;
}

/** Clearing hands linear memory back now, where dropping the set would leave that to a collection. */
function drain<T>(set: HashSet<T>): T[] {
  const items = [...set];
  set.clear();
  return items;
}
