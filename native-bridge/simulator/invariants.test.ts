import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AxisState } from '#app/card/constants';
import { PROPERTIES } from '#app/card/properties';
import { CALLS } from '../calls';
import { ARRAY_TYPES } from '../pointers';
import { PCI_1265 } from './descriptions';
import { ok, openRig } from './testing/rig';

const RUNS = { seed: 1265, numRuns: Number(process.env.PROPERTY_RUNS ?? 60), endOnFailure: true };
const check = (...parts) => fc.assert(fc.asyncProperty(...parts), RUNS);

const between = (min, max) => fc.oneof(fc.integer({ min, max }), fc.double({ min, max, noNaN: true }));
const speeds = fc
  .record({
    low: between(0, 20_000),
    more: between(5000, 200_000),
    acc: between(100_000, 5e6),
    dec: between(100_000, 5e6),
    s: fc.boolean(),
  })
  .map(({ low, more, acc, dec, s }) => ({
    PAR_AxVelLow: low,
    PAR_AxVelHigh: low + more,
    PAR_AxAcc: acc,
    PAR_AxDec: dec,
    PAR_AxJerk: Number(s),
  }));
const distance = fc.integer({ min: -20_000, max: 20_000 });
const instant = fc.integer({ min: 0, max: 400 });

async function started(settings, pulses) {
  const rig = await openRig();
  rig.set(0, { ...settings, CFG_AxElEnable: 0 });
  ok(rig.driver.AxMoveRel(rig.ax[0], pulses));
  return rig;
}

/** Follows the axis cycle by cycle to its rest, and lists what breaks the profile's bounds. */
function faultsUntilRest(
  rig,
  { PAR_AxVelLow: low, PAR_AxVelHigh: high, PAR_AxAcc: acc, PAR_AxDec: dec, PAR_AxJerk: s },
) {
  const perCycle = ((s ? 2 : 1) / 1000) * (1 + 1e-9);
  const faults = [];
  let speed = Math.max(rig.speed(0), low);
  let position = rig.command(0);
  while (rig.state(0) !== AxisState.Ready) {
    rig.advance(1);
    const next = Math.max(rig.speed(0), low);
    const step = Math.abs(rig.command(0) - position);
    if (next > high * (1 + 1e-12)) faults.push(`speed ${next}`);
    if (next - speed > acc * perCycle || speed - next > dec * perCycle) faults.push(`speed from ${speed} to ${next}`);
    if (step > (Math.max(speed, next) + acc * perCycle) / 1000 + 1) faults.push(`step of ${step} at ${next}`);
    [speed, position] = [next, rig.command(0)];
  }
  return faults;
}

test('a move keeps within its speed and ramps and lands on the exact pulse', () =>
  check(speeds, distance, async (settings, pulses) => {
    const rig = await started(settings, pulses);
    expect(faultsUntilRest(rig, settings)).toEqual([]);
    expect([rig.command(0), rig.carriage(0)]).toEqual([pulses, pulses]);
  }));

test('a ramped stop at any instant is continuous and never passes the target', () =>
  check(speeds, distance, instant, async (settings, pulses, ms) => {
    const rig = await started(settings, pulses);
    rig.advance(ms);
    const [position, speed] = [Math.abs(rig.command(0)), rig.speed(0)];
    ok(rig.driver.AxStopDec(rig.ax[0]));
    expect(faultsUntilRest(rig, settings)).toEqual([]);
    const ramp = Math.max(0, speed ** 2 - settings.PAR_AxVelLow ** 2) / (2 * settings.PAR_AxDec);
    expect(Math.abs(Math.abs(rig.command(0)) - Math.min(position + ramp, Math.abs(pulses)))).toBeLessThanOrEqual(1);
  }));

test('a new target at any instant is reached smoothly and exactly, even behind the axis', () =>
  check(speeds, distance, instant, distance, async (settings, pulses, ms, target) => {
    const rig = await started(settings, pulses);
    rig.advance(ms);
    const accepted = rig.driver.AxChangePos(rig.ax[0], target) === 0;
    expect(faultsUntilRest(rig, settings)).toEqual([]);
    expect(rig.command(0)).toBe(accepted ? target : pulses);
  }));

test('a change of speed and a superimposed move at any instant lose no pulse', () =>
  check(speeds, distance, instant, between(1000, 300_000), distance, async (settings, pulses, ms, speed, extra) => {
    const rig = await started(settings, pulses);
    rig.advance(ms);
    rig.driver.AxChangeVel(rig.ax[0], speed);
    rig.advance(ms);
    const imposed = rig.driver.AxMoveImpose(rig.ax[0], extra, speed) === 0;
    rig.rest(0);
    expect(rig.command(0)).toBe(pulses + (imposed ? extra : 0));
  }));

// The cam is a straight line, so that its closed form is its rise for each turn.
test('a gear and a cam of any ratio do not drift over 10,000 turns, there or back', () => {
  const ratio = [fc.integer({ min: -1000, max: 1000 }), fc.integer({ min: 100, max: 1000 })];
  const cam = [fc.integer({ min: 25, max: 250 }).map((quarter) => quarter * 4), fc.integer({ min: 1, max: 1000 })];
  const property = fc.asyncProperty(...ratio, ...cam, async (numerator, denominator, turn, rise) => {
    const rig = await openRig();
    const { driver, dev, ax } = rig;
    for (const axis of [0, 1, 2]) rig.set(axis, { CFG_AxElEnable: 0 });
    rig.set(0, { CFG_AxModuleRange: turn, PAR_AxVelHigh: 1_234_567, PAR_AxAcc: 7e6, PAR_AxDec: 3e6 });
    const columns = [
      [0, turn],
      [0, rise],
      [10, 10],
      [rise / turn, rise / turn],
    ].map((column) => Float64Array.from(column));
    ok(driver.DevDownloadCAMTable(dev, 0, ...columns, 2));
    ok(driver.DevConfigCAMTable(dev, 0, 1, 0, 0));
    ok(driver.AxCamInAx(ax[1], ax[0], 0, 0, 1, 1, 0, 0));
    ok(driver.AxGearInAx(ax[2], ax[0], numerator, denominator, 0, 0));
    for (const turns of [10_000, 0]) {
      ok(driver.AxMoveAbs(ax[0], turns * turn));
      rig.rest(0, 1000);
      expect(rig.command(1)).toBe(turns * rise);
      expect(Math.abs(rig.command(2) - (turns * turn * numerator) / denominator)).toBeLessThanOrEqual(0.5);
    }
  });
  return fc.assert(property, { ...RUNS, numRuns: 10 });
});

// Random calls, made from the table of calls. Small whole numbers get past the checks; the others test them.
const SCALARS = {
  U8: Uint8Array,
  U16: Uint16Array,
  I16: Int16Array,
  U32: Uint32Array,
  I32: Int32Array,
  F64: Float64Array,
};
const NAMES = Object.keys(CALLS).filter((name) => !CALLS[name].slow && !/Close|Open/.test(name));
const BUSY = [
  'AxMoveRel',
  'AxMoveVel',
  'AxHome',
  'AxChangeVel',
  'AxChangePos',
  'AxGearInAx',
  'AxCamInAx',
  'AxResetError',
  'AxStopDec',
  'SetF64Property',
  'SetU32Property',
  'GpAddAxis',
];
const WRITABLE = Object.values(PROPERTIES).filter(({ readOnly }) => !readOnly);
const anyNumber = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: 0, max: 2 }) },
  { weight: 3, arbitrary: fc.integer({ min: -30_000, max: 30_000 }) },
  fc.constantFrom(NaN, Infinity, -Infinity, 5e-324, 1e308, 2 ** 31, -1, 0.5),
);
const actions = fc.array(
  fc.record({
    name: fc.oneof(fc.constantFrom(...NAMES), fc.constantFrom(...BUSY)),
    numbers: fc.array(anyNumber, { minLength: 12, maxLength: 12 }),
    pick: fc.nat(9999),
    ms: fc.nat(120),
  }),
  { minLength: 60, maxLength: 120 },
);

function call(rig, group, { name, numbers, pick }) {
  const handles = {
    device: rig.dev,
    axis: rig.ax[pick % 3],
    master: rig.ax[(pick >> 2) % 3],
    group: group[0],
    handle: rig.ax[pick % 3],
  };
  const properties = WRITABLE.filter(({ type }) => (type === 'F64') === name.includes('F64'));
  const args = CALLS[name].params.map(([type, param, direction], index) => {
    if (type === 'HAND') return handles[param] ?? 0n;
    if (type === 'PHAND') return param === 'group' ? group : new BigUint64Array(1);
    if (param === 'propertyId') return properties[pick % properties.length].id;
    if (type in SCALARS) return SCALARS[type].of(numbers[index])[0];
    return direction === 'out' ? new ARRAY_TYPES[type](pick % 9) : ARRAY_TYPES[type].from(numbers.slice(index));
  });
  const code = rig.driver[name](...args);
  return [
    code,
    ...args.flatMap((arg, index) =>
      CALLS[name].params[index][2] === 'out' && !(arg instanceof BigUint64Array) ? [...arg] : [],
    ),
  ];
}

async function run(script, pollEachCycle) {
  const rig = await openRig(PCI_1265);
  const group = new BigUint64Array(1);
  const seen = script.flatMap((action) => {
    const answers = call(rig, group, action);
    const stepMs = pollEachCycle ? 1 : action.ms;
    for (let ms = 0; ms < action.ms; ms += stepMs) {
      rig.advance(stepMs);
      rig.state(0);
    }
    return [
      ...answers,
      ...[0, 1, 2].flatMap((axis) => [
        rig.state(axis),
        rig.command(axis),
        rig.actual(axis),
        rig.speed(axis),
        rig.io(axis),
        rig.status(axis),
      ]),
    ];
  });
  return { rig, seen };
}

test('no sequence of calls throws or yields NaN, and an emergency stop ends whatever it began', () =>
  check(actions, async (script) => {
    const { rig, seen } = await run(script, false);
    expect(seen.filter((value) => !Number.isFinite(value))).toEqual([]);
    for (const handle of rig.ax) ok(rig.driver.AxStopEmg(handle));
    const carriages = () => rig.machine.state().axes.map(({ position }) => position);
    const stopped = carriages();
    rig.advance(1000);
    expect(carriages()).toEqual(stopped);
    expect(stopped.every(Number.isInteger)).toBe(true);
  }));

test('results do not depend on the polling rate', () =>
  check(actions, async (script) => {
    expect((await run(script, true)).seen).toEqual((await run(script, false)).seen);
  }));
