import { describe, expect, test } from 'vitest';
import { AxisState, MotionIo } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PCI_1245, PCI_1245E } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const device = PCI_1245;
const at = { device, axis: 0 };
const SPEEDS = { velLow: 1000, velHigh: 50_000, acc: 500_000, dec: 400_000, curve: 1 };
const SPEED_PROPERTIES = ['PAR_AxVelLow', 'PAR_AxVelHigh', 'PAR_AxAcc', 'PAR_AxDec', 'PAR_AxJerk'];
const speedsOn = (rig) => SPEED_PROPERTIES.map((name) => rig.api.get(rig.handle(0), name));
const POWER_UP_SPEEDS = [2000, 8000, 10_000, 10_000, 0];

describe('moves', () => {
  test('relative and absolute moves land on the pulse, with the speeds that they bring', async () => {
    const rig = await openRig();
    await rig.run('axis.moveBy', { ...at, distance: 12_345, speeds: SPEEDS });
    await rig.untilAtRest(0);
    expect(rig.position(0)).toBe(12_345);
    expect(speedsOn(rig)).toEqual(Object.values(SPEEDS));
    await rig.run('axis.moveTo', { ...at, position: -7 });
    await rig.untilAtRest(0);
    expect(rig.position(0)).toBe(-7);
  });

  test('homing with a refind ends on the origin switch’s edge and clears the counter', async () => {
    const rig = await openRig();
    await rig.run('axis.home', { ...at, mode: 11, direction: 1 });
    await rig.untilAtRest(0);
    expect([rig.machine.state().axes[0].position, rig.position(0)]).toEqual([20_000, 0]);
  });

  test('HomeEx follows the axis’s own mode', async () => {
    const rig = await openRig();
    await rig.run('axis.editProperties', { ...at, values: { PAR_AxHomeExMode: 2 } });
    await rig.run('axis.homeEx', { ...at, directionMode: 1 });
    await rig.untilAtRest(0);
    expect(rig.machine.state().axes[0].position).toBe(-3000);
  });

  test('SVOFF switches off even if the axis’s state cannot be read', async () => {
    const rig = await openRig();
    await rig.run('axis.setServo', { ...at, on: true });
    rig.machine.apply({ failNext: { call: 'AxGetState', code: Code.ERR_SYS_TIME_OUT } });
    await rig.run('axis.setServo', { ...at, on: false });
    expect(rig.api.read('AxGetMotionIO', rig.handle(0)) & MotionIo.SVON).toBe(0);
  });

  test('SVOFF in mid-move switches off at once, and stops the pulses too', async () => {
    const rig = await openRig();
    await rig.run('axis.setServo', { ...at, on: true });
    await rig.run('axis.moveOn', { ...at, direction: 1 });
    await rig.advance(1000);
    await rig.run('axis.setServo', { ...at, on: false });
    expect(rig.api.read('AxGetMotionIO', rig.handle(0)) & MotionIo.SVON).toBe(0);
    expect(rig.state(0)).toBe(AxisState.Stopping);
  });

  test('VelLow may equal VelHigh', async () => {
    const rig = await openRig();
    await rig.run('axis.setSpeeds', { ...at, speeds: { ...SPEEDS, velLow: 800, velHigh: 800 } });
    expect(speedsOn(rig).slice(0, 2)).toEqual([800, 800]);
  });
});

describe('what the driver lets through is refused', () => {
  test.each([
    [{ velLow: 60_000 }, 'speed.lowAboveHigh'],
    [{ velLow: 0, velHigh: 0 }, 'number.aboveRange'],
    [{ acc: 0 }, 'number.aboveRange'],
    [{ dec: 50_000_001 }, 'number.aboveRange'],
    [{ velLow: -1 }, 'number.range'],
    [{ curve: 2 }, 'number.wholeRange'],
    [{ acc: NaN }, 'command.invalid'],
  ])('speeds with %j', async (change, key) => {
    const rig = await openRig();
    expect((await rig.refusal('axis.setSpeeds', { ...at, speeds: { ...SPEEDS, ...change } })).key).toBe(key);
    expect(speedsOn(rig)).toEqual(POWER_UP_SPEEDS);
  });

  test('a move with speeds that another program left unsound', async () => {
    const rig = await openRig();
    rig.api.set(rig.handle(0), 'PAR_AxVelLow', 9000);
    expect((await rig.refusal('axis.moveOn', { ...at, direction: 1 })).key).toBe('speed.lowAboveHigh');
  });

  test.each([
    ['axis.moveBy', { distance: 5 }],
    ['axis.resetCounters', {}],
    ['axis.setSpeeds', { speeds: SPEEDS }],
    ['axis.setServo', { on: true }],
    ['axis.setOutput', { channel: 6, on: true }],
    ['axis.home', { mode: 0, direction: 1 }],
  ])('%s in mid-move', async (name, args) => {
    const rig = await openRig();
    await rig.run('axis.moveBy', { ...at, distance: 4000 });
    await rig.advance(300);
    expect((await rig.refusal(name, { ...at, ...args })).key).toBe('axis.busy');
    await rig.untilAtRest(0);
    expect(rig.position(0)).toBe(4000);
  });

  test('a distance between two pulses, or a target past the counter or a soft limit', async () => {
    const rig = await openRig();
    await rig.run('axis.editProperties', {
      ...at,
      values: { CFG_AxPPU: 100, CFG_AxSwMelValue: -500, CFG_AxSwMelEnable: 1 },
    });
    rig.api.call('AxSetCmdPosition', rig.handle(0), 20_000_000);
    expect(await rig.refusal('axis.moveBy', { ...at, distance: 1.234 })).toMatchObject({
      params: { nearest: 1.23, step: 0.01 },
    });
    expect((await rig.refusal('axis.moveBy', { ...at, distance: 2_000_000 })).key).toBe('axis.pastCounter');
    expect(await rig.refusal('axis.moveTo', { ...at, position: -6 })).toMatchObject({
      key: 'axis.pastSoftLimit',
      params: { limit: -5 },
    });
  });

  test.each([
    ['axis.moveBy', { device, axis: 4, distance: 1 }, 'card.noSuchAxis'],
    ['axis.moveBy', { device: PCI_1245E, axis: 0, distance: 1 }, 'card.notOpen'],
    ['axis.moveBy', { ...at, distance: '1' }, 'command.invalid'],
    ['axis.moveBy', { ...at, distance: 1, extra: 1 }, 'command.invalid'],
    ['axis.moveOn', { ...at, direction: 0 }, 'command.invalid'],
    ['axis.home', { ...at, mode: 16, direction: 1 }, 'command.invalid'],
    ['constructor', {}, 'command.unknown'],
  ])('%s with %j', async (name, args, key) => {
    const rig = await openRig();
    rig.calls.length = 0;
    expect((await rig.refusal(name, args)).key).toBe(key);
    expect(rig.calls).toEqual([]);
  });

  test.each([
    ['axis.resetCounters', {}],
    ['axis.home', { mode: 0, direction: 1 }],
    ['axis.homeEx', { directionMode: 0 }],
    ['axis.editProperties', { values: { CFG_AxPPU: 10 } }],
  ])('%s on a gear’s master, which would make its slave jump', async (name, args) => {
    const rig = await openRig();
    const law = { kind: 'gear', source: 'command', numerator: 1, denominator: 2, absolute: false };
    await rig.run('sync.engage', { device, master: 0, slave: 1, law });
    expect(await rig.refusal(name, { ...at, ...args })).toMatchObject({ key: 'axis.leadsSlave', params: { slave: 1 } });
  });

  test('speeds are put back if the driver refuses one of them', async () => {
    const rig = await openRig();
    rig.machine.apply({ failNext: { call: 'SetProperty', code: Code.InvalidAxParAcc, after: 2 } });
    expect(await rig.refusal('axis.setSpeeds', { ...at, speeds: SPEEDS })).toBeDefined();
    expect(speedsOn(rig)).toEqual(POWER_UP_SPEEDS);
  });
});

describe('limits and alarms', () => {
  test('a limit is named, neither Reset Error nor SVON moves the axis, and it can be driven off', async () => {
    const rig = await openRig();
    await rig.run('axis.moveOn', { ...at, direction: 1, speeds: SPEEDS });
    await rig.untilAtRest(0);
    await rig.advance(200);
    const [status] = (await rig.run('status.next', { since: 0 })).cards[0].axes;
    expect(status).toMatchObject({ state: AxisState.ErrorStop, fault: Code.Dsp_HLmtPExceeded, command: 200_000 });
    expect((await rig.refusal('axis.moveBy', { ...at, distance: -10 })).key).toBe('axis.inError');

    await rig.run('axis.resetError', at);
    await rig.run('axis.setServo', { ...at, on: true });
    await rig.advance(1000);
    expect(rig.position(0)).toBe(200_000);
    expect(await rig.refusal('axis.moveBy', { ...at, distance: 10 })).toMatchObject({ params: { limit: 'LMT+' } });
    await rig.run('axis.moveBy', { ...at, distance: -1000 });
    await rig.untilAtRest(0);
    expect([rig.state(0), rig.position(0)]).toEqual([AxisState.Ready, 199_000]);
    expect(rig.api.read('AxGetMotionIO', rig.handle(0)) & MotionIo.LMTP).toBe(0);
  });

  test('an active alarm or emergency stop is named in the refusal', async () => {
    const rig = await openRig();
    await rig.run('axis.editProperties', { ...at, values: { CFG_AxAlmEnable: 1 } });
    rig.machine.apply({ axis: 0, alarm: true });
    expect((await rig.refusal('axis.moveBy', { ...at, distance: 1 })).key).toBe('axis.alarmActive');
    rig.machine.apply({ emergencyStop: true });
    expect((await rig.refusal('axis.moveBy', { ...at, distance: 1 })).key).toBe('axis.emergencyActive');
  });
});

describe('in flight', () => {
  async function cruising() {
    const rig = await openRig();
    rig.api.call('AxSetCmdPosition', rig.handle(0), 5000);
    await rig.run('axis.moveBy', { ...at, distance: 40_000 });
    await rig.advance(900);
    return rig;
  }

  test('a change of speed holds for that move only', async () => {
    const rig = await cruising();
    await rig.run('axis.changeSpeed', { ...at, speed: 4000 });
    await rig.advance(600);
    expect(rig.api.read('AxGetCmdVelocity', rig.handle(0))).toBe(4000);
    expect(speedsOn(rig)).toEqual(POWER_UP_SPEEDS);
  });

  test('a new target is a position, though the driver counts from the start', async () => {
    const rig = await cruising();
    await rig.run('axis.changeTarget', { ...at, position: 17_000 });
    await rig.untilAtRest(0);
    expect(rig.position(0)).toBe(17_000);
  });

  test('an imposed move adds its distance, once', async () => {
    const rig = await cruising();
    await rig.run('axis.impose', { ...at, distance: 3000, speed: 4000 });
    expect((await rig.refusal('axis.impose', { ...at, distance: 1, speed: 1 })).key).toBe('flight.alreadyImposed');
    await rig.untilAtRest(0);
    expect(rig.position(0)).toBe(48_000);
  });

  test('a jog’s bounded travel cannot be extended', async () => {
    const rig = await openRig();
    await rig.run('jog.start', { ...at, direction: 1, travel: 1000 });
    expect((await rig.refusal('axis.changeTarget', { ...at, position: 90_000 })).key).toBe('flight.needsPtp');
  });

  test('another program’s move is not taken for the last one of ours', async () => {
    const rig = await openRig();
    await rig.run('axis.moveBy', { ...at, distance: 5000 });
    await rig.untilAtRest(0);
    await rig.advance(100);
    rig.api.call('AxMoveRel', rig.handle(0), 20_000);
    await rig.advance(500);
    expect((await rig.refusal('axis.changeTarget', { ...at, position: 15_000 })).key).toBe('flight.needsPtp');
    await rig.untilAtRest(0);
    expect(rig.position(0)).toBe(25_000);
  });

  test('a PCI-1245E says that it has no Move Impose', async () => {
    const rig = await openRig(PCI_1245E);
    expect((await rig.refusal('axis.impose', { device: PCI_1245E, axis: 0, distance: 1, speed: 1 })).key).toBe(
      'card.lacks',
    );
  });
});

describe('signals', () => {
  test('outputs are read back, and inputs follow the machine', async () => {
    const rig = await openRig();
    rig.machine.apply({ axis: 0, di: 0b1001 });
    await rig.run('axis.setOutput', { ...at, channel: 5, on: true });
    expect(await rig.run('axis.readIo', at)).toEqual({
      inputs: [true, false, false, true],
      outputs: [false, true, false, false],
      generalOutputs: true,
    });
  });

  test('linear compare fires once at each point, and needs its pin', async () => {
    const rig = await openRig();
    const data = { kind: 'linear', start: 1000, end: 5000, interval: 1000 };
    expect((await rig.refusal('axis.setCompare', { ...at, data })).key).toBe('compare.outputsGeneral');
    await rig.run('axis.editProperties', { ...at, values: { CFG_AxGenDoEnable: 0, CFG_AxCmpEnable: 1 } });
    const unordered = { kind: 'table', positions: [10, 30, 20] };
    expect(await rig.refusal('axis.setCompare', { ...at, data: unordered })).toMatchObject({
      params: { position: 20, before: 30 },
    });
    await rig.run('axis.setCompare', { ...at, data });
    await rig.run('axis.moveBy', { ...at, distance: 6000 });
    await rig.untilAtRest(0);
    expect(rig.machine.state().axes[0].comparePulses).toBe(5);
  });

  test('the latch holds a position until it is reset', async () => {
    const rig = await openRig();
    rig.api.call('AxSetCmdPosition', rig.handle(0), 77);
    await rig.run('axis.triggerLatch', at);
    expect((await rig.run('axis.readTriggers', at)).latched).toEqual({ command: 77, feedback: 0 });
    await rig.run('axis.resetLatch', at);
    expect((await rig.run('axis.readTriggers', at)).latched).toBeUndefined();
  });

  test('the handwheel moves the axis only while external drive is on', async () => {
    const rig = await openRig();
    await rig.run('axis.startExternalDrive', { ...at, mode: 'mpg' });
    rig.machine.apply({ axis: 0, turnHandwheel: 25 });
    await rig.advance(500);
    await rig.run('axis.endExternalDrive', at);
    rig.machine.apply({ axis: 0, turnHandwheel: 25 });
    await rig.advance(500);
    expect([rig.state(0), rig.position(0)]).toEqual([AxisState.Ready, 25]);
  });
});
