import type { Workload } from '../workload.ts';
import { againstControl } from './against-control.ts';
import { iteration } from './iteration.ts';
import { numberLookups } from './number-lookups.ts';
import { type Corpus, realData } from './real-data.ts';
import { stringAndObjectLookups } from './string-and-object-lookups.ts';
import { writes } from './writes.ts';

/** Every workload of the grid, in the order of the report. */
export function allWorkloads(corpus: Corpus): Workload<unknown>[] {
  return [...numberLookups, ...stringAndObjectLookups, ...writes, ...iteration, ...realData(corpus), ...againstControl];
}
