import { expect, test } from 'vitest';
import { median, spread } from '../../../bench/measure/statistics.ts';

test('the median is the middle sample, or halfway between two', () => {
  expect(median([7])).toBe(7);
  expect(median([100, 9, 20])).toBe(20);
  expect(median([4, 1, 3, 2])).toBe(2.5);
});

test('the spread is half the interquartile range over the median', () => {
  expect(spread([5, 5, 5])).toBe(0);
  expect(spread([12, 8, 10, 9, 11])).toBeCloseTo(0.1);
});

test('one disturbed round does not move the spread', () => {
  expect(spread([1_000, 8, 10, 9, 11])).toBeCloseTo(0.1);
});
