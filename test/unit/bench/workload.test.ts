import { expect, test } from 'vitest';
import { parseOptions } from '../../../bench/node/options.ts';
import { sizesFor } from '../../../bench/workload.ts';

test("a workload's default sizes give way to --sizes and --full", () => {
  const sizes = (...args: string[]): number[] => sizesFor({ defaultSizes: [5] }, parseOptions(args));
  expect(sizes()).toEqual([5]);
  expect(sizes('--sizes', '7,8')).toEqual([7, 8]);
  expect(sizes('--full')).toEqual(parseOptions(['--full']).sizes);
});

test('a workload with a size of its own runs once', () => {
  expect(sizesFor({ ownSize: true }, parseOptions([]))).toHaveLength(1);
});
