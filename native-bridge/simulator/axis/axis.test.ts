import { beforeEach, describe, expect, test } from 'vitest';
import { AxisState, ExtDriveMode, MotionIo, MotionStatus } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { AxisInput } from '#app/card/machine';
import { ok, openRig } from '../testing/rig';

// With the default speeds a ramp takes 0.6 s and 3,000 pulses, and the cruise is 8 pulses a cycle.
let rig, driver, machine, ax;
beforeEach(async () => {
  rig = await openRig();
  ({ driver, machine, ax } = rig);
});

function moveTo(position, axis = 0) {
  ok(driver.AxMoveAbs(ax[axis], position));
  rig.rest(axis, 100);
}

describe('limits', () => {
  test.each([
    [1, 'Dsp_HLmtPExceeded', MotionIo.LMTP],
    [-1, 'Dsp_HLmtNExceeded', MotionIo.LMTN],
  ])(
    'the switch in direction %i stops the axis on its edge, and it can be driven off after a reset',
    (sign, cause, lamp) => {
      moveTo(sign * 300_000);
      expect([rig.state(0), rig.error(0), rig.command(0), rig.io(0) & lamp]).toEqual([
        AxisState.ErrorStop,
        cause,
        sign * 200_000,
        lamp,
      ]);
      expect(driver.AxMoveAbs(ax[0], 0)).toBe(Code.InvalidAxState);
      ok(driver.AxResetError(ax[0]));
      moveTo(0);
      expect([rig.state(0), rig.error(0), rig.command(0)]).toEqual([AxisState.Ready, 'SUCCESS', 0]);
    },
  );

  test('a ramped reaction overruns by the ramp, and a further try gains no pulse', () => {
    rig.set(0, { CFG_AxElReact: 1 });
    moveTo(300_000);
    expect(rig.command(0)).toBe(203_000);
    ok(driver.AxResetError(ax[0]));
    moveTo(300_000);
    expect([rig.state(0), rig.command(0)]).toEqual([AxisState.ErrorStop, 203_000]);
  });

  test('a soft limit may be reached but not passed, and counts in pulses', () => {
    rig.set(0, { CFG_AxPPU: 10, CFG_AxSwMelEnable: 1, CFG_AxSwMelValue: -5001, CFG_AxSwMelReact: 0 });
    moveTo(-500.1);
    expect([rig.state(0), rig.io(0) & MotionIo.SLMTN]).toEqual([AxisState.Ready, MotionIo.SLMTN]);
    moveTo(0);
    moveTo(-900);
    expect([rig.error(0), rig.command(0)]).toEqual(['Dsp_SLmtNExceeded', -500.1]);
  });

  test("a soft limit's ramp is cut short by the switch", () => {
    rig.set(0, { CFG_AxSwPelEnable: 1, CFG_AxSwPelValue: 199_000 });
    moveTo(300_000);
    expect([rig.error(0), rig.command(0)]).toEqual(['Dsp_SLmtPExceeded', 200_000]);
  });

  test.each([[{ wiring: { limitPositive: 'broken' } }], [{ limitsSwapped: true }]])(
    'with %j the axis runs through',
    (fault) => {
      machine.apply({ axis: 0, ...fault });
      moveTo(210_000);
      expect([rig.command(0), machine.state().axes[0].pressed.limitPositive]).toEqual([210_000, true]);
    },
  );

  test('no logic setting trips a sound machine, and the other logic cures an inverted input', () => {
    rig.set(0, { CFG_AxOrgLogic: 1, CFG_AxElLogic: 1, CFG_AxAlmLogic: 1, CFG_AxAlmEnable: 1 });
    expect(rig.io(0)).toBe(MotionIo.INP);
    machine.apply({ axis: 0, wiring: { origin: 'inverted' } });
    expect(rig.io(0)).toBe(MotionIo.INP | MotionIo.ORG);
    rig.set(0, { CFG_AxOrgLogic: 0 });
    expect(rig.io(0)).toBe(MotionIo.INP);
  });
});

describe('alarm and emergency stop', () => {
  test.each([
    [0, 6200],
    [1, 9200],
  ])('an alarm with reaction %i stops at %i and holds until it is gone', (react, end) => {
    rig.set(0, { CFG_AxAlmEnable: 1, CFG_AxAlmReact: react });
    ok(driver.AxMoveVel(ax[0], 0));
    rig.advance(1000);
    machine.apply({ axis: 0, alarm: true });
    rig.rest(0);
    ok(driver.AxResetError(ax[0]));
    expect([rig.state(0), rig.error(0), rig.command(0)]).toEqual([AxisState.ErrorStop, 'Dsp_AlarmHappened', end]);
    machine.apply({ axis: 0, alarm: false });
    ok(driver.AxResetError(ax[0]));
    expect(rig.state(0)).toBe(AxisState.Ready);
  });

  test('an alarm that is not enabled only shows', () => {
    machine.apply({ axis: 0, alarm: true });
    moveTo(100);
    expect([rig.state(0), rig.io(0) & MotionIo.ALM]).toEqual([AxisState.Ready, MotionIo.ALM]);
  });

  test('the emergency stop halts every axis at once, also one that is ramping down', () => {
    ok(driver.AxMoveVel(ax[1], 0));
    rig.advance(1000);
    ok(driver.AxStopDec(ax[1]));
    machine.apply({ emergencyStop: true });
    rig.advance(1000);
    expect(rig.command(1)).toBe(6200);
    expect([0, 1, 2, 3].map(rig.error)).toEqual(Array(4).fill('Dsp_EmgHappened'));
  });
});

describe('the motor', () => {
  test('feedback trails the command by the lag, and catches up', () => {
    ok(driver.AxMoveRel(ax[0], 20_000));
    rig.advance(1000);
    expect(rig.command(0) - rig.actual(0)).toBe(4 * 8);
    rig.advance(5000);
    expect(rig.actual(0)).toBe(20_000);
  });

  test('a stalled motor loses its pulses, and a move then waits for in-position', () => {
    rig.set(0, { CFG_AxInpEnable: 1 });
    machine.apply({ axis: 0, stalled: true });
    ok(driver.AxMoveRel(ax[0], 500));
    rig.advance(5000);
    expect([rig.state(0), rig.status(0), rig.command(0), rig.actual(0)]).toEqual([
      AxisState.PtpMotion,
      MotionStatus.WaitINP,
      500,
      0,
    ]);
    ok(driver.AxStopDec(ax[0]));
    expect(rig.state(0)).toBe(AxisState.Ready);
  });

  test('with in-position enabled a move ends only when the feedback has arrived', () => {
    rig.set(0, { CFG_AxInpEnable: 1 });
    machine.apply({ axis: 0, lagMs: 200 });
    ok(driver.AxMoveRel(ax[0], 500));
    rig.rest(0, 1);
    expect(rig.actual(0)).toBe(500);
  });

  test('backlash loses travel on a reversal unless it is corrected', () => {
    for (const axis of [0, 1]) machine.apply({ axis, backlash: 40 });
    rig.set(1, { CFG_AxBacklashEnable: 1, CFG_AxBacklashPulses: 40 });
    for (const axis of [0, 1]) ok(driver.AxMoveRel(ax[axis], -1000));
    rig.advance(39);
    expect([rig.status(1), rig.command(1)]).toEqual([MotionStatus.CorrectBksh, 0]);
    rig.advance(1000);
    expect([rig.carriage(0), rig.carriage(1), rig.command(1)]).toEqual([-960, -1000, -1000]);
  });

  test("a slave's backlash is corrected at each reversal of its master", () => {
    machine.apply({ axis: 1, backlash: 40 });
    rig.set(1, { CFG_AxBacklashEnable: 1, CFG_AxBacklashPulses: 40 });
    ok(driver.AxGearInAx(ax[1], ax[0], 2, 1, 0, 0));
    const places = [-500, 300, 400].map((position) => (moveTo(position), [rig.command(1), rig.carriage(1)]));
    expect(places.flat()).toEqual([-1000, -1000, 600, 600, 800, 800]);
  });

  test('the counter wraps at 32 bits', () => {
    ok(driver.AxSetCmdPosition(ax[0], 2 ** 31 - 1));
    ok(driver.AxMoveRel(ax[0], 1));
    rig.rest(0);
    expect(rig.command(0)).toBe(-(2 ** 31));
  });
});

describe('compare, latch and outputs', () => {
  const signals = () => machine.state().axes[0].comparePulses;
  beforeEach(() => rig.set(0, { CFG_AxGenDoEnable: 0, CFG_AxCmpEnable: 1 }));

  test('a table signals once at each position', () => {
    ok(driver.AxSetCmpTable(ax[0], Float64Array.of(100, 101, 900), 3));
    moveTo(899);
    expect([signals(), rig.read('AxGetCmpData', Float64Array, ax[0])]).toEqual([2, 900]);
    moveTo(2000);
    expect(signals()).toBe(3);
  });

  test('a linear list runs downward too, and toggles', () => {
    rig.set(0, { CFG_AxCmpMethod: 1, CFG_AxCmpPulseMode: 1 });
    ok(driver.AxSetCmpAuto(ax[0], -100, -550, 100));
    moveTo(-1000);
    expect([signals(), rig.io(0) & MotionIo.CMP]).toEqual([5, MotionIo.CMP]);
    expect(driver.AxSetCmpAuto(ax[0], 0, 100_000, 1)).toBe(Code.InvalidTableSize);
    expect(driver.AxSetCmpAuto(ax[2], 0, 10, 1)).toBe(Code.InvalidAxisSelect);
  });

  test('general outputs take the pins from compare and cam DO', () => {
    rig.set(0, { CFG_AxCamDOEnable: 1 });
    const inWindow = [9999, 10_000, 20_000, 20_001].map(
      (position) => (moveTo(position), rig.read('AxDoGetBit', Uint8Array, ax[0], 4)),
    );
    expect(inWindow).toEqual([0, 1, 1, 0]);
    rig.set(0, { CFG_AxGenDoEnable: 1 });
    ok(driver.AxDoSetBit(ax[0], 7, 1));
    ok(driver.AxSetSvOn(ax[0], 1));
    ok(driver.AxSetCmpData(ax[0], 15_000));
    moveTo(15_000);
    expect([machine.state().axes[0].do, signals()]).toEqual([0b1100, 0]);
  });

  test('enabling general outputs switches off compare, cam DO and ERC, and disabling them does not', () => {
    const shared = { CFG_AxCmpEnable: 1, CFG_AxCamDOEnable: 1, CFG_AxErcEnableMode: 1 };
    const read = () => Object.keys(shared).map((name) => rig.get(0, name));
    rig.set(0, { ...shared, CFG_AxGenDoEnable: 0 });
    expect(read()).toEqual([1, 1, 1]);
    rig.set(0, { CFG_AxGenDoEnable: 1 });
    expect(read()).toEqual([0, 0, 0]);
  });

  test('the latch input holds both counters until it is reset', () => {
    const latch = () => [
      rig.read('AxGetLatchFlag', Uint8Array, ax[0]),
      ...[0, 1].map((source) => rig.read('AxGetLatchData', Float64Array, ax[0], source)),
    ];
    rig.set(0, { CFG_AxLatchEnable: 1 });
    ok(driver.AxMoveVel(ax[0], 0));
    rig.advance(1000);
    machine.apply({ axis: 0, di: AxisInput.Latch });
    rig.advance(1000);
    expect(latch()).toEqual([1, 6200, 6168]);
    ok(driver.AxResetLatch(ax[0]));
    expect(latch()).toEqual([0, 0, 0]);
    ok(driver.AxTriggerLatch(ax[0]));
    expect(latch()).toEqual([1, 14_200, 14_168]);
  });
});

describe('simultaneous start', () => {
  test('axes on the start pin wait, start together and stop together', () => {
    for (const axis of [0, 1]) rig.set(axis, { CFG_AxSimStartSource: 1 });
    ok(driver.AxSimStartSuspendAbs(ax[0], 50_000));
    ok(driver.AxSimStartSuspendVel(ax[1], 1));
    rig.advance(500);
    expect([rig.state(0), rig.state(1), rig.command(0)]).toEqual([AxisState.WaitPtp, AxisState.WaitVel, 0]);
    ok(driver.AxSimStart(ax[0]));
    rig.advance(1000);
    ok(driver.AxSimStop(ax[1]));
    rig.advance(1000);
    expect([rig.command(0), rig.command(1)]).toEqual([9200, -9200]);
  });

  test("an axis starts on another's compare signal or stop", () => {
    rig.set(0, { CFG_AxGenDoEnable: 0, CFG_AxCmpEnable: 1 });
    rig.set(1, { CFG_AxSimStartSource: 256 });
    rig.set(2, { CFG_AxSimStartSource: 65_536 });
    ok(driver.AxSetCmpData(ax[0], 3000));
    for (const axis of [1, 2]) ok(driver.AxSimStartSuspendRel(ax[axis], 100));
    ok(driver.AxMoveRel(ax[0], 10_000));
    const seen = [590, 1000, 1000].map((ms) => (rig.advance(ms), [rig.command(1), rig.command(2)]));
    expect(seen).toEqual([
      [0, 0],
      [100, 0],
      [100, 100],
    ]);
  });

  test('a compare signal from a resting axis starts a move, though nobody polls', () => {
    rig.set(1, { CFG_AxGenDoEnable: 0, CFG_AxCmpEnable: 1 });
    rig.set(0, { CFG_AxSimStartSource: 512 });
    ok(driver.AxSimStartSuspendRel(ax[0], 100));
    ok(driver.AxSetCmpData(ax[1], 0));
    rig.advance(1000);
    expect(rig.command(0)).toBe(100);
  });
});

describe('external drive', () => {
  test("JOG runs while axis 0's input is held", () => {
    ok(driver.AxSetExtDrive(ax[2], ExtDriveMode.Jog));
    rig.advance(500);
    machine.apply({ axis: 0, di: AxisInput.JogNegative });
    rig.advance(1000);
    machine.apply({ axis: 0, di: 0 });
    rig.advance(2000);
    expect([rig.state(2), rig.command(2), rig.speed(2), rig.command(0)]).toEqual([AxisState.ExtJog, -9200, 0, 0]);
    ok(driver.AxSetExtDrive(ax[2], ExtDriveMode.Disabled));
    expect(rig.state(2)).toBe(AxisState.Ready);
  });

  test('a tap moves the preset number of pulses', () => {
    rig.set(0, { CFG_AxExtPresetNum: 500 });
    ok(driver.AxSetExtDrive(ax[0], ExtDriveMode.Jog));
    machine.apply({ axis: 0, di: AxisInput.JogPositive });
    rig.advance(5);
    machine.apply({ axis: 0, di: 0 });
    rig.advance(2000);
    expect(rig.command(0)).toBe(500);
  });

  test('the handwheel loses no click, and moves nothing while MPG is off', () => {
    rig.set(0, { CFG_AxExtPulseNum: 100 });
    machine.apply({ axis: 0, turnHandwheel: 7 });
    ok(driver.AxSetExtDrive(ax[0], ExtDriveMode.Mpg));
    for (const turnHandwheel of [50, -70, 3]) {
      machine.apply({ axis: 0, turnHandwheel });
      rig.advance(300);
    }
    rig.advance(5000);
    ok(driver.AxStopDec(ax[0]));
    machine.apply({ axis: 0, turnHandwheel: 7 });
    rig.advance(1000);
    expect([rig.state(0), rig.command(0)]).toEqual([AxisState.Ready, -1700]);
  });
});
