import type { Workload } from '../workload.ts';

export const comparers: Workload[] = [];
