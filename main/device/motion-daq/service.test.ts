import { expect, test } from 'vitest';
import { PCI_1245, PCI_1245E, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const SOFTWARE = 1;
const AXIS_0_STARTS = 3;

async function openDaq(device = PCI_1245) {
  const rig = await openRig(device);
  const daq = (name, args = {}) => rig.run(`motionDaq.${name}`, { device, ...args });
  return {
    ...rig,
    daq,
    refused: (name, args = {}) => rig.refusal(`motionDaq.${name}`, { device, ...args }),
    set: (channel, change) => daq('setChannel', { channel, change }),
    channels: async () => (await daq('status')).channels,
  };
}

test.each([PCI_1245, PCI_1245E, PCI_1265])('card %i has four idle channels of 2000 samples', async (device) => {
  const { daq } = await openDaq(device);
  const idle = { period: 10, axis: 0, method: 0, type: 0, count: 2000, recorded: 0, state: 0 };
  expect(await daq('status')).toMatchObject({ channels: [idle, idle, idle, idle], maxCount: 2000 });
});

test('waits for its axis, then grows to the full count of command, actual and lag', async () => {
  const { daq, set, channels, run, advance, device } = await openDaq();
  for (const type of [0, 1, 2]) await set(type, { method: AXIS_0_STARTS, type, count: 30 });
  await daq('setPeriod', { period: 100 });
  await daq('start');
  await run('axis.moveBy', { device, axis: 1, distance: 100 });
  await advance(500);
  expect((await channels()).map(({ state, recorded }) => [state, recorded])).toEqual([
    [1, 0],
    [1, 0],
    [1, 0],
    [0, 0],
  ]);

  await run('axis.moveBy', { device, axis: 0, distance: 14_000 });
  await advance(550);
  expect((await channels())[0]).toMatchObject({ state: 2, recorded: 5 });
  const [early] = await daq('curves');
  // From 2000 pulses/s at 10,000 pulses/s². The card may begin a cycle late.
  const expected = [0.1, 0.2, 0.3, 0.4, 0.5].map((t) => 2000 * t + 5000 * t * t);
  expect(early.pulses).toHaveLength(5);
  for (const [index, pulses] of expected.entries()) expect(Math.abs(early.pulses[index] - pulses)).toBeLessThan(10);

  await advance(3000);
  const [command, actual, lag] = (await daq('curves')).map(({ pulses }) => pulses);
  expect(command).toHaveLength(30);
  expect(command.slice(0, 5)).toEqual(early.pulses);
  expect(command.at(-1)).toBe(14_000);
  expect(Math.max(...lag)).toBeGreaterThan(0);
  expect(lag).toEqual(command.map((pulses, index) => pulses - actual[index]));
  expect((await channels())[0]).toMatchObject({ state: 0, recorded: 30 });
});

test('curves outlast Stop and a change of settings, and Clear empties them and the card', async () => {
  const { daq, set, channels, advance } = await openDaq();
  await set(2, { method: SOFTWARE, axis: 3 });
  await daq('start');
  await advance(205);
  await daq('stop');
  await advance(200);
  await set(2, { axis: 1 });
  await daq('setPeriod', { period: 1 });
  expect(await daq('curves')).toMatchObject([{ channel: 2, axis: 3, period: 10, pulses: Array(20).fill(0) }]);

  await daq('start');
  await advance(3000);
  expect((await daq('curves'))[0].pulses).toHaveLength(2000);
  await daq('clear');
  expect(await daq('curves')).toEqual([]);
  expect((await channels())[2].recorded).toBe(0);
});

test('the channels share one period, even after another program has set them apart', async () => {
  const { daq, channels, api, card } = await openDaq();
  await daq('setPeriod', { period: 255 });
  api.call('DevMDaqConfig', card().handle, 1, 7, 0, SOFTWARE, 0, 100);
  await daq('start');
  expect((await channels()).map(({ period }) => period)).toEqual([255, 255, 255, 255]);
});

test("another program's acquisition is not added to a curve", async () => {
  const { daq, set, api, card, advance } = await openDaq();
  await set(0, { method: SOFTWARE, count: 5 });
  await daq('start');
  await advance(100);
  await daq('status');
  api.call('DevMDaqConfig', card().handle, 0, 10, 1, SOFTWARE, 0, 100);
  api.call('DevMDaqStart', card().handle);
  await advance(500);
  expect((await daq('curves'))[0].pulses).toHaveLength(5);
});

test.each([
  ['setPeriod', { period: 0 }, { key: 'number.wholeRange', params: { min: 1, max: 255 } }],
  ['setPeriod', { period: 256 }, { key: 'number.wholeRange' }],
  ['setPeriod', { period: 1.5 }, { key: 'number.wholeRange' }],
  ['setChannel', { channel: 4, change: {} }, { key: 'motionDaq.noSuchChannel' }],
  ['setChannel', { channel: 0, change: { method: 1, count: 2001 } }, { params: { min: 0, max: 2000 } }],
  ['setChannel', { channel: 0, change: { axis: 4 } }, { key: 'card.noSuchAxis' }],
  ['setChannel', { channel: 0, change: { method: 2 } }, { key: 'motionDaq.noSuchMethod' }],
  ['setChannel', { channel: 0, change: { method: 7 } }, { params: { last: 6 } }],
  ['setChannel', { channel: 0, change: { type: 3 } }, { key: 'number.wholeRange' }],
  ['start', {}, { key: 'motionDaq.noChannel' }],
])('refuses %s %j before the driver hears of it', async (name, args, problem) => {
  const { refused, calls } = await openDaq();
  expect(await refused(name, args)).toMatchObject(problem);
  expect(calls.filter((call) => call.name.startsWith('DevMDaq'))).toEqual([]);
});

test('nothing but Stop disturbs a running acquisition', async () => {
  const { daq, set, refused, channels } = await openDaq();
  await set(0, { method: AXIS_0_STARTS });
  await daq('start');
  for (const [name, args] of [
    ['start'],
    ['clear'],
    ['setPeriod', { period: 5 }],
    ['setChannel', { channel: 1, change: {} }],
  ]) {
    expect(await refused(name, args)).toEqual({ key: 'motionDaq.acquiring' });
  }
  await daq('stop');
  expect((await channels())[0].state).toBe(0);
});
