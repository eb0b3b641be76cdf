import { describe, expect, test } from 'vitest';
import { AxisState } from '#app/card/constants';
import { sampleColumn, sampleWidth } from '#app/card/status';
import { PCI_1245, PCI_1245E, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { isSimulated } from './cards/features';
import { openRig } from './testing/rig';

const device = PCI_1245;
const runOn = (rig, axis, session = 1) => rig.run('axis.moveOn', { device, axis, direction: 1 }, session);
const latest = async (rig, session = 1) => (await rig.run('status.next', { since: 0 }, session)).cards[0];

describe('opening', () => {
  test('calls nothing but the driver’s opens, closes and getters', async () => {
    const called = new Set();
    const wrapDriver = (driver) => new Proxy(driver, { get: (target, name) => (called.add(name), target[name]) });
    const rig = await openRig(device, { wrapDriver });
    await rig.advance(2000);
    expect([...called].filter((name) => !/Get|Open$|Close$/.test(name))).toEqual([]);
    expect(called).toContain('AxGetState');
  });

  // The manual's table of what each model supports.
  test.each([
    [PCI_1245, 4, { groups: 2, lineAxes: 3, directAxes: 4, digitalInputs: 0, analogInputs: 0, motionDaqChannels: 4 }],
    [PCI_1245E, 4, { groups: 2, lineAxes: 2, directAxes: 2, digitalInputs: 0, analogInputs: 0, motionDaqChannels: 4 }],
    [PCI_1265, 6, { groups: 3, lineAxes: 3, directAxes: 6, digitalInputs: 8, analogInputs: 2, motionDaqChannels: 4 }],
  ])('learns the features of card %d from its properties', async (number, axes, features) => {
    const rig = await openRig(number);
    expect(rig.card().info).toMatchObject({ number, axes, simulated: true, features });
  });

  test('the vendor’s virtual card counts as simulated, and a real card with bit 31 set does not', () => {
    expect(isSimulated({ number: 0xa7000000, name: 'V_PCI-1245' })).toBe(true);
    expect(isSimulated({ number: 0xb0000000, name: 'PCIE-1245' })).toBe(false);
    expect(isSimulated({ number: 0x27000000, name: 'PCI-1245' })).toBe(false);
  });
});

describe('the status stream', () => {
  test('gives each sample once, and what the driver holds', async () => {
    const rig = await openRig();
    await rig.run('axis.moveBy', { device, axis: 2, distance: 10_000 });
    const commands = [];
    let since = 0;
    for (let frame = 0; frame < 10; frame++) {
      await rig.advance(200);
      const { at, samples } = await rig.run('status.next', { since });
      since = at;
      const width = sampleWidth(4);
      commands.push(...samples[0].rows.filter((_, cell) => cell % width === sampleColumn(2, 'command')));
    }
    const moving = commands.filter((position) => position > 0 && position < 10_000);
    // The move takes 1.7 s, and is read every 10 ms.
    expect(Math.abs(moving.length - 170)).toBeLessThan(3);
    expect(new Set(moving).size).toBe(moving.length);
    expect((await latest(rig)).axes[2].command).toBe(10_000);
  });

  test('shows a property that another program has changed', async () => {
    const rig = await openRig();
    rig.api.set(rig.handle(3), 'PAR_AxVelHigh', 4321);
    await rig.advance(1500);
    expect((await latest(rig)).settings[3].velHigh).toBe(4321);
  });
});

describe('pages', () => {
  test('one at a time commands a card; the others watch and can stop it', async () => {
    const rig = await openRig();
    await runOn(rig, 0, 1);
    expect((await rig.refusal('axis.moveBy', { device, axis: 1, distance: 1 }, 2)).key).toBe('card.commandedElsewhere');
    expect((await rig.refusal('cards.refresh', {}, 2)).key).toBe('card.commandedElsewhere');
    expect([(await latest(rig, 1)).commandedElsewhere, (await latest(rig, 2)).commandedElsewhere]).toEqual([
      false,
      true,
    ]);
    await rig.run('axis.stop', { device, axis: 0 }, 2);
    await rig.untilAtRest(0);
    rig.service.endSession(1);
    expect(await rig.refusal('axis.moveBy', { device, axis: 1, distance: 1 }, 2)).toBeUndefined();
  });

  test('the end of one stops what it started, and not what another program did', async () => {
    const rig = await openRig();
    await runOn(rig, 0);
    rig.api.call('AxMoveVel', rig.handle(1), 0);
    await rig.advance(1000);
    rig.service.endSession(2);
    expect(rig.state(0)).toBe(AxisState.ContiMotion);
    rig.service.endSession(1);
    expect([rig.state(0), rig.state(1)]).toEqual([AxisState.Stopping, AxisState.ContiMotion]);
  });
});

describe.each([
  ['Refresh', (rig) => rig.run('cards.refresh')],
  ['shutting down', (rig) => rig.finish(rig.service.shutdown())],
])('%s', (_, close) => {
  async function stateAtClose(rig) {
    let state;
    const handle = rig.handle(0);
    rig.service.context.events.on('closing', () => (state = rig.api.read('AxGetState', handle)));
    await close(rig);
    return state;
  }

  test('brings the axis to rest before any handle closes, and leaves none open', async () => {
    const rig = await openRig();
    await runOn(rig, 0);
    await rig.advance(1000);
    expect(await stateAtClose(rig)).toBe(AxisState.Ready);
    expect(rig.simulator.openHandles()).toBe(0);
    expect(rig.calls.map(({ name }) => name)).not.toContain('AxStopEmg');
  });

  test('does not wait for an endless ramp', async () => {
    const rig = await openRig();
    const speeds = { velLow: 0, velHigh: 1000, acc: 100_000, dec: 1, curve: 0 };
    await rig.run('axis.moveOn', { device, axis: 0, direction: 1, speeds });
    await rig.advance(100);
    expect(await stateAtClose(rig)).toBe(AxisState.Ready);
    expect(rig.machine.state().axes[0].position).toBeLessThan(6000);
  });
});

describe('a card that stops answering', () => {
  test('is shown as lost, refuses moves, and can be reopened', async () => {
    const rig = await openRig();
    const handles = rig.simulator.openHandles();
    rig.machine.apply({ answering: false });
    await rig.advance(500);
    expect(await latest(rig)).toMatchObject({ lost: true, unavailable: { key: 'card.lost' } });
    expect((await rig.refusal('axis.moveBy', { device, axis: 0, distance: 1 })).key).toBe('card.lost');
    expect(await rig.refusal('card.open', { device })).toBeDefined();
    expect((await latest(rig)).lost).toBe(true);
    rig.machine.apply({ answering: true });
    await rig.run('card.open', { device });
    expect((await latest(rig)).lost).toBe(false);
    expect(rig.simulator.openHandles()).toBe(handles);
  });

  test('has our motion stopped as soon as it answers again', async () => {
    const rig = await openRig();
    await runOn(rig, 0);
    rig.machine.apply({ answering: false });
    await rig.advance(3000);
    rig.machine.apply({ answering: true });
    await rig.advance(2000);
    expect(rig.state(0)).toBe(AxisState.Ready);
  });
});
