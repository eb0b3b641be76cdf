import { describe, expect, test } from 'vitest';
import { AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PCI_1245, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const device = PCI_1245;
const run = (rig, axis, on = device) => rig.run('axis.moveOn', { device: on, axis, direction: 1 });
const carriages = (rig, on = device) =>
  rig.simulator
    .machine(on)
    .state()
    .axes.map(({ position }) => position);

async function expectStill(rig, on = device) {
  await rig.advance(2000);
  const before = carriages(rig, on);
  await rig.advance(2000);
  expect(carriages(rig, on)).toEqual(before);
}

/** A group made behind the utility's back, running a long line. */
function foreignGroup(rig, axes) {
  const group = new BigUint64Array(1);
  for (const axis of axes) rig.api.call('GpAddAxis', group, rig.handle(axis));
  rig.api.call('GpMoveLinearRel', group[0], Float64Array.of(150_000, 150_000), Uint32Array.of(2));
  return group[0];
}

describe('Stop All', () => {
  test('ramps down every axis of every open card, whoever started it', async () => {
    const rig = await openRig();
    await rig.run('card.open', { device: PCI_1265 });
    await run(rig, 0);
    await run(rig, 5, PCI_1265);
    rig.api.call('AxMoveVel', rig.handle(2), 0);
    await rig.advance(1000);
    await rig.run('stop.all');
    const [from] = carriages(rig);
    await expectStill(rig);
    await expectStill(rig, PCI_1265);
    // From 8000 to 2000 pulses a second at 10,000: (8000² - 2000²) / 20,000.
    expect(Math.abs(carriages(rig)[0] - from - 3000)).toBeLessThan(50);
  });

  test('as an emergency stop skips the ramp, also one under way', async () => {
    const rig = await openRig();
    await run(rig, 0);
    await rig.advance(1000);
    await rig.run('stop.all');
    await rig.run('stop.all', { emergency: true });
    const stoppedAt = rig.position(0);
    await rig.advance(1000);
    expect(rig.position(0)).toBe(stoppedAt);
  });

  test('says so if the ramp will be long', async () => {
    const rig = await openRig();
    const speeds = { velLow: 0, velHigh: 1000, acc: 100_000, dec: 10, curve: 0 };
    await rig.run('axis.moveOn', { device, axis: 0, direction: 1, speeds });
    await rig.advance(100);
    await rig.run('stop.all');
    await rig.advance(1000);
    expect(rig.notices).toEqual([{ key: 'stop.slowRamp', params: { axis: 0, seconds: 100 } }]);
  });

  test('goes ahead of queued commands and cancels them', async () => {
    const rig = await openRig();
    const queued = [0, 1, 2].map((axis) => rig.service.request(1, 'axis.moveBy', { device, axis, distance: 1000 }));
    queued.push(rig.service.request(1, 'axis.setServo', { device, axis: 3, on: true }));
    await rig.run('stop.all', {}, 2);
    const replies = await rig.finish(Promise.all(queued));
    expect(replies.map(({ problem }) => problem?.key)).toEqual(Array(4).fill('command.cancelled'));
    await rig.advance(1000);
    expect(carriages(rig)).toEqual([0, 0, 0, 0]);
  });

  test('disarms external drive and a pending simultaneous start', async () => {
    const rig = await openRig();
    await rig.run('axis.startExternalDrive', { device, axis: 0, mode: 'mpg' });
    rig.api.set(rig.handle(1), 'CFG_AxSimStartSource', 1);
    rig.api.call('AxSimStartSuspendRel', rig.handle(1), 5000);
    await rig.run('stop.all');
    rig.machine.apply({ axis: 0, turnHandwheel: 100 });
    rig.api.attempt('AxSimStart', rig.handle(1));
    await rig.advance(2000);
    expect(carriages(rig)).toEqual([0, 0, 0, 0]);
  });

  test.each([false, true])(
    'leaves a gantry coupled and square, even another program’s (emergency: %s)',
    async (emergency) => {
      const rig = await openRig();
      rig.api.call('AxGantryInAx', rig.handle(0), rig.handle(1), 0, 0);
      await run(rig, 1);
      await rig.advance(1000);
      await rig.run('stop.all', { emergency });
      await expectStill(rig);
      expect(rig.state(0)).toBe(AxisState.SyncMotion);
      expect(rig.position(0)).toBe(rig.position(1));
      expect(rig.position(0)).toBeGreaterThan(6000);
    },
  );

  test('does not take a gantry for a runaway when its master is moved again at once', async () => {
    const rig = await openRig();
    rig.api.call('AxGantryInAx', rig.handle(0), rig.handle(1), 0, 0);
    await rig.run('stop.all');
    await rig.run('axis.moveBy', { device, axis: 1, distance: 10_000 });
    await expectStill(rig);
    expect([rig.position(0), rig.position(1)]).toEqual([10_000, 10_000]);
  });

  test('stops another program’s group', async () => {
    const rig = await openRig();
    foreignGroup(rig, [2, 3]);
    await rig.advance(1000);
    await rig.run('stop.all');
    await expectStill(rig);
    expect(rig.position(2)).toBeLessThan(12_000);
  });

  test('stops a slave that is catching up with a resting master', async () => {
    const rig = await openRig();
    rig.api.call('AxSetCmdPosition', rig.handle(0), 150_000);
    rig.api.call('AxGearInAx', rig.handle(1), rig.handle(0), 1, 1, 0, 1);
    rig.card().axes[1].coupling = { kind: 'gear', master: 0, followsFeedback: false };
    rig.card().axes[1].startedAt = 0;
    await rig.advance(1000);
    await rig.run('stop.all');
    await expectStill(rig);
    expect(rig.position(1)).toBeLessThan(12_000);
    expect(rig.notices.map(({ key }) => key)).toEqual(['stop.uncoupled']);
  });

  test('goes on past an axis that refuses, and names it', async () => {
    const rig = await openRig();
    await run(rig, 0);
    await run(rig, 1);
    await rig.advance(1000);
    rig.machine.apply({ failNext: { call: 'AxStopDec', code: Code.ERR_SYS_TIME_OUT, times: 3 } });
    expect(await rig.refusal('stop.all')).toMatchObject({ key: 'stop.failed', params: { axis: 0 } });
    expect(rig.state(1)).toBe(AxisState.Stopping);
  });
});

describe('an axis’s own Stop', () => {
  test('leaves the other axes running', async () => {
    const rig = await openRig();
    await run(rig, 0);
    await run(rig, 1);
    await rig.run('axis.stop', { device, axis: 0 });
    await rig.untilAtRest(0);
    expect(rig.state(1)).toBe(AxisState.ContiMotion);
  });

  test('on a gantry’s slave stops the master, and the pair stays square', async () => {
    const rig = await openRig();
    rig.api.call('AxGantryInAx', rig.handle(0), rig.handle(1), 0, 0);
    rig.card().axes[0].coupling = { kind: 'gantry', master: 1, followsFeedback: false };
    await run(rig, 1);
    await rig.advance(1000);
    await rig.run('axis.stop', { device, axis: 0 });
    await expectStill(rig);
    expect([rig.state(0), rig.position(0)]).toEqual([AxisState.SyncMotion, rig.position(1)]);
  });

  test('on another program’s slave does not rack it either', async () => {
    const rig = await openRig();
    rig.api.call('AxGantryInAx', rig.handle(0), rig.handle(1), 0, 0);
    await run(rig, 1);
    await rig.advance(1000);
    await rig.run('axis.stop', { device, axis: 0 });
    await expectStill(rig);
    expect([rig.state(0), rig.position(0)]).toEqual([AxisState.SyncMotion, rig.position(1)]);
  });
});
