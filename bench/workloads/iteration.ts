import { int32Keys } from '../inputs/keys.ts';
import { walks, withForEach, withForOf } from '../scenarios/walks.ts';
import type { Workload } from '../workload.ts';

export const iteration: Workload[] = [
  {
    name: 'walk-for-of',
    summary: 'one entry of a for…of loop, int32 keys',
    floor: 0.85,
    aim: 1.5,
    scenario: (size) => walks(int32Keys(size), withForOf),
  },
  {
    name: 'walk-for-each',
    summary: 'one entry of forEach, int32 keys',
    floor: 0.85,
    aim: 1.5,
    scenario: (size) => walks(int32Keys(size), withForEach),
  },
];
