import { expect, test } from 'vitest';
import { isMet, median, percentile } from './outcome';

test('a percentile is the value at its rank', () => {
  const falling = Array.from({ length: 200 }, (_, index) => 200 - index);
  expect([50, 95, 99, 100].map((percent) => percentile(falling, percent))).toEqual([100, 190, 198, 200]);
  expect(median([10, 9, 100])).toBe(10);
});

test.each([
  ['at most', [true, true, false, false]],
  ['under', [true, false, false, false]],
  ['at least', [false, true, true, false]],
])('"%s" is judged below, at and above its limit, and with nothing measured', (must, verdicts) => {
  expect([1, 2, 3, median([])].map((value) => isMet({ value, must, limit: 2 }))).toEqual(verdicts);
});
