import { expect, test } from 'vitest';
import { bounded, equalised, fitScale, inBand, isDrawable, latest, part, scaledAbout } from './ranges';

test('a limit shows from zero, or from as far below once a value is negative', () => {
  expect(fitScale({ limit: 500 }, [10, 900])).toEqual([0, 500]);
  expect(fitScale({ limit: 500 }, [-1, 900])).toEqual([-500, 500]);
});

test.each([[undefined], [[0, 0]], [[2 ** 31, 2 ** 31]], [[-3, -3]]])('%j gets a scale around it', (data) => {
  const range = fitScale({}, data);
  expect(isDrawable(range)).toBe(true);
  expect(range[0]).toBeLessThan(data?.[0] ?? 0);
  expect(range[1]).toBeGreaterThan(data?.[1] ?? 0);
});

test('a bound holds where all the data lie beyond it', () => {
  expect(bounded([0, 10], { min: 50 })).toEqual([50, 60]);
  expect(bounded([0, 10], { max: -50 })).toEqual([-60, -50]);
});

test('the latest stretch fills from the left, then scrolls', () => {
  expect(latest([0, 3], 10)).toEqual([0, 10]);
  expect(latest([0, 25], 10)).toEqual([15, 25]);
});

test('zooming keeps the value under the pointer, and ends where doubles do', () => {
  expect(part([0, 100], scaledAbout(0.25, 0.5))).toEqual([12.5, 62.5]);
  expect(part([1e9, 1e9 + 2], [0, 1e-3])).toEqual([1e9, 1e9 + 2]);
});

test('equal scales widen the direction that has room to spare', () => {
  expect(equalised([0, 10], [0, 10], 400, 200)).toEqual([
    [-5, 15],
    [0, 10],
  ]);
  expect(equalised([0, 40], [0, 10], 400, 200)).toEqual([
    [0, 40],
    [-5, 15],
  ]);
});

test('a lane takes its band of the height', () => {
  expect(inBand([0, 1], [0.5, 0.75])).toEqual([-2, 2]);
});
