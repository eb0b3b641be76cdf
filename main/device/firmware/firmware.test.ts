import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { IMAGE } from '#app/firmware/testing/image';
import { PCI_1245, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const device = PCI_1245;
const CRAWL = { velLow: 100, velHigh: 100, acc: 10_000, dec: 10_000, curve: 0 };
const REQUEST = {
  device,
  target: 'dsp',
  name: 'Dsp.HEX',
  bytes: IMAGE.bytes,
  confirmation: 'PCI-1245',
  acceptUnverified: false,
};

/** `replace` gives driver methods to use instead of the simulator's. `seen` gets every call made on the driver. */
async function open(replace = (_driver) => ({})) {
  const seen = [];
  const spy = ([name, method]) => [name, method && ((...args) => (seen.push({ name, args }), method(...args)))];
  const wrapDriver = (driver) => Object.fromEntries(Object.entries({ ...driver, ...replace(driver) }).map(spy));
  const rig = await openRig(device, { wrapDriver });
  const latest = async () => (await rig.run('firmware.downloads'))[0];
  return {
    ...rig,
    seen,
    latest,
    steps: () => seen.filter(({ name }) => /_STP?\d$/.test(name)),
    start: (change = {}) => rig.run('firmware.start', { ...REQUEST, ...change }),
    refusedFor: async (change = {}) => (await rig.refusal('firmware.start', { ...REQUEST, ...change }))?.key,
    async ended() {
      await rig.finish(rig.card().exclusive?.done ?? Promise.resolve());
      return latest();
    },
    /** The simulator reads the file in real time, so the fake clock must not run ahead of it. */
    async untilWriting() {
      while (!((await latest()).share > 0)) await rig.advance(10);
    },
  };
}

test('versions lose the driver’s closing dot, and one that fails spares the rest', async () => {
  const rig = await open((driver) => ({
    GetProperty: (handle, id, ...rest) =>
      id === PROPERTIES.CFG_DevCPLDVersion.id ? Code.PropertyIDNotSupport : driver.GetProperty(handle, id, ...rest),
  }));
  const { versions } = (await rig.run('firmware.versions', { device })).card;
  expect(versions).toMatchObject({ dll: '1.0.5.1', dsp: '1.0.0.3', u2: { params: { name: 'PropertyIDNotSupport' } } });
  expect(await rig.run('firmware.versions')).toEqual({ utility: expect.any(String), driver: 'simulator' });
});

test('each step finds the backup made, its journal written and a private copy', async () => {
  const found = [];
  const stages = ['STP1', 'STP2', 'STP3'].map((stage) => `DevDownLoadDSPFrmWare_${stage}`);
  const look = (driver, name) => (handle, path) => {
    const folder = join(rig.dataDir, 'firmware', readdirSync(join(rig.dataDir, 'firmware'))[0]);
    const { step } = JSON.parse(readFileSync(join(folder, 'journal.json'), 'utf8'));
    found.push([step, readdirSync(join(rig.dataDir, 'backups')).length, path && new Uint8Array(readFileSync(path))]);
    return driver[name](handle, path);
  };
  const rig = await open((driver) => Object.fromEntries(stages.map((name) => [name, look(driver, name)])));
  const { file, backup } = await rig.start({ sha256: IMAGE.sha256 });

  expect((await rig.ended()).outcome).toEqual({ kind: 'done', before: '1.0.0.3', after: '1.0.0.4' });
  expect(file).toEqual({ name: 'Dsp.HEX', size: 1024, sha256: IMAGE.sha256 });
  expect(found).toEqual([
    ['prepare', 1, undefined],
    ['write', 1, IMAGE.bytes],
    ['finish', 1, undefined],
  ]);
  expect(rig.steps()[1].args[1]).toMatch(/image\.hex$/);
  expect((await rig.run('config.listBackups')).backups).toMatchObject([{ id: backup, reason: 'firmware' }]);
  expect(readdirSync(join(rig.dataDir, 'firmware'))).toEqual([]);
});

test.each([
  ['u2', 0, { u2: '1.0.0.2', u7: '1.0.0.1' }],
  ['u7', 1, { u2: '1.0.0.1', u7: '1.0.0.2' }],
])('%s is FPGA %i', async (target, chip, versions) => {
  const rig = await open();
  await rig.start({ target });
  await rig.ended();
  expect(rig.steps().map(({ name, args }) => `${name} ${args[1]}`)).toEqual([
    `DownLoadCPLD_ST1 ${chip}`,
    `DownLoadCPLD_ST2 ${chip}`,
  ]);
  expect((await rig.run('firmware.versions', { device })).card.versions).toMatchObject({ dsp: '1.0.0.3', ...versions });
});

test('each refusal comes before the first step', async () => {
  const rig = await open(() => ({ DownLoadCPLD_ST2: undefined }));
  expect(await rig.refusedFor({ bytes: new Uint8Array() })).toBe('firmware.empty');
  expect(await rig.refusedFor({ sha256: '0'.repeat(64) })).toBe('firmware.hashDiffers');
  expect(await rig.refusedFor({ confirmation: 'PCI-1265' })).toBe('firmware.notConfirmed');
  expect(await rig.refusedFor({ target: 'u7' })).toBe('firmware.driverLacks');

  rig.api.call('AxSetSvOn', rig.handle(3), 1);
  expect(await rig.refusedFor()).toBe('firmware.servoOn');
  await rig.run('axis.moveOn', { device, axis: 2, direction: 1, speeds: CRAWL });
  expect(await rig.run('firmware.obstacles', { device, target: 'dsp' })).toMatchObject([
    { key: 'axis.busy', params: { axis: 2 } },
    { key: 'firmware.servoOn', params: { axes: '3' } },
  ]);
  expect(await rig.refusedFor()).toBe('axis.busy');
  expect(rig.steps()).toEqual([]);
});

test.each([
  ['backups', 'config.noBackup'],
  ['firmware', 'disk.cannotWrite'],
])('nothing begins if the %s folder cannot be written', async (folder, key) => {
  const rig = await open();
  writeFileSync(join(rig.dataDir, folder), 'in the way');
  expect(await rig.refusedFor()).toBe(key);
  expect(rig.steps()).toEqual([]);
  expect(rig.card().unavailable).toBeUndefined();
});

test('a real card needs the opt-in', async () => {
  const rig = await open();
  rig.card().info.simulated = false;
  expect(await rig.refusedFor()).toBe('firmware.notAccepted');
  await rig.start({ acceptUnverified: true });
  expect((await rig.ended()).outcome.kind).toBe('done');
});

test.each([
  ['command.cancelled', (rig) => void rig.service.request(1, 'stop.all', { emergency: false })],
  ['firmware.servoOn', (rig) => rig.api.call('AxSetSvOn', rig.handle(0), 1)],
])('what happens during the backup still refuses it: %s', async (key, happen) => {
  const rig = await open();
  const { claim } = rig.card();
  rig.card().claim = { ...claim, seize: () => (happen(rig), claim.seize()) };
  expect(await rig.refusedFor()).toBe(key);
  expect(rig.steps()).toEqual([]);
  expect(readdirSync(join(rig.dataDir, 'firmware'))).toEqual([]);
});

test('meanwhile only progress is asked of the card, and Stop reaches another', async () => {
  const rig = await open();
  rig.machine.apply({ firmwareDurationMs: 60_000 });
  await rig.run('card.open', { device: PCI_1265 });
  await rig.run('axis.moveOn', { device: PCI_1265, axis: 0, direction: 1, speeds: CRAWL });
  const move = { device, axis: 0, direction: 1, speeds: CRAWL };
  const [, queued] = await Promise.all([rig.start(), rig.service.request(1, 'axis.moveOn', move)]);
  expect(queued.problem.key).toBe('firmware.busy');
  await rig.untilWriting();

  rig.seen.length = 0;
  expect(await rig.refusedFor()).toBe('firmware.busy');
  expect((await rig.refusal('cards.refresh')).key).toBe('firmware.busy');
  expect((await rig.run('firmware.versions', { device })).card.versions.dsp.key).toBe('firmware.busy');
  expect(await rig.run('firmware.interruptions')).toEqual([]);
  await rig.run('stop.all', { emergency: false });
  rig.service.endSession(1);
  await rig.advance(1000);

  const handles = [rig.card().handle, ...rig.card().axes.map(({ handle }) => handle)];
  const reached = rig.seen.filter(({ args }) => handles.includes(args[0])).map(({ name }) => name);
  expect(new Set(reached)).toEqual(new Set(['GetDSPFrmWareDwnLoadRate']));
  expect(rig.service.context.cards.get(PCI_1265).axes[0].status.state).toBe(AxisState.Ready);
  await rig.advance(60_000);
  expect((await rig.ended()).outcome.kind).toBe('done');
  await rig.run('axis.moveOn', move);
});

test('closing waits for the download', async () => {
  const rig = await open();
  await rig.start();
  await rig.finish(rig.service.shutdown());
  expect((await rig.latest()).outcome).toMatchObject({ kind: 'done', after: '1.0.0.4' });
  expect(rig.simulator.openHandles()).toBe(0);
});

test.each([1, 100])('progress to %i is shown as a share', async (firmwareProgressScale) => {
  const rig = await open();
  rig.machine.apply({ firmwareProgressScale, firmwareDurationMs: 100_000 });
  await rig.start();
  await rig.untilWriting();
  const before = (await rig.latest()).share;
  await rig.advance(50_000);
  expect((await rig.latest()).share - before).toBeCloseTo(0.5, 2);
  await rig.advance(50_000);
  expect((await rig.ended()).share).toBe(1);
});

test('a driver that declines the first step leaves no journal', async () => {
  const rig = await open(() => ({ DevDownLoadDSPFrmWare_STP1: async () => Code.FunctionNotSupport }));
  await rig.start();
  expect((await rig.ended()).outcome.kind).toBe('untouched');
  expect(await rig.run('firmware.interruptions')).toEqual([]);
});

test('a failure is reported until that very chip is written', async () => {
  const rig = await open();
  rig.machine.apply({ firmwareDurationMs: 0, failNext: { call: 'DownLoadCPLD_ST2', code: Code.DownloadFileFailed } });
  const reportedAfter = async (target) => {
    await rig.start({ target });
    await rig.ended();
    return (await rig.run('firmware.interruptions')).map(({ record }) => `${record.target} ${record.step}`);
  };
  expect(await reportedAfter('u7')).toEqual(['u7 write']);
  expect(await reportedAfter('u2')).toEqual(['u7 write']);
  expect(await reportedAfter('u7')).toEqual([]);
});

test('a journal that a power cut damaged is still reported', async () => {
  const rig = await open();
  mkdirSync(join(rig.dataDir, 'firmware/torn'), { recursive: true });
  writeFileSync(join(rig.dataDir, 'firmware/torn/journal.json'), '{"vers');
  expect(await rig.run('firmware.interruptions')).toEqual([{ id: 'torn' }]);
  await rig.run('firmware.dismiss', { id: 'torn' });
  expect(await rig.run('firmware.interruptions')).toEqual([]);
});
