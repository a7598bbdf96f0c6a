// The entry point of a process that answers one request, given as its argument, on stdout.
import type { ProbeRequest } from '../../memory/probe.ts';
import { ENTRY_KINDS, SIDES } from '../../memory/workloads.ts';
import { measureGrowth } from './growth.ts';
import { measurePauses } from './pauses.ts';

const { measure, entries, side, size }: ProbeRequest = JSON.parse(process.argv[2]);
const measureTable = { growth: measureGrowth, pause: measurePauses }[measure];
console.log(JSON.stringify(await measureTable(SIDES[side], ENTRY_KINDS[entries], size)));
