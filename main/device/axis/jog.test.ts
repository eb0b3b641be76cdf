import { expect, test } from 'vitest';
import { AxisState } from '#app/card/constants';
import { PCI_1245 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const jog = { device: PCI_1245, axis: 1, direction: -1, travel: 100_000 };

async function hold(rig, ms, session = 1) {
  for (let held = 0; held < ms; held += 50) {
    await rig.advance(50);
    await rig.run('jog.beat', {}, session);
  }
}

test('runs while it is held and stops on release', async () => {
  const rig = await openRig();
  await rig.run('jog.start', jog);
  await hold(rig, 2000);
  expect(rig.api.read('AxGetCmdVelocity', rig.handle(1))).toBe(8000);
  await rig.run('jog.release');
  expect(rig.state(1)).toBe(AxisState.Stopping);
  await rig.untilAtRest(1);
  // 3000 pulses up the ramp, 1.4 s at 8000, and 3000 down.
  expect(rig.position(1) / -17_200).toBeCloseTo(1, 2);
});

test('stops within 250 ms of the last heartbeat, and says so', async () => {
  const rig = await openRig();
  await rig.run('jog.start', jog);
  await hold(rig, 1000);
  await rig.advance(250);
  expect(rig.state(1)).toBe(AxisState.Stopping);
  expect(rig.notices.map(({ key }) => key)).toEqual(['jog.heartbeatLost']);
});

test('another page’s heartbeat does not keep it alive', async () => {
  const rig = await openRig();
  await rig.run('jog.start', jog);
  await hold(rig, 250, 2);
  expect(rig.state(1)).toBe(AxisState.Stopping);
});

test('one hold goes no farther than its travel, in pulses whatever the PPU', async () => {
  const rig = await openRig();
  rig.api.set(rig.handle(1), 'CFG_AxPPU', 100);
  await rig.run('jog.start', { ...jog, travel: 5000 });
  await hold(rig, 3000);
  expect(rig.machine.state().axes[1].position).toBe(-5000);
  expect(rig.notices.map(({ key }) => key)).toEqual(['jog.travelUsed']);
});

test('a second start while it is held moves nothing more', async () => {
  const rig = await openRig();
  await rig.run('jog.start', jog);
  expect((await rig.refusal('jog.start', { ...jog, axis: 0 })).key).toBe('jog.alreadyHeld');
  expect(rig.calls.filter(({ name }) => name === 'AxMoveRel')).toHaveLength(1);
});

test('a release that overtakes its start cancels it', async () => {
  const rig = await openRig();
  const start = rig.service.request(1, 'jog.start', jog);
  await rig.run('jog.release');
  expect((await rig.finish(start)).problem.key).toBe('command.cancelled');
  await rig.advance(100);
  expect(rig.position(1)).toBe(0);
});

test('heartbeats after a stop do not start it again', async () => {
  const rig = await openRig();
  await rig.run('jog.start', jog);
  await hold(rig, 200);
  await rig.run('stop.all', { emergency: true });
  const stoppedAt = rig.position(1);
  await hold(rig, 1000);
  expect(rig.position(1)).toBe(stoppedAt);
});

test('a release that the driver refuses is tried again', async () => {
  const rig = await openRig();
  await rig.run('jog.start', jog);
  await hold(rig, 1000);
  rig.machine.apply({ failNext: { call: 'AxStopDec', code: 0x80005001 } });
  await rig.run('jog.release');
  expect(rig.state(1)).toBe(AxisState.Stopping);
});
