import { Dictionary } from 'hotdict';
import { ControlTable } from './control-table.ts';
import type { Contender } from './workload.ts';

export const nativeMap: Contender = { name: 'Map', create: () => new Map<unknown, number>() };

export const dictionary: Contender = { name: 'hotdict', create: () => new Dictionary<unknown, number>() };

export const jsEngineDictionary: Contender = {
  name: 'hotdict',
  create: () => new Dictionary<unknown, number>({ engine: 'js' }),
};

export function reservedDictionary(capacity: number): Contender {
  return { name: 'hotdict', create: () => new Dictionary<unknown, number>({ capacity }) };
}

export const control: Contender<ControlTable> = { name: 'control', create: () => new ControlTable() };
