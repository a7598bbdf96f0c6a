import { createRequire } from 'node:module';
import type { SharedTable } from '../../scenarios/shared-traffic.ts';

// The package's types do not compile.
export const SharedMap: new (maxSize: number, keySize: number, objSize: number) => SharedTable = createRequire(
  import.meta.url,
)('sharedmap');
