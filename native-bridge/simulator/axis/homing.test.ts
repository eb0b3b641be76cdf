import { describe, expect, test } from 'vitest';
import { AxisState, MotionIo, MotionStatus } from '#app/card/constants';
import { ok, openRig } from '../testing/rig';

// The origin lies over 20,000 to 24,000, the limits from ±200,000 and an index at 7,000 + 10,000 k.
// By default a stop at the origin is ramped, from 8,000 to 2,000 pulses/s at 10,000 pulses/s², and one at a limit is not.
const RAMP = (8000 ** 2 - 2000 ** 2) / (2 * 10_000);
const ORIGIN = 20_000;
const LIMIT = 200_000;
const [BEFORE, ON_INDEX, ON_ORIGIN, BEYOND, ON_LIMIT] = [0, 7000, 22_000, 50_000, 200_500];
const fromEach = (starts, end) => starts.map((start) => [start, end]);
const ORIGIN_STARTS = [BEFORE, ON_INDEX, ON_ORIGIN, BEYOND, ON_LIMIT];
const LIMIT_STARTS = [BEFORE, ON_INDEX, ON_LIMIT];

/** By mode number: where the carriage starts, and where it must end. */
const ENDS = {
  1: fromEach([BEFORE], ORIGIN + RAMP),
  2: [
    [BEFORE, LIMIT],
    [ON_LIMIT, ON_LIMIT],
  ],
  3: [
    [BEFORE, 7000],
    [ON_INDEX, 17_000],
    [ON_ORIGIN, 27_000],
  ],
  4: fromEach([BEFORE, ON_INDEX], 27_000),
  5: fromEach([BEFORE, ON_INDEX], 17_000),
  6: fromEach(LIMIT_STARTS, 197_000),
  7: fromEach(ORIGIN_STARTS, ORIGIN + RAMP),
  8: fromEach(LIMIT_STARTS, LIMIT),
  9: fromEach(ORIGIN_STARTS, 27_000),
  10: fromEach(ORIGIN_STARTS, 17_000),
  11: fromEach(LIMIT_STARTS, 197_000),
  12: fromEach(ORIGIN_STARTS, ORIGIN),
  13: fromEach(LIMIT_STARTS, LIMIT),
  14: fromEach(ORIGIN_STARTS, 27_000),
  15: fromEach(ORIGIN_STARTS, 17_000),
  16: fromEach(LIMIT_STARTS, 197_000),
};
const CASES = Object.entries(ENDS).flatMap(([mode, ends]) =>
  ends.map(([start, end]) => ({ mode: Number(mode), start, end })),
);

async function home(mode, start, { direction = 0, settings = {}, machine = {} } = {}) {
  const rig = await openRig();
  rig.machine.apply({ axis: 0, position: start, ...machine });
  rig.set(0, settings);
  ok(rig.driver.AxHome(rig.ax[0], mode - 1, direction));
  expect(rig.state(0)).toBe(AxisState.Homing);
  rig.rest(0, 500);
  return rig;
}

const outcome = (rig) => [rig.state(0), rig.carriage(0), rig.command(0), rig.actual(0)];

describe.each(CASES)('mode $mode from $start', ({ mode, start, end }) => {
  test(`ends at ${end} with both counters cleared`, async () => {
    expect(outcome(await home(mode, start))).toEqual([AxisState.Ready, end, 0, 0]);
  });

  test('ends at the mirror image on a mirrored machine', async () => {
    const rig = await home(mode, 0 - start, { direction: 1, machine: { originStart: -24_000, indexOffset: -7000 } });
    expect(outcome(rig)).toEqual([AxisState.Ready, -end, 0, 0]);
  });
});

test.each([1, 4, 5].flatMap((mode) => [ON_ORIGIN, BEYOND].map((start) => [mode, start])))(
  'mode %i from %i meets no origin edge and ends in an error at the limit',
  async (mode, start) => {
    const rig = await home(mode, start);
    expect([rig.state(0), rig.error(0), rig.carriage(0)]).toEqual([AxisState.ErrorStop, 'Dsp_HLmtPExceeded', LIMIT]);
    expect(rig.command(0)).toBe(LIMIT - start);
  },
);

test.each([
  [1, ORIGIN],
  [2, LIMIT],
  [3, 7000],
])('mode %i finds its edge to the pulse at 4 million pulses/s', async (mode, end) => {
  const settings = { PAR_AxVelHigh: 3_999_777, PAR_AxVelLow: 3_999_777, CFG_AxOrgReact: 0 };
  expect((await home(mode, 3, { settings })).carriage(0)).toBe(end);
});

test('a refind still ends on the edge when the first stop overruns the whole switch', async () => {
  const rig = await home(12, BEFORE, { machine: { originWidth: 50 }, settings: { PAR_AxHomeCrossDistance: 300 } });
  expect(outcome(rig)).toEqual([AxisState.Ready, ORIGIN, 0, 0]);
});

test('a ramped stop at the limit is no error while homing', async () => {
  expect(outcome(await home(2, BEFORE, { settings: { CFG_AxElReact: 1 } }))).toEqual([
    AxisState.Ready,
    LIMIT + RAMP,
    0,
    0,
  ]);
});

test('a search with a broken origin wire tries both ways and ends at the other limit', async () => {
  const rig = await home(7, BEFORE, { machine: { wiring: { origin: 'broken' } } });
  expect([rig.error(0), rig.carriage(0)]).toEqual(['Dsp_HLmtNExceeded', -LIMIT]);
});

test('the offset is travelled last, and the counters are kept if the reset is off', async () => {
  const rig = await home(3, BEFORE, { settings: { CFG_AxHomeOffsetDistance: -250, CFG_AxHomeResetEnable: 0 } });
  expect(outcome(rig)).toEqual([AxisState.Ready, 6750, 6750, 6750]);
});

test('a stop ends homing and clears nothing', async () => {
  const rig = await openRig();
  ok(rig.driver.AxHome(rig.ax[0], 0, 0));
  rig.advance(1000);
  ok(rig.driver.AxStopDec(rig.ax[0]));
  rig.advance(5000);
  expect(outcome(rig)).toEqual([AxisState.Ready, 9200, 9200, 9200]);
});

test('ERC is put out when homing ends', async () => {
  const rig = await openRig();
  rig.set(0, { CFG_AxGenDoEnable: 0, CFG_AxErcEnableMode: 1 });
  ok(rig.driver.AxHome(rig.ax[0], 2, 0));
  const during = new Set();
  for (; rig.state(0) === AxisState.Homing; rig.advance(1))
    if (rig.io(0) & MotionIo.ERC) during.add(`${rig.status(0)} at ${rig.carriage(0)}`);
  expect([...during]).toEqual([`${MotionStatus.WaitERC} at 7000`]);
  expect(rig.io(0) & MotionIo.ERC).toBe(0);
});

const [LEVEL_ON, LEVEL_OFF, EDGE_ON, EDGE_OFF] = [0, 1, 2, 3];

test.each([
  ['origin', LEVEL_ON, 0, BEFORE, ORIGIN],
  ['origin', LEVEL_ON, 0, ON_ORIGIN, ON_ORIGIN],
  ['origin', LEVEL_OFF, 0, BEFORE, BEFORE],
  ['origin', LEVEL_OFF, 1, ON_ORIGIN, 19_999],
  ['origin', EDGE_ON, 1, BEYOND, 24_000],
  ['origin', EDGE_OFF, 0, BEFORE, 24_001],
  ['origin', EDGE_OFF, 2, ON_ORIGIN, 19_999],
  ['origin', EDGE_OFF, 3, ON_ORIGIN, 24_001],
  ['limit', EDGE_ON, 3, BEFORE, -LIMIT],
  ['limit', EDGE_OFF, 2, ON_LIMIT, 199_999],
  ['index', EDGE_ON, 2, ON_INDEX, 17_000],
  ['index', EDGE_ON, 3, BEFORE, -3000],
])(
  'HomeEx to the %s, condition %i, direction %i, from %i ends at %i',
  async (signal, condition, direction, start, end) => {
    const rig = await openRig();
    rig.machine.apply({ axis: 0, position: start });
    rig.set(0, {
      PAR_AxHomeExMode: ['origin', 'limit', 'index'].indexOf(signal),
      PAR_AxHomeExSwitchMode: condition,
      CFG_AxOrgReact: 0,
    });
    ok(rig.driver.AxHomeEx(rig.ax[0], direction));
    rig.rest(0, 500);
    expect(outcome(rig)).toEqual([AxisState.Ready, end, 0, 0]);
  },
);
