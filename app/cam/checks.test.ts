import { expect, test } from 'vitest';
import { backwardPoints, cornerWarning, downloadFault, traceCam } from './checks';
import { demandWarning, masterPace, scaleRatios, slaveLimits, slavePace, topMasterSpeed } from './demand';

const tableOf = (...rows) => ({
  moduleRange: rows.at(-1)[0],
  points: rows.map(([x, y, range, slope]) => ({ x, y, range, slope })),
});

test('handles may touch, but not cross', () => {
  const withRange = (range) => tableOf([0, 0, 500, 0], [8000, 100, range, 0], [10_000, 0, 500, 0]);
  expect(downloadFault(withRange(1500))).toBeUndefined();
  expect(backwardPoints(withRange(1501).points)).toEqual([1]);
  expect(downloadFault(withRange(1501))).toEqual({
    key: 'cam.backwards',
    params: { from: 2, to: 3, ranges: 2001, gap: 2000 },
  });
});

test('a step in the slave’s speed is found at a corner and at the seam', () => {
  expect(cornerWarning(tableOf([0, 0, 10, 0], [100, 50, 0, 0], [200, 0, 10, 0]))?.params).toEqual({ point: 2 });
  expect(cornerWarning(tableOf([0, 0, 10, 1], [200, 0, 10, 0]))?.key).toBe('cam.seam');
  expect(cornerWarning(tableOf([0, 0, 10, 1], [100, 50, 10, 0], [200, 0, 10, 1]))).toBeUndefined();
  expect(cornerWarning(tableOf([0, 0, 0, 0], [100, 100, 0, 0], [200, 200, 0, 0]))).toBeUndefined();
});

test('the trace finds the peaks of an evenly spaced spline', () => {
  // Control points 100 apart, with one step of 400: the slope peaks at 3/4 of 400/100, the curvature at 400/100².
  const trace = traceCam(tableOf([0, 0, 100, 0], [300, 400, 100, 0]).points);
  const pace = slavePace(trace, { speed: 10, acceleration: 0 });
  expect(pace.speed).toBeCloseTo(30);
  expect(pace.acceleration).toBeCloseTo(4);
  expect(trace.at(-1)).toMatchObject({ master: 300, position: expect.closeTo(400) });
});

test('limits are compared in pulses, with an S-curve’s peak', () => {
  const axis = { velLow: 0, velHigh: 100, acc: 10, dec: 30, curve: 1, maxVel: 500, maxAcc: 700, ppu: 4 };
  expect(masterPace(axis)).toEqual({ speed: 400, acceleration: 240 });
  expect(slaveLimits(axis)).toEqual({ speed: 2000, acceleration: 2800 });
});

test('the top master speed is where the first limit is met', () => {
  const ratios = scaleRatios([{ slope: -1, curvature: 0.02 }], 2, 4);
  expect(ratios).toEqual([{ slope: -2, curvature: 0.02 }]);
  expect(topMasterSpeed(ratios, 100, { speed: 100, acceleration: 400 })).toBe(50);
  expect(topMasterSpeed(ratios, 100, { speed: 1000, acceleration: 400 })).toBe(100);
  expect(topMasterSpeed(ratios, 201, { speed: 1000, acceleration: 400 })).toBe(0);
  expect(topMasterSpeed([{ slope: 0, curvature: 0 }], 1, { speed: 1, acceleration: 1 })).toBe(Infinity);

  const warningAt = (speed) => demandWarning(ratios, { speed, acceleration: 100 }, { speed: 1000, acceleration: 400 });
  expect(warningAt(100)).toBeUndefined();
  expect(warningAt(200)).toMatchObject({
    key: 'cam.pastMaxAcc',
    params: { needed: 1000, advice: { params: { top: 100 } } },
  });
  expect(warningAt(501)).toMatchObject({ key: 'cam.pastMaxVel', params: { needed: 1002, limit: 1000 } });
});
