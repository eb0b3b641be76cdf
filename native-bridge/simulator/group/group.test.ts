import { describe, expect, test } from 'vitest';
import { AxisState, GroupState } from '#app/card/constants';
import { Code, codeName } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { PCI_1245, PCI_1245E, PCI_1265 } from '../descriptions';
import { createSimulator } from '../simulator';
import { manualClock } from '../testing/manual-clock';
import { readTranscript, replay } from '../testing/replay';
import { ok, openRig } from '../testing/rig';
import { openGroup } from './testing/group-rig';

function play(transcript, skip?) {
  const clock = manualClock();
  return replay(createSimulator({ clock: clock.now }).driver, transcript, { advance: clock.advance, skip });
}

test.each(['groups.txt', 'paths.txt', 'pci-1245e.txt', 'gear-gantry-tangent.txt'])(
  "it answers %s as the vendor's driver did",
  async (name) => expect(await play(readTranscript(name))).toEqual([]),
);

test.each(['pci-1245', 'pci-1245e', 'pci-1265'])('a group of the %s has the recorded defaults', async (model) => {
  expect(await play(readTranscript(`reference/defaults-${model}.txt`), /^get (?!gp)/)).toEqual([]);
});

describe('membership', () => {
  test.each([
    [PCI_1245, 2],
    [PCI_1265, 3],
  ])('a card has as many groups as the manual says (%#)', async (description, groups) => {
    const rig = await openRig(description);
    const { driver, ax } = rig;
    const slots = Array.from({ length: groups + 1 }, () => new BigUint64Array(1));
    const codes = slots.map((slot, axis) => driver.GpAddAxis(slot, ax[axis]));
    expect(codes).toEqual([...Array(groups).fill(0), Code.GpIDAllocatedFailed]);
    expect(driver.GpAddAxis(slots[0], ax[1])).toBe(Code.AxIsInOtherGp);
    ok(driver.GpClose(slots[1]));
    ok(driver.GpAddAxis(slots[groups], ax[1]));
    expect(rig.get(slots[groups][0], 'PAR_GpGroupID')).toBe(1);
  });

  test('arrays go by axis number, speeds by the first axis added', async () => {
    const rig = await openRig();
    const slot = new BigUint64Array(1);
    rig.set(3, { CFG_AxPPU: 10, PAR_AxVelHigh: 500 });
    ok(rig.driver.GpAddAxis(slot, rig.ax[3]));
    expect(rig.driver.GpAddAxis(slot, rig.ax[1])).toBe(Code.Warning_GpInconsistPPU);
    expect(['CFG_GpPPU', 'PAR_GpVelHigh', 'CFG_GpAxesInGroup'].map((name) => rig.get(slot[0], name))).toEqual([
      10, 500, 0b1010,
    ]);
    ok(rig.driver.GpMoveLinearRel(slot[0], Float64Array.of(100, 20), Uint32Array.of(2)));
    rig.rest(1);
    expect([rig.carriage(1), rig.carriage(3)]).toEqual([100, 200]);
  });

  test('a moving group keeps its members and refuses a second move; closing it stops it', async () => {
    const rig = await openGroup();
    rig.move('LinearRel', [[50_000, 0]]);
    rig.advance(100);
    expect(rig.driver.GpRemAxis(rig.gp, rig.ax[0])).toBe(Code.InvalidGpState);
    expect(rig.move('LinearRel', [[1, 1]])).toBe('InvalidGpState');
    ok(rig.driver.GpClose(rig.slot));
    rig.advance(1000);
    expect([rig.state(0), rig.command(0)]).toEqual([AxisState.Ready, 250]);
  });

  test('the PCI-1265 moves six axes directly', async () => {
    const rig = await openGroup(6, PCI_1265);
    rig.move('DirectAbs', [[1, -2, 3, 10_000, 5, 6]]);
    expect([rig.settle(), rig.where()]).toEqual([1700, [1, -2, 3, 10_000, 5, 6]]);
  });

  test('the PCI-1245E has no change of speed, blending time, speed forward or tangent', async () => {
    const { driver, gp, ax } = await openGroup(2, PCI_1245E);
    expect(
      [
        driver.GpChangeVel(gp, 100),
        driver.AxTangentInGp(ax[2], gp, Int16Array.of(1, 0, 0), 0, 0),
        driver.SetU32Property(gp, PROPERTIES.CFG_GpBldTime.id, 20),
        driver.SetU32Property(gp, PROPERTIES.CFG_GpSFEnable.id, 1),
      ].map(codeName),
    ).toEqual(['FunctionNotSupport', 'FunctionNotSupport', 'PropertyIDNotSupport', 'PropertyIDNotSupport']);
  });
});

describe('arcs', () => {
  test.each([
    [
      0,
      'HelixRel',
      [
        [1000, 0, 0],
        [2000, 0, 600],
      ],
      [1000, 1000, 300],
    ],
    [
      1,
      'HelixAbs',
      [
        [0, 1000, 0],
        [600, 2000, 0],
      ],
      [300, 1000, 1000],
    ],
    [
      2,
      'HelixRel_3P',
      [
        [1000, 0, 1000],
        [2000, 600, 0],
      ],
      [1000, 300, 1000],
    ],
    [
      1,
      'CircularAbs_3P',
      [
        [7, 1000, 1000],
        [7, 2000, 0],
      ],
      [0, 1000, 1000],
    ],
  ])('in plane %i, a clockwise %s is at the top half way', async (plane, call, points, top) => {
    const rig = await openGroup(3);
    rig.set(rig.gp, { PAR_GpRefPlane: plane, PAR_GpVelLow: 1000 * Math.PI, PAR_GpVelHigh: 1000 * Math.PI });
    expect(rig.move(call, points, 0)).toBe('SUCCESS');
    rig.advance(500);
    expect(rig.where()).toEqual(top);
  });
});

describe('a member that stops', () => {
  async function diagonal(prepare) {
    const rig = await openGroup(2, PCI_1245, prepare);
    rig.move('LinearRel', [[300_000, 150_000]]);
    return rig;
  }

  test('at a limit switch stops the group, until it is reset', async () => {
    const rig = await diagonal(({ set }) => set(0, { CFG_AxElReact: 0 }));
    rig.settle(100);
    expect(rig.command(0)).toBe(200_000);
    expect(Math.abs(rig.command(1) - 100_000)).toBeLessThanOrEqual(4);
    expect([rig.groupState(), rig.state(0), rig.state(1)]).toEqual([
      GroupState.ErrorStop,
      AxisState.ErrorStop,
      AxisState.Ready,
    ]);
    expect(rig.driver.GetLastError(rig.gp)).toBe(Code.Dsp_HLmtPExceeded);
    expect(rig.move('LinearAbs', [[0, 0]])).toBe('InvalidGpState');
    ok(rig.driver.GpResetError(rig.gp));
    rig.move('LinearAbs', [[0, 0]]);
    rig.settle(100);
    expect([rig.groupState(), rig.where()]).toEqual([GroupState.Ready, [0, 0]]);
  });

  test('at a soft limit ramps the group down along its line', async () => {
    const rig = await diagonal(({ set }) => set(1, { CFG_AxSwPelEnable: 1, CFG_AxSwPelValue: 5000 }));
    rig.settle(100);
    const [x, y] = rig.where();
    expect(Math.abs(y - (5000 + 3000 / Math.sqrt(5)))).toBeLessThan(5);
    expect(Math.abs(x - 2 * y)).toBeLessThanOrEqual(1);
    expect(rig.driver.GetLastError(rig.gp)).toBe(Code.Dsp_SLmtPExceeded);
  });

  test('for an alarm holds the group in its error stop while the alarm lasts', async () => {
    const rig = await diagonal(({ set }) => set(1, { CFG_AxAlmEnable: 1 }));
    rig.advance(1000);
    rig.machine.apply({ axis: 1, alarm: true });
    rig.settle(10);
    ok(rig.driver.GpResetError(rig.gp));
    expect([rig.groupState(), rig.driver.GetLastError(rig.gp)]).toEqual([GroupState.ErrorStop, Code.Dsp_AlarmHappened]);
  });

  test.each([
    ['AxStopDec', 600],
    ['AxStopEmg', 0],
  ])('by %s stops the group without an error', async (call, ms) => {
    const rig = await diagonal(() => {});
    rig.advance(1000);
    ok(rig.driver[call](rig.ax[1]));
    expect(Math.abs(rig.settle() - ms)).toBeLessThanOrEqual(1);
    expect([rig.groupState(), rig.state(0), rig.state(1)]).toEqual([
      GroupState.Ready,
      AxisState.Ready,
      AxisState.Ready,
    ]);
  });
});

test('a change of speed ramps, and the line still lands', async () => {
  const rig = await openGroup();
  rig.move('LinearRel', [[12_000, 16_000]]);
  rig.advance(1000);
  ok(rig.driver.GpChangeVel(rig.gp, 4000));
  rig.advance(200);
  expect(rig.groupSpeed()).toBeCloseTo(6000);
  // 6200 were done, the ramps take 2400 and 600, and 10,800 are left for 4000 a second.
  expect(rig.settle()).toBe(200 + 2700 + 200);
  expect(rig.where()).toEqual([12_000, 16_000]);
  expect(rig.driver.GpChangeVel(rig.gp, 4000)).toBe(Code.InvalidGpState);
});

test('events tell of high speed, slowing and the end', async () => {
  const rig = await openGroup();
  ok(rig.driver.EnableMotionEvent(rig.dev, new Uint32Array(4), Uint32Array.of(1, 1, 1), 4, 3));
  rig.move('LinearRel', [[10_000, 0]]);
  const seen = [];
  for (const ms of [590, 20, 480, 20, 580, 20]) {
    rig.advance(ms);
    const events = new Uint32Array(3);
    ok(await rig.driver.CheckMotionEvent(rig.dev, new Uint32Array(4), events, 4, 3, 0));
    seen.push(events.join(''));
  }
  expect(seen).toEqual(['000', '010', '000', '001', '000', '100']);
});

describe('a tangent follower', () => {
  async function following(direction) {
    const rig = await openGroup();
    rig.set(2, { CFG_AxModuleRange: 3600 });
    ok(rig.driver.AxTangentInGp(rig.ax[2], rig.gp, Int16Array.of(0, 1, 0), 0, direction));
    return rig;
  }

  test.each([
    [0, 10_800],
    [1, -10_800],
  ])('in direction %i makes one turn for each circle', async (direction, pulses) => {
    const rig = await following(direction);
    rig.set(rig.gp, { PAR_GpVelLow: 0 });
    for (let circle = 0; circle < 3; circle++) {
      rig.move(
        'CircularRel',
        [
          [2000, 0],
          [0, 0],
        ],
        0,
      );
      rig.settle(50);
    }
    expect(rig.command(2)).toBe(pulses);
    ok(rig.driver.AxStopDec(rig.ax[2]));
    expect(rig.state(2)).toBe(AxisState.Ready);
  });

  // With these defaults the manual's formula allows 5°.
  test.each([
    [4, 'SUCCESS', 40],
    [6, 'Dsp_AxAccExceededMaxAcc', 0],
  ])('at a corner of %i° gives %s', async (degrees, error, pulses) => {
    const rig = await following(0);
    rig.move('LinearRel', [[10_000 * Math.tan((degrees * Math.PI) / 180), 10_000]]);
    rig.settle(50);
    expect([rig.error(2), rig.command(2)]).toEqual([error, pulses]);
  });
});

test("a member's backlash is corrected where a circle turns it round", async () => {
  const rig = await openGroup(2, undefined, (card) => {
    for (const axis of [0, 1]) card.machine.apply({ axis, backlash: 40 });
    card.set(0, { CFG_AxBacklashEnable: 1, CFG_AxBacklashPulses: 40 });
  });
  const wholeCircle = [
    [2000, 0],
    [0, 0],
  ];
  expect(rig.move('CircularRel', wholeCircle, 1)).toBe('SUCCESS');
  rig.settle(1, () => expect(rig.carriage(0)).toBe(rig.command(0)));
  // Axis 1 is not corrected, and comes home downward.
  expect([rig.where(), rig.carriage(0), rig.carriage(1)]).toEqual([[0, 0], 0, 40]);
});

test("the members' counters cannot be set while a tangent follows", async () => {
  const rig = await openGroup();
  const { driver, ax, gp } = rig;
  const setCounters = (axis) =>
    [driver.AxSetCmdPosition(ax[axis], 5), driver.AxSetActualPosition(ax[axis], 5)].map(codeName);
  rig.set(2, { CFG_AxModuleRange: 3600 });
  ok(driver.AxTangentInGp(ax[2], gp, Int16Array.of(0, 1, 0), 0, 0));
  expect(setCounters(1)).toEqual(['Dsp_CantResetPosiOfMasAxis', 'Dsp_CantResetPosiOfMasAxis']);
  expect(setCounters(3)).toEqual(['SUCCESS', 'SUCCESS']);
  ok(driver.AxStopDec(ax[2]));
  expect(setCounters(1)).toEqual(['SUCCESS', 'SUCCESS']);
});
