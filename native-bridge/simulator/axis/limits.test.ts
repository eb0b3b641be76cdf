import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AxisState, ExtDriveMode } from '#app/card/constants';
import { AxisInput } from '#app/card/machine';
import { openGroup } from '../group/testing/group-rig';
import { ok, openRig } from '../testing/rig';

const LOW = 2000;
const FAST = { PAR_AxVelLow: LOW, PAR_AxVelHigh: 1_234_567, PAR_AxAcc: 5e7, PAR_AxDec: 5e7 };
const RAMP = Math.round((1_234_567 ** 2 - LOW ** 2) / (2 * 5e7));

const STARTS = {
  'a continuous move': ({ driver, ax }) => ok(driver.AxMoveVel(ax[0], 1)),
  'a point-to-point move': ({ driver, ax }) => ok(driver.AxMoveAbs(ax[0], -900_000)),
  'homing away from the origin': ({ driver, ax }) => ok(driver.AxHome(ax[0], 0, 1)),
  'the JOG input': ({ driver, ax, machine }) => {
    ok(driver.AxSetExtDrive(ax[0], ExtDriveMode.Jog));
    machine.apply({ axis: 0, di: AxisInput.JogNegative });
  },
};

describe('a ramped stop at a limit', () => {
  test.each(Object.keys(STARTS).flatMap((start) => [0, 1].map((jerk) => [start, jerk])))(
    "starts on the switch's edge in %s, with jerk %i",
    async (start, jerk) => {
      const rig = await openRig();
      rig.set(0, { ...FAST, PAR_AxJerk: jerk, CFG_AxElReact: 1 });
      STARTS[start](rig);
      rig.rest(0);
      expect([rig.error(0), rig.command(0)]).toEqual(['Dsp_HLmtNExceeded', -200_000 - RAMP]);
    },
  );

  // With equal rates, slowing from any speed takes as far as reaching it did.
  test('ends twice as far as a soft limit that is met while accelerating', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: RAMP - 1 }), async (limit) => {
        const rig = await openRig();
        rig.set(0, { ...FAST, CFG_AxSwPelEnable: 1, CFG_AxSwPelReact: 1, CFG_AxSwPelValue: limit });
        ok(rig.driver.AxMoveVel(rig.ax[0], 0));
        rig.rest(0);
        expect([rig.error(0), rig.command(0)]).toEqual(['Dsp_SLmtPExceeded', 2 * limit]);
      }),
      { seed: 1245, numRuns: 40 },
    ));

  test('does not pass the target', async () => {
    const rig = await openRig();
    rig.set(0, { ...FAST, CFG_AxElReact: 1 });
    ok(rig.driver.AxMoveAbs(rig.ax[0], 201_000));
    rig.rest(0);
    expect([rig.state(0), rig.command(0)]).toEqual([AxisState.ErrorStop, 201_000]);
  });

  test('ends on the limit if VelHigh is VelLow', async () => {
    const rig = await openRig();
    rig.set(0, { PAR_AxVelLow: 77_777, PAR_AxVelHigh: 77_777, CFG_AxSwPelEnable: 1, CFG_AxSwPelValue: 5001 });
    ok(rig.driver.AxMoveVel(rig.ax[0], 0));
    rig.rest(0);
    expect([rig.error(0), rig.command(0)]).toEqual(['Dsp_SLmtPExceeded', 5001]);
  });
});

test('homing that is stopped beyond a soft limit ramps down without an error', async () => {
  const rig = await openRig();
  rig.set(0, { CFG_AxSwPelEnable: 1, CFG_AxSwPelReact: 0, CFG_AxSwPelValue: 100 });
  ok(rig.driver.AxHome(rig.ax[0], 0, 0));
  rig.advance(1000);
  ok(rig.driver.AxStopDec(rig.ax[0]));
  expect(rig.state(0)).toBe(AxisState.Stopping);
  rig.rest(0);
  expect([rig.error(0), rig.command(0)]).toEqual(['SUCCESS', 6200 + 3000]);
});

test('of two limits within one cycle, the nearer is the cause', async () => {
  const rig = await openRig();
  rig.set(0, { ...FAST, CFG_AxSwPelEnable: 1, CFG_AxSwPelReact: 1, CFG_AxSwPelValue: 199_999 });
  ok(rig.driver.AxMoveVel(rig.ax[0], 0));
  rig.rest(0);
  expect([rig.error(0), rig.command(0)]).toEqual(['Dsp_SLmtPExceeded', 200_000]);
});

test.each([
  [
    [400_000, 100_000],
    [200_000, 50_000],
  ],
  [
    [100_000, -400_000],
    [50_000, -200_000],
  ],
])('a line to %j that a switch stops dead ends on the line, at %j', async (end, expected) => {
  const rig = await openGroup(2, undefined, (card) => card.set(0, FAST));
  expect(rig.move('LinearAbs', [end])).toBe('SUCCESS');
  rig.settle();
  for (const [axis, place] of rig.where().entries()) expect(Math.abs(place - expected[axis])).toBeLessThanOrEqual(1);
});
