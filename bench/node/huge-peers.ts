import { Buffer } from 'node:buffer';
import { createRequire } from 'node:module';
import type { BuiltTable } from '../scenarios/building.ts';
import type { HugePeers } from '../workloads/huge-tables.ts';

interface BinaryTable {
  readonly length: number;
  get(key: Buffer, keyOffset: number, value: Buffer, valueOffset: number): 0 | 1;
  set(key: Buffer, keyOffset: number, value: Buffer, valueOffset: number): 0 | 1;
}

// One package has no types, and those of the other misdescribe its default export.
const require = createRequire(import.meta.url);
const LargeMap: new () => BuiltTable = require('large-map');
type BinaryTableClass = new (
  keySize: number,
  valueSize: number,
  elementsMin: number | undefined,
  elementsMax: number,
) => BinaryTable;

/** On demand, because the package throws as it loads where a buffer may exceed 4 GiB, as in current Node. */
const loadHashTable = (): BinaryTableClass => require('@ronomon/hash-table');

const INT32_BYTES = 4;
// The table reads and writes buffers at an offset. One buffer serves every call, so that none allocates.
const keyAndValue = new Int32Array(2);
const bytes = Buffer.from(keyAndValue.buffer);

class RonomonInt32Table implements BuiltTable {
  private readonly table: BinaryTable;

  constructor(elementsMin: number | undefined, elementsMax: number) {
    const HashTable = loadHashTable();
    this.table = new HashTable(INT32_BYTES, INT32_BYTES, elementsMin, elementsMax);
  }

  get size(): number {
    return this.table.length;
  }

  get(key: number): number | undefined {
    keyAndValue[0] = key;
    return this.table.get(bytes, 0, bytes, INT32_BYTES) === 1 ? keyAndValue[1] : undefined;
  }

  set(key: number, value: number): void {
    keyAndValue[0] = key;
    keyAndValue[1] = value;
    this.table.set(bytes, 0, bytes, INT32_BYTES);
  }
}

export const hugePeers: HugePeers = {
  largeMap: { name: 'large-map', create: () => new LargeMap() },
  ronomon: ({ elementsMin, elementsMax }) => ({
    name: '@ronomon/hash-table',
    create: () => new RonomonInt32Table(elementsMin, elementsMax),
  }),
  ronomonObstacle() {
    try {
      loadHashTable();
      return undefined;
    } catch (error) {
      return `@ronomon/hash-table does not load on this runtime (${(error as Error).message}).`;
    }
  },
};
