import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GroupState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { readPathFile } from '#app/formats/path/file';
import { fingerprintOf, packPath } from '#app/path/packed';
import { reviewPath } from '#app/path/review';
import { row } from '#app/path/testing/paths';
import { PCI_1245E } from '#bridge/simulator/testing/device-numbers';
import { openGroup } from './testing/group-rig';

const line = (x, y = 0, changes = {}) => row('Rel2DLine', [x, y], changes);
const steps = (count) => Array.from({ length: count }, () => line(2, 1, { mode: 0 }));
const THREE = [line(1000), line(0, 200), line(30, 30)];

test.each([undefined, PCI_1245E])('the same path runs twice, and in full after a stop (%s)', async (device) => {
  const rig = await openGroup([0, 1], device);
  for (const pass of [1, 2]) {
    await rig.give('movePath', { rows: THREE });
    await rig.settle();
    expect(rig.positions()).toEqual([1030 * pass, 230 * pass]);
  }
  await rig.give('movePath', { rows: THREE });
  await rig.advance(50);
  await rig.give('stop');
  await rig.settle();
  const [x, y] = rig.positions();
  await rig.give('movePath', { rows: THREE });
  await rig.settle();
  expect(rig.positions()).toEqual([x + 1030, y + 230]);
});

test('loading fills the buffer and moves nothing; a change of members empties it', async () => {
  const rig = await openGroup();
  await rig.give('loadPath', { rows: THREE });
  await rig.advance(500);
  expect(rig.positions()).toEqual([0, 0]);
  expect(await rig.report()).toMatchObject({
    path: { row: 0, remain: 3, free: 9997, running: false },
    loaded: { count: 3, fingerprint: fingerprintOf(packPath(THREE)) },
  });
  await rig.give('setMember', { axis: 2, member: true });
  expect(await rig.report()).toMatchObject({ path: { remain: 0 }, loaded: undefined });
});

test.each([
  ['helix', {}],
  ['rounded-rectangle', { blendTime: 200 }],
  ['rounded-rectangle', { speedForward: true, velHigh: 12_000 }],
  ['square-with-pauses', { sCurve: true }],
  ['star-absolute', { acc: 30_000 }],
])('%s with %o takes its estimated time, to within a hundredth', async (name, changes) => {
  const rig = await openGroup([0, 1, 2]);
  const rows = readPathFile('a.csv', readFileSync(`examples/paths/${name}.csv`)).segments;
  const { duration } = reviewPath(rows, { ...(await rig.report()).setup, ...changes }).preview;
  await rig.give('movePath', { rows, changes });
  await rig.advance(duration * 990);
  expect(rig.groupState()).toBe(GroupState.PathMotion);
  await rig.advance(duration * 20);
  expect(rig.groupState()).toBe(GroupState.Ready);
  expect(rig.positions()).toEqual([0, 0, 0]);
});

test('10,000 rows run', async () => {
  const rig = await openGroup();
  await rig.give('movePath', { rows: steps(10_000) });
  await rig.settle();
  expect(rig.positions()).toEqual([20_000, 10_000]);
});

test.each(['stop.all', 'group.stop'])('%s cuts into the loading of a long path, which never starts', async (stop) => {
  const rig = await openGroup();
  let added = 0;
  rig.service.context.events.on('call', ({ name }) => {
    if (name !== 'GpAddPath' || ++added !== 1) return;
    setImmediate(() => void rig.service.request(2, stop, stop === 'stop.all' ? {} : rig.aim({})));
  });
  expect(await rig.refused('movePath', { rows: steps(10_000) })).toMatch('cancelled by a stop');
  expect(added).toBeLessThanOrEqual(200);
  await rig.advance(500);
  expect(rig.positions()).toEqual([0, 0]);
  expect(await rig.report()).toMatchObject({ path: { remain: 0 }, loaded: undefined });
});

test.each([
  [[], 'no rows'],
  [[...steps(100), row('GPDELAY', []), row('Abs2DLine', [0, 0])], 'Row 102: Abs2DLine cannot follow Rel2DLine'],
  [[...steps(100), row('Abs2DLine', [0, 0])], 'Row 101: Abs2DLine cannot follow Rel2DLine'],
  [steps(600), 'Row 501: Axis 0 goes to 1002, beyond its soft limit at 1000'],
  [[line(1), line(0, 0.25)], 'Row 2: Axis 1: 0.25 lies between two pulses'],
  [[line(1), row('Rel2DArcCW', [20, 30], { center: [20, 0] })], 'Row 2: The end point is not on the circle'],
  [[row('Rel3DLine', [1, 1, 1])], 'Row 1: Rel3DLine needs 3 axes'],
  [[line(1, 1, { velHigh: 0 })], 'Row 1: vel_high is 0'],
  [[line(1, 1, { velLow: NaN })], 'Row 1: vel_low'],
  [[line(NaN)], 'Row 1: Axis 0'],
  [[line(1, 1, { cmd: 2.5 })], 'not a path command'],
])('a faulty path never reaches the driver: %#', async (rows, cause) => {
  const rig = await openGroup();
  rig.softLimit(0, 1000);
  expect(await rig.refused('movePath', { rows })).toContain(cause);
  expect(rig.motionCalls()).toEqual([]);
});

test('a row that the driver refuses is named, and nothing stays half loaded', async () => {
  const rig = await openGroup();
  rig.machine.apply({ failNext: { call: 'GpAddPath', code: Code.InvalidInputParam, after: 1 } });
  expect(await rig.refused('movePath', { rows: THREE })).toMatch(/^Row 2: .*InvalidInputParam/);
  expect(await rig.report()).toMatchObject({ state: GroupState.Ready, path: { remain: 0 }, loaded: undefined });
});

test('a selection counts its rows from 1, in the whole path, and ignores the faults of others', async () => {
  const rig = await openGroup();
  await rig.give('movePath', { rows: [line(0.5), ...THREE], selection: { first: 2, last: 3, times: 3 } });
  expect((await rig.report()).path).toMatchObject({ row: 2, running: true });
  await rig.settle();
  expect(rig.positions()).toEqual([3000, 600]);
});

test('0 times goes on until it is stopped', async () => {
  const rig = await openGroup();
  rig.softLimit(0, 1000);
  await rig.give('movePath', { rows: [line(500), line(-500)], selection: { first: 1, last: 2, times: 0 } });
  await rig.advance(120_000);
  expect(rig.groupState()).toBe(GroupState.PathMotion);
  await rig.give('stop');
  await rig.advance(1000);
  expect(rig.groupState()).toBe(GroupState.Ready);
});

const halfCircle = [row('Abs2DArcCW', [200, 0], { center: [100, 0] }), row('Abs2DLine', [500, 0])];

test.each([
  [THREE, { first: 0, last: 1, times: 1 }, 'Start Index is 0'],
  [THREE, { first: 2, last: 4, times: 1 }, 'End Index is 4; it must be a whole number from 2 to 3'],
  [THREE, { first: 1, last: 1, times: 256 }, 'Times is 256'],
  [THREE, { first: 1, last: 1, times: 6 }, 'In pass 6: Row 1: Axis 0 goes to 6000'],
  [THREE, { first: 1, last: 1, times: 0 }, 'endless run would pass its soft limit at 5000'],
  [halfCircle, { first: 1, last: 2, times: 2 }, 'In pass 2: Row 1: The end point is not on the circle'],
])('a selection is checked in every pass: %#', async (rows, selection, cause) => {
  const rig = await openGroup();
  rig.softLimit(0, 5000);
  expect(await rig.refused('movePath', { rows, selection })).toContain(cause);
  expect(rig.motionCalls()).toEqual([]);
});

test('one group at a time has the path buffer', async () => {
  const rig = await openGroup();
  for (const axis of [2, 3]) await rig.give('setMember', { group: 1, axis, member: true });
  await rig.give('movePath', { rows: THREE });
  expect(await rig.refused('movePath', { group: 1, rows: THREE })).toMatch('Group 0 is running a path');
  await rig.settle();
  await rig.give('movePath', { group: 1, rows: THREE });
  await rig.advance(2000);
  expect([0, 1, 2, 3].map(rig.position)).toEqual([1030, 230, 1030, 230]);
});

test('rows are in each axis’s own units, and soft limits in pulses', async () => {
  const rig = await openGroup([]);
  for (const [axis, ppu] of [1000, 400].entries()) {
    rig.api.set(rig.handle(axis), 'CFG_AxPPU', ppu);
    await rig.give('setMember', { axis, member: true });
  }
  const rows = Array.from({ length: 300 }, () => line(0.001, 0.0025, { mode: 0, velHigh: 8, velLow: 2 }));
  rig.softLimit(1, 300);
  await rig.give('movePath', { rows });
  await rig.settle();
  expect([0, 1].map(rig.position)).toEqual([0.3, 0.75]);
  expect(await rig.refused('movePath', { rows })).toContain(
    'Row 1: Axis 1 goes to 0.7525, beyond its soft limit at 0.75',
  );
});
