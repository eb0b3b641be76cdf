import { expect, test } from 'vitest';
import { camCurve, camPositionAt, camSampleAt } from './cam-curve';

const POINTS = [
  { x: 0, y: 0, range: 500, slope: 0 },
  { x: 4000, y: 3000, range: 1000, slope: 0.5 },
  { x: 10_000, y: 0, range: 500, slope: 0 },
];
const curve = camCurve(POINTS);

test.each([
  [500, 165],
  [2000, 1485],
  [4500, 3164],
  [7000, 1910],
  [9500, 155],
])("at %i it is within a pulse of the vendor's virtual card", (master, slave) =>
  expect(Math.abs(camPositionAt(curve, master) - slave)).toBeLessThanOrEqual(1),
);

test.each(POINTS)('it passes through $x at the slope of the table', ({ x, y, slope }) => {
  expect(camSampleAt(curve, x).position).toBeCloseTo(y);
  expect(camSampleAt(curve, x).slope).toBeCloseTo(slope);
});

test('slope and curvature agree with finite differences', () => {
  const [before, here, after] = [4799, 4800, 4801].map((master) => camPositionAt(curve, master));
  expect(camSampleAt(curve, 4800).slope).toBeCloseTo((after - before) / 2, 5);
  expect(camSampleAt(curve, 4800).curvature).toBeCloseTo(after - 2 * here + before, 7);
});

test('points with no range are joined by straight lines', () => {
  const corners = camCurve(POINTS.map((point) => ({ ...point, range: 0 })));
  expect(camPositionAt(corners, 1000)).toBeCloseTo(750);
  expect(camSampleAt(corners, 0).slope).toBeCloseTo(0.75);
});
