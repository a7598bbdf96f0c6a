import type { Workload } from '../workload.ts';

export const sorted: Workload[] = [];
