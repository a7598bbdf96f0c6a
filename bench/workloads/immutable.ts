import type { Workload } from '../workload.ts';

export const immutable: Workload[] = [];
