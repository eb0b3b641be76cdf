import fc from 'fast-check';
import { expect, test } from 'vitest';
import { phaseAt, planMove, planStop, positionAt, speedAt } from './profile';

const DEFAULTS = { startSpeed: 2000, cruiseSpeed: 8000, endSpeed: 2000, acc: 10_000, dec: 10_000, sCurve: false };

test('a long move ramps for 0.6 s at each end and cruises between', () => {
  const profile = planMove(10_000, DEFAULTS);
  expect(profile.duration).toBeCloseTo(1.7);
  expect([0.3, 0.8, 1.4, 1.8].map((t) => phaseAt(profile, t))).toEqual([
    'accelerating',
    'cruising',
    'decelerating',
    'done',
  ]);
  expect(positionAt(profile, 0.3)).toBeCloseTo(2000 * 0.3 + 5000 * 0.09);
  expect(speedAt(profile, 1.4)).toBeCloseTo(5000);
});

test('a short move peaks below its cruise speed', () => {
  expect(planMove(1000, DEFAULTS).peakSpeed).toBeCloseTo(Math.sqrt(2000 ** 2 + 10_000 * 1000));
});

test('an S-curve takes as long as a T-curve and starts with a constant jerk', () => {
  const profile = planMove(14_000, { ...DEFAULTS, sCurve: true });
  const jerk = 20_000 / 0.3;
  expect(profile.duration).toBeCloseTo(2.2);
  expect(positionAt(profile, 0.2)).toBeCloseTo(2000 * 0.2 + (jerk * 0.2 ** 3) / 6);
});

test('a distance too short for the change of speed ends at the speed that can be reached', () => {
  expect(planMove(1400, { ...DEFAULTS, startSpeed: 8000 }).endSpeed).toBeCloseTo(6000);
  expect(planMove(600, { ...DEFAULTS, endSpeed: 8000 }).endSpeed).toBeCloseTo(4000);
});

test('a stop ramps down to the end speed', () => {
  expect(planStop(8000, 2000, 10_000, false)).toMatchObject({ duration: 0.6, distance: 3000 });
  expect(planStop(1000, 2000, 10_000, false).duration).toBe(0);
});

test('an endless run and a run at no speed stay finite at any time', () => {
  expect(positionAt(planMove(Infinity, DEFAULTS), 10.6)).toBeCloseTo(83_000);
  expect(positionAt(planMove(500, { ...DEFAULTS, startSpeed: 0, cruiseSpeed: 0 }), 100)).toBe(0);
});

test('position is the integral of speed, from any speed to any speed', () => {
  const speed = fc.integer({ min: 0, max: 100_000 });
  const rate = fc.integer({ min: 1, max: 10_000_000 });
  const requests = fc.record({
    startSpeed: speed,
    cruiseSpeed: speed.map((v) => v + 1),
    endSpeed: speed,
    acc: rate,
    dec: rate,
    sCurve: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1_000_000 }), requests, (distance, request) => {
      const profile = planMove(distance, request);
      let start = 0;
      let sum = 0;
      for (const length of [profile.rampInTime, profile.cruiseTime, profile.rampOutTime]) {
        for (let i = 0; i < 100; i++) {
          sum += (speedAt(profile, start + (length * (i + 0.5)) / 100) * length) / 100;
          expect(Math.abs(positionAt(profile, start + (length * (i + 1)) / 100) - sum)).toBeLessThan(distance * 1e-4);
        }
        start += length;
      }
      expect(sum / distance).toBeCloseTo(1, 4);
    }),
    { seed: 1245, numRuns: 100 },
  );
});
