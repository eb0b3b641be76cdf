import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { RECORDED } from '../testing/replay';
import { ok, openRig } from '../testing/rig';

let rig, driver, dev, master, slave;
beforeEach(async () => {
  rig = await openRig();
  ({ driver, dev } = rig);
  [master, slave] = rig.ax;
});

function moveMasterTo(position) {
  ok(driver.AxMoveAbs(master, position));
  rig.rest(0);
  rig.advance(3000);
  return rig.command(1);
}

/** Through (0, 0), (4000, 3000) and (10000, 0). */
async function loadCam(periodic, masterAbsolute, slaveAbsolute) {
  const columns = [
    [0, 4000, 10_000],
    [0, 3000, 0],
    [500, 1000, 500],
    [0, 0.5, 0],
  ].map((column) => Float64Array.from(column));
  rig.set(0, { CFG_AxModuleRange: 10_000 });
  ok(driver.DevDownloadCAMTable(dev, 0, ...columns, 3));
  ok(driver.DevConfigCAMTable(dev, 0, periodic, masterAbsolute, slaveAbsolute));
}

test('an absolute gear makes up the offset, and a relative one keeps it', () => {
  moveMasterTo(1000);
  ok(driver.AxGearInAx(slave, master, -3, 2, 0, 1));
  ok(driver.AxGearInAx(rig.ax[2], master, -3, 2, 0, 0));
  expect([moveMasterTo(3000), rig.command(2)]).toEqual([-4500, -3000]);
});

test('a slave of the feedback stands still while the master is stalled', () => {
  ok(driver.AxGearInAx(slave, master, 2, 1, 1, 0));
  expect(moveMasterTo(1000)).toBe(2000);
  rig.machine.apply({ axis: 0, stalled: true });
  expect([moveMasterTo(2000), rig.speed(1)]).toEqual([2000, 0]);
});

test('a slave can lead another', () => {
  ok(driver.AxGearInAx(rig.ax[2], master, 2, 1, 0, 0));
  ok(driver.AxGearInAx(slave, rig.ax[2], 3, 1, 0, 0));
  expect(moveMasterTo(1000)).toBe(6000);
});

test('a slave reports its speed, ramps down from it when stopped, and follows no more', () => {
  ok(driver.AxGearInAx(slave, master, 1, 2, 0, 0));
  ok(driver.AxMoveVel(master, 0));
  rig.advance(1000);
  expect(rig.speed(1)).toBeCloseTo(4000);
  ok(driver.AxStopDec(slave));
  rig.advance(2000);
  expect([rig.state(1), rig.command(1)]).toEqual([AxisState.Ready, 3100 + 600]);
});

test('a slave stops at its own limit', () => {
  ok(driver.AxGearInAx(slave, master, 100, 1, 0, 0));
  expect([moveMasterTo(3000), rig.error(1)]).toEqual([200_000, 'Dsp_HLmtPExceeded']);
});

test("a gear's counters are locked; a gantry's slave takes the master's new value", () => {
  ok(driver.AxGearInAx(slave, master, 1, 1, 0, 0));
  expect(driver.AxSetCmdPosition(master, 5)).toBe(Code.Dsp_CantResetPosiOfMasAxis);
  expect(driver.AxSetCmdPosition(slave, 5)).toBe(Code.InvalidAxState);
  ok(driver.AxStopEmg(slave));
  ok(driver.AxGantryInAx(slave, master, 0, 0));
  ok(driver.AxSetCmdPosition(master, 700));
  expect([moveMasterTo(1000), rig.carriage(1)]).toEqual([1000, 300]);
});

test('a periodic cam repeats in both directions, and a single one holds its end', async () => {
  await loadCam(1, 0, 0);
  ok(driver.AxCamInAx(slave, master, 0, 0, 1, 1, 0, 0));
  expect([14_000, -6000, 0].map(moveMasterTo)).toEqual([3000, 3000, 0]);
  ok(driver.AxStopDec(slave));
  await loadCam(0, 0, 0);
  ok(driver.AxCamInAx(slave, master, 0, 0, 1, 1, 0, 0));
  expect([4000, 14_000].map(moveMasterTo)).toEqual([3000, 0]);
});

test('offsets shift a cam and scalings stretch it', async () => {
  await loadCam(0, 1, 1);
  ok(driver.AxCamInAx(slave, master, 1000, 50, 2, 0.5, 0, 0));
  expect([1000, 9000].map(moveMasterTo)).toEqual([50, 1550]);
});

test.each([
  [1, 1, 3000],
  [1, 0, 0],
  [0, 1, 0],
])(
  'engaged at the top of the cam with master absolute %i and slave absolute %i, the slave goes to %i',
  async (masterAbsolute, slaveAbsolute, position) => {
    await loadCam(1, masterAbsolute, slaveAbsolute);
    moveMasterTo(4000);
    ok(driver.AxCamInAx(slave, master, 0, 0, 1, 1, 0, 0));
    expect(moveMasterTo(4000)).toBe(position);
  },
);

test('a cam file is loaded as its table', async () => {
  const load = (name) =>
    driver.DevLoadCAMTableFile(dev, join(RECORDED, name), 1, new Uint32Array(1), new Uint32Array(1));
  expect([await load('files/none.bin'), await load('cam.txt')]).toEqual([Code.OpenFileFailed, Code.InvalidPathCnt]);
  ok(await load('files/cam.bin'));
  ok(driver.AxCamInAx(slave, master, 0, 0, 1, 1, 1, 0));
  expect(moveMasterTo(4000)).toBe(3000);
});

test('a gear and a cam have not drifted after 10,000 turns of the master', async () => {
  await loadCam(1, 0, 0);
  for (const axis of [0, 1, 2]) rig.set(axis, { CFG_AxElEnable: 0 });
  rig.set(0, { PAR_AxVelHigh: 1_234_567, PAR_AxAcc: 7e6, PAR_AxDec: 3e6 });
  ok(driver.AxCamInAx(slave, master, 0, 0, 1, 1, 0, 0));
  ok(driver.AxGearInAx(rig.ax[2], master, 7, 13, 0, 0));
  const end = 10_000 * 10_000 + 4000;
  expect([moveMasterTo(end), rig.command(2)]).toEqual([3000, Math.round((end * 7) / 13)]);
  expect([moveMasterTo(0), rig.command(2)]).toEqual([0, 0]);
});
