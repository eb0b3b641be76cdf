import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { GroupState } from '#app/card/constants';
import { Code, codeName } from '#app/card/error-codes';
import { writePathFile } from '#app/formats/path/file';
import { row } from '#app/path/testing/paths';
import { tempFolder } from '#app/testing/temp-folder';
import { PCI_1265 } from '../descriptions';
import { ok } from '../testing/rig';
import { openGroup } from './testing/group-rig';

const line = (x, y, changes?) => row('Rel2DLine', [x, y], changes);

test('the buffer holds 10,000 rows, and runs them at speed', async () => {
  const rig = await openGroup();
  rig.fill(Array(10_000).fill(line(1, 0, { mode: 0 })));
  expect([rig.add(line(1, 0)), rig.pathStatus()]).toEqual(['PathBufIsFull', [0, 2, 10_000, 0]]);
  ok(rig.driver.GpMovePath(rig.gp, 0n));
  expect([rig.settle(), rig.where(), rig.pathStatus()]).toEqual([1700, [10_000, 0], [10_000, 2, 0, 10_000]]);
  expect(rig.driver.GpMovePath(rig.gp, 0n)).toBe(Code.PathBufIsEmpty);
});

test.each([
  ['InvalidGpMovCmd', line(1, 1, { cmd: 30 }), {}],
  ['InvalidGpMovCmd', row('Rel4DLine', [1, 1, 1, 1]), {}],
  ['InvalidAxCntInGp', row('Rel5DDirect', [1, 1, 1, 1]), {}],
  ['InvalidPathMoveMode', line(1, 1, { mode: 2 }), {}],
  ['InvalidPathMoveMode', line(1, 1), { CFG_GpSFEnable: 1 }],
  ['InvalidGpMovCmd', row('GPDELAY', [], { mode: 0 }), { CFG_GpSFEnable: 1 }],
  ['SpeedCurveNotSupported', line(1, 1, { mode: 0 }), { PAR_GpJerk: 1, CFG_GpBldTime: 20 }],
  ['InvalidGpParVelHigh', line(1, 1, { velHigh: 6e6 }), {}],
  ['InvalidGpEndPosition', line(NaN, 1), {}],
  ['InvalidGpRadius', row('Rel2DArcCW', [2000, 2500], { center: [2000, 0] }), {}],
])('a row is refused with %s (%#)', async (code, segment, settings) => {
  const rig = await openGroup(4);
  rig.set(rig.gp, settings);
  expect([rig.add(segment), rig.pathStatus()[2]]).toEqual([code, 0]);
});

test('an absolute arc is judged from where the path starts', async () => {
  const rig = await openGroup();
  rig.fill([row('Abs2DArcCW', [300, 0], { center: [200, 0] })]);
  expect(rig.driver.GpMovePath(rig.gp, 0n)).toBe(Code.InvalidGpRadius);
  ok(rig.driver.AxSetCmdPosition(rig.ax[0], 100));
  ok(rig.driver.GpMovePath(rig.gp, 0n));
  rig.settle();
  expect(rig.where()).toEqual([300, 0]);
});

test('speed forward takes the group’s speeds', async () => {
  const rig = await openGroup();
  rig.set(rig.gp, { CFG_GpSFEnable: 1 });
  rig.run(Array(2).fill(line(5000, 0, { mode: 0, velHigh: 10, velLow: 10 })));
  expect(rig.settle()).toBe(1700);
  expect(rig.driver.GpMoveSelPath(rig.gp, 0n, 0, 1, 1)).toBe(Code.PathSelStartCantRunInSpeedForwareMode);
});

test('rows added during a run follow on, but not past an EndPath', async () => {
  const rig = await openGroup();
  rig.add(line(1000, 0));
  ok(rig.driver.GpMovePath(rig.gp, 0n));
  rig.advance(100);
  rig.fill([line(0, 500)]);
  rig.add(line(7, 7));
  rig.settle();
  expect([rig.where(), rig.pathStatus()]).toEqual([
    [1000, 500],
    [2, 2, 1, 9999],
  ]);
});

test('a selection repeats, for ever if asked, and its end may lie past the last row', async () => {
  const rig = await openGroup();
  rig.fill([line(1, 0), line(10, 0), line(0, 100)]);
  ok(rig.driver.GpMoveSelPath(rig.gp, 0n, 1, 9999, 255));
  rig.settle(100);
  expect([rig.where(), rig.pathStatus()]).toEqual([
    [2550, 25_500],
    [3, 2, 0, 10_000],
  ]);
  expect(rig.driver.GpMoveSelPath(rig.gp, 0n, 3, 4, 1)).toBe(Code.Dsp_InvalidPathRange);
  ok(rig.driver.GpMoveSelPath(rig.gp, 0n, 1, 1, 0));
  rig.advance(5000);
  expect(rig.groupState()).toBe(GroupState.PathMotion);
  ok(rig.driver.GpStopDec(rig.gp));
  expect(rig.settle()).toBeLessThan(5);
});

test('a stop in a delay is at once, and a reset stops the path and empties the buffer', async () => {
  const rig = await openGroup();
  rig.run([row('GPDELAY', [], { velHigh: 5000 }), line(50_000, 0), line(0, 1)]);
  rig.advance(100);
  ok(rig.driver.GpStopDec(rig.gp));
  expect([rig.settle(), rig.where()]).toEqual([1, [0, 0]]);
  ok(rig.driver.GpMovePath(rig.gp, 0n));
  rig.advance(1000);
  ok(rig.driver.GpResetPath(rig.slot));
  rig.settle();
  expect([rig.where(), rig.pathStatus()]).toEqual([
    [6200 + 3000, 0],
    [0, 0, 0, 10_000],
  ]);
});

test('a row can be read back', async () => {
  const rig = await openGroup();
  rig.fill([line(1, 2), row('Rel2DArcCW', [20, 0], { center: [10, 0], mode: 0 })]);
  const outputs = [new Uint16Array(1), new Uint16Array(1), ...[1, 1, 2, 2].map((length) => new Float64Array(length))];
  ok(rig.driver.GpGetPathIndexStatus(rig.gp, 1, ...outputs, Uint32Array.of(2)));
  expect(outputs.flatMap((values) => Array.from(values))).toEqual([5, 0, 8000, 2000, 20, 0, 10, 0]);
});

test.each([
  ['InvalidPathCnt', [line(1, 1)], [0, 0]],
  ['InvalidPathCnt', Array(601).fill(line(1, 1)), [0, 0]],
  ['InvalidPath', Array(2).fill(row('Rel3DLine', [1, 1, 1])), [0, 0]],
  ['SUCCESS', Array(600).fill(line(1, 2)), [600, 1200]],
])('loading a file for six axes gives %s (%#)', async (code, rows, end) => {
  const file = join(tempFolder(), 'path.bin');
  writeFileSync(file, writePathFile(file, rows, 6));
  const rig = await openGroup(2, PCI_1265);
  const path = new BigUint64Array(1);
  expect(codeName(await rig.driver.GpLoadPath(rig.gp, file, path, new Uint32Array(1)))).toBe(code);
  rig.driver.GpMovePath(rig.gp, path[0]);
  rig.settle(100);
  expect(rig.where()).toEqual(end);
});
