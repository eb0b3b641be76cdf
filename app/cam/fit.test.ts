import fc from 'fast-check';
import { expect, test } from 'vitest';
import { camCurve, camPositionAt } from '../motion/cam-curve';
import { downloadFault, isClosed, traceCam } from './checks';
import { fitSegments } from './fit';
import { LAW_NAMES, LIFT_LAWS } from './laws';

const { PI, sin } = Math;
const cam = (law, lift = 3000) => [
  { kind: 'rise', length: 4000, lift, law },
  { kind: 'dwell', length: 1000, lift: 0, law },
  { kind: 'return', length: 3000, lift, law },
  { kind: 'dwell', length: 2000, lift: 0, law },
];

// The textbooks' peak velocity and acceleration of each law.
const PEAKS = [
  ['polynomial345', 1.875, 5.7735],
  ['cycloid', 2, 6.2832],
  ['modifiedSine', 1.7596, 5.528],
];

test.each(PEAKS)('%s rises by 1 from rest to rest, with its known peaks', (name, velocity, acceleration) => {
  const { position, slope } = LIFT_LAWS[name];
  const step = 1e-4;
  const places = Array.from({ length: 999 }, (_, index) => (index + 1) / 1000);
  const rate = (of, u) => (of(u + step) - of(u - step)) / (2 * step);
  expect([position(0), position(1), slope(0), slope(1)]).toEqual([0, 1, 0, 0].map((value) => expect.closeTo(value, 9)));
  expect(Math.max(...places.map((u) => Math.abs(rate(position, u) - slope(u))))).toBeLessThan(1e-6);
  expect(Math.max(...places.map(slope))).toBeCloseTo(velocity, 3);
  expect(Math.max(...places.map((u) => rate(slope, u)))).toBeCloseTo(acceleration, 3);
});

test.each([50, 0.5, 0.01])('the error reported for a tolerance of %d is the true one', (tolerance) => {
  const { table, error } = fitSegments(cam('cycloid'), tolerance);
  const cycloid = (u) => (u <= 0 ? 0 : u >= 1 ? 1 : u - sin(2 * PI * u) / (2 * PI));
  const curve = camCurve(table.points);
  let largest = 0;
  for (let x = 0; x <= 10_000; x += 0.5) {
    const wanted = 3000 * (cycloid(x / 4000) - cycloid((x - 5000) / 3000));
    largest = Math.max(largest, Math.abs(camPositionAt(curve, x) - wanted));
  }
  expect(error / largest).toBeCloseTo(1, 2);
  expect(error <= tolerance || table.points.length === 128).toBe(true);
});

test('a tolerance out of reach fills the table, and a loose one does not', () => {
  const tight = fitSegments(cam('cycloid', 14_000), 0.01);
  expect(tight.table.points).toHaveLength(128);
  expect(tight.error).toBeGreaterThan(0.01);
  expect(fitSegments(cam('cycloid'), 20).table.points.length).toBeLessThan(20);
});

test.each(PEAKS)('the card’s acceleration on a fitted %s peaks at about 1.5 times the law’s', (law, _, peak) => {
  const trace = traceCam(fitSegments(cam(law), 0.5).table.points);
  const ratio = Math.max(...trace.map(({ curvature }) => Math.abs(curvature))) / ((peak * 3000) / 3000 ** 2);
  expect(ratio).toBeGreaterThan(1.4);
  expect(ratio).toBeLessThan(1.6);
});

test('any fit is a closed table that a card can take', () => {
  const length = fc.integer({ min: 1, max: 5000 }).map((quarter) => 4 * quarter);
  const property = fc.property(length, length, length, fc.constantFrom(...LAW_NAMES), (up, stay, down, law) => {
    const lift = 4 * Math.min(up, down);
    const segments = [
      { kind: 'rise', length: up, lift, law },
      { kind: 'dwell', length: stay, lift: NaN, law },
      { kind: 'return', length: down, lift, law },
    ];
    const { table } = fitSegments(segments, 1);
    expect(downloadFault(table)).toBeUndefined();
    expect([isClosed(table), table.moduleRange]).toEqual([true, up + stay + down]);
  });
  fc.assert(property, { seed: 6, numRuns: 25 });
});

test.each([
  [{ lift: 2000 }, 'cam.notReturned {"height":-1000}'],
  [{ length: 4001 }, 'cam.badTotal'],
  [{ length: 0 }, 'number.wholeRange'],
  [{ lift: -1 }, 'number.aboveRange'],
  [{ length: 400 }, 'cam.tooSteep {"segment":1,"slope":15,"max":10,"shortest":600}'],
])('a rise with %o is refused', (change, problem) => {
  const [rise, ...rest] = cam('cycloid');
  expect(() => fitSegments([{ ...rise, ...change }, ...rest], 1)).toThrow(problem);
});
