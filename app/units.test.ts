import { expect, test } from 'vitest';
import { axisUnits, pulsesPerUnit, showPosition, showRefusal, toDriverLength, toDriverRate } from './units';

// 200 steps x 16 microsteps, geared 3:1, on a 5 mm screw: 9600 pulses for 5 mm.
const SCREW = { unit: 'mm', stepsPerTurn: 200, microsteps: 16, motorTurns: 3, loadTurns: 1, lead: 5 };

test('the scale comes from steps, microsteps, gearing and lead', () => {
  expect(pulsesPerUnit(SCREW)).toBe(1920);
});

test('what is sent is in the driver’s units, whatever its PPU', () => {
  expect(toDriverLength(2.5, axisUnits(1, SCREW))).toEqual({ length: 4800, pulses: 4800, rounded: false });
  expect(toDriverLength(2.5, axisUnits(100, SCREW))).toEqual({ length: 48, pulses: 4800, rounded: false });
  expect(showPosition(48, axisUnits(100, SCREW))).toBe('2.5000');
});

test('a scaled length between two pulses is marked; one in the driver’s units is left for the worker to refuse', () => {
  expect(toDriverLength(-0.001, axisUnits(1, SCREW))).toEqual({ length: -2, pulses: -2, rounded: true });
  expect(toDriverLength(0.5, axisUnits(1, undefined)).length).toBe(0.5);
});

test('a position shows enough digits to tell pulses apart', () => {
  expect(showPosition(12, axisUnits(1, undefined))).toBe('12');
  expect(showPosition(11.23, axisUnits(100, undefined))).toBe('11.23');
  expect(showPosition(-1, axisUnits(1, SCREW))).toBe('-0.0005');
});

const THIRDS = axisUnits(1, { unit: 'mm', stepsPerTurn: 200, microsteps: 3, motorTurns: 1, loadTurns: 1, lead: 2 });

test('a rate typed as it is shown is the very rate that was shown', () => {
  expect(toDriverRate(16_666.667, THIRDS, [8000, 5_000_000])).toBe(5_000_000);
  expect(toDriverRate(26.666_667, THIRDS, [8000, 5_000_000])).toBe(8000);
  expect(toDriverRate(10, THIRDS, [8000])).toBeCloseTo(3000, 9);
});

test('a refusal gives its lengths in the units shown, and its other figures as they are', () => {
  const refusal = (target, limit) => ({
    key: 'config.refusedMany',
    params: { count: 2, cause: { key: 'axis.pastSoftLimit', params: { axis: 3, target, limit } } },
  });
  expect(showRefusal(refusal(6000, 4500), THIRDS)).toEqual(refusal(20, 15));
});
