import { expect, test } from 'vitest';
import { SampleRing } from './sample-ring';

test('keeps the latest rows, and gives those after a time', () => {
  const ring = new SampleRing(2, 3);
  ring.append(Float64Array.of(1, 10, 2, 20, 3, 30, 4, 40, 5, 50));
  expect([...ring.rowsAfter(0)]).toEqual([3, 30, 4, 40, 5, 50]);
  expect([...ring.rowsAfter(4)]).toEqual([5, 50]);
  expect(ring.rowsAfter(5)).toHaveLength(0);
});
