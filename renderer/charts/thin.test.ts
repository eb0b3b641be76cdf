import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixedSource, pointsOf, thin } from './thin';

const traceOf = (y) => ({ x: Float64Array.from(y, (_, index) => index), y });

test('keeps a spike of one sample in a million, and a dip, at their own times', () => {
  const y = new Float64Array(1_000_000);
  y[123_457] = 9;
  y[123_458] = -4;
  const thinned = thin(pointsOf(traceOf(y)), [0, 1_000_000], 500);
  expect(thinned.x.length).toBeLessThanOrEqual(4 * 501);
  expect(thinned.x[thinned.y.indexOf(9)]).toBe(123_457);
  expect(thinned.x[thinned.y.indexOf(-4)]).toBe(123_458);
});

test('keeps a gap of one sample', () => {
  const y = new Float64Array(10_000).fill(1);
  y[5003] = NaN;
  const thinned = thin(pointsOf(traceOf(y)), [0, 10_000], 10);
  expect(thinned.x.filter((_, index) => Number.isNaN(thinned.y[index]))).toEqual([5003]);
});

test('gives the points in view and one beyond each edge', () => {
  expect(thin(pointsOf(traceOf([0, 10, 20, 30, 40, 50, 60])), [2.5, 3.5], 100)).toEqual({
    x: [2, 3, 4],
    y: [20, 30, 40],
  });
});

test('keeps the extremes of any view, in order, and makes up no point', () => {
  const values = fc.array(fc.integer(), { minLength: 100, maxLength: 400 });
  const whole = (min, max) => fc.integer({ min, max });
  const property = fc.property(values, whole(0, 50), whole(1, 49), whole(1, 20), (y, from, length, pixels) => {
    const thinned = thin(pointsOf(traceOf(y)), [from, from + length], pixels);
    const inView = y.slice(from, from + length + 1);
    expect(Math.max(...thinned.y)).toBeGreaterThanOrEqual(Math.max(...inView));
    expect(Math.min(...thinned.y)).toBeLessThanOrEqual(Math.min(...inView));
    expect(thinned.x).toEqual(thinned.x.toSorted((a, b) => a - b));
    expect(thinned.y).toEqual(thinned.x.map((x) => y[x]));
  });
  fc.assert(property, { seed: 7 });
});

test('a fixed source spans all its curves, and nothing if they are empty', () => {
  expect(fixedSource([traceOf([1, 1]), { x: [-2, 0.5], y: [0, 0] }, traceOf([])]).extent()).toEqual([-2, 1]);
  expect(fixedSource([traceOf([])]).extent()).toBeUndefined();
});
