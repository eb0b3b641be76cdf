import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder } from '#app/testing/temp-folder';
import { PCI_1245 as device } from '#bridge/simulator/testing/device-numbers';
import { runCli } from '../../../cli/testing/cli';
import { DeviceService } from '../../service';
import { openRig } from '../../testing/rig';
import { summarize } from './arguments';
import { DISK_LIMITS, LogFiles } from './files';
import { Log } from './log';

const command = (name) => ({ kind: 'command', name, args: '' });
const lines = ({ rows }) => rows.toReversed().map(({ name, detail, result }) => `${name} | ${detail} | ${result}`);
const restarted = (dataDir) => new DeviceService({ driver: 'simulator', dataDir });

test('logs what changes something, with its arguments and result, and no reads', async () => {
  const rig = await openRig();
  await rig.run('config.read', { device });
  await rig.run('jog.beat');
  await rig.run('jog.release');
  await rig.run('axis.moveBy', { device, axis: 1, distance: 500 });
  await rig.advance(2000);
  await rig.refusal('axis.moveBy', { device, axis: 9, distance: 1 });
  rig.api.set(rig.handle(2), 'CFG_AxSwMelValue', -7);
  expect(lines(await rig.run('log.read'))).toEqual([
    'Acm_AxMoveRel | axis1, 500 | OK',
    'axis.moveBy | axis: 1, distance: 500 | OK',
    'At rest | axis1: 500 | OK',
    expect.stringMatching(/^axis.moveBy \| axis: 9, distance: 1 \| .* has no axis 9/),
    'Acm_SetProperty | axis2, CFG_AxSwMelValue, -7 | OK',
  ]);
  expect((await rig.run('log.read', { search: 'MOVEBY 500' })).matches).toBe(1);
  expect((await rig.run('log.read', { search: '没有轴', language: 'zh-CN' })).matches).toBe(1);
  expect((await rig.run('log.read', { filter: 'failures' })).matches).toBe(1);
  expect((await rig.run('log.read', { device: 1 })).matches).toBe(0);
});

test('reads nothing from the card between the stops of Stop All', async () => {
  const asked = [];
  const wrapDriver = (driver) => ({
    ...driver,
    AxGetCmdPosition: (...args) => (asked.push('read'), driver.AxGetCmdPosition(...args)),
    AxStopDec: (...args) => (asked.push('stop'), driver.AxStopDec(...args)),
  });
  const rig = await openRig(device, { wrapDriver });
  for (const axis of [0, 3]) await rig.run('axis.moveOn', { device, axis, direction: 1 });
  asked.length = 0;
  await rig.run('stop.all');
  expect(asked.slice(0, 4)).toEqual(['stop', 'stop', 'stop', 'stop']);
});

test('has the last stop on disk when shutdown ends, and exports it after a restart', async () => {
  const rig = await openRig();
  await rig.run('axis.moveOn', { device, axis: 0, direction: -1 });
  await rig.advance(100);
  await rig.finish(rig.service.shutdown());
  const end = rig.machine.state().axes[0].position;

  const next = restarted(rig.dataDir);
  const { rows } = await vi.waitFor(async () => {
    const page = await next.execute('log.read', {});
    expect(lines(page)).toContain('Acm_AxStopDec | axis0 | OK');
    return page;
  });
  expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
  const text = await next.execute('log.export', { device, language: 'python', from: rows.at(-1).id });
  expect(Number(/"Acm_AxMoveAbs", axis0, (-\d+)/.exec(text)[1])).toBeLessThanOrEqual(end);
});

test('the command line logs too', async () => {
  const home = tempFolder();
  const file = join(home, 'a.cfg');
  writeFileSync(file, '[AXIS 0 Config]\nVelHigh=7000\n');
  const { status, stderr } = await runCli(['--device', '0x27000000', 'config', 'load', file], {
    env: { MOTION_UTILITY_HOME: home },
  });
  expect({ status, stderr }).toMatchObject({ status: 0 });
  const page = await restarted(home).execute('log.read', {});
  expect(lines(page)).toEqual([
    'Acm_SetProperty | axis0, PAR_AxVelHigh, 7000 | OK',
    expect.stringMatching(/^config.apply/),
  ]);
});

test('a folder that cannot be written is reported once and breaks nothing', async () => {
  const dataDir = tempFolder();
  writeFileSync(join(dataDir, 'logs'), '');
  const reports = [];
  const log = new Log(dataDir, (fault) => reports.push(fault));
  for (const name of ['one', 'two']) {
    log.add(command(name));
    await log.files.flush();
  }
  expect(reports).toMatchObject([{ key: 'log.diskFault' }]);
  expect(await log.all()).toMatchObject([{ name: 'one' }, { name: 'two' }]);

  rmSync(join(dataDir, 'logs'));
  log.add(command('three'));
  await log.files.flush();
  expect(log.files.fault).toBeUndefined();
  expect(await new Log(dataDir, () => {}).all()).toMatchObject([{ name: 'three' }]);
});

test('rotates its files, keeps the newest, and leaves other files alone', async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'notes.txt'), 'x'.repeat(9000));
  const run = '20260101T000000000Z-abc';
  const files = new LogFiles(folder, run, () => {}, { ...DISK_LIMITS, fileBytes: 1000, folderBytes: 4000 });
  for (let seq = 0; seq < 200; seq++) {
    files.add({ run, seq, at: seq, ...command('axis.stop') });
    await files.flush();
  }
  const logs = readdirSync(folder).filter((name) => name !== 'notes.txt');
  expect(readdirSync(folder)).toContain('notes.txt');
  expect(logs.length).toBeGreaterThan(2);
  expect(logs.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)).toBeLessThan(5200);
  for (const name of logs) expect(readFileSync(join(folder, name), 'utf8')).toMatch(/^\{"format":.*"version":1\}\n/);
  expect((await new LogFiles(folder, 'other', () => {}).readOthers()).map(({ seq }) => seq)).toContain(199);
});

test('passes over damaged lines and later versions, and picks up what another run adds', async () => {
  const dataDir = tempFolder();
  const writer = new Log(dataDir, () => {});
  writer.add(command('first'));
  await writer.files.flush();
  const [name] = readdirSync(join(dataDir, 'logs'));
  const file = join(dataDir, 'logs', name);
  const later = readFileSync(file, 'utf8').replace('"version":1', '"version":2').replace('"seq":0', '"seq":77');
  writeFileSync(file.replace('0001.', '0009.'), later);
  const reader = new Log(dataDir, () => {});
  expect(await reader.all()).toMatchObject([{ name: 'first' }]);

  appendFileSync(file, '{"kind":"call","na\n\0\0\nnull\n{"kind":"command"}\n');
  writer.add({ kind: 'notice', text: { key: 'of.another.version' } });
  await writer.files.flush();
  expect(await reader.all()).toMatchObject([{ name: 'first' }, { text: { key: 'log.text' } }]);
});

test('is bounded in memory, and old paths give up their rows before other entries go', async () => {
  const log = new Log(tempFolder(), () => {}, { entries: 100, pathRows: 1500 });
  for (let count = 0; count < 1000; count++) log.add(command(`number ${count}`));
  for (let load = 0; load < 2; load++) {
    log.add({ kind: 'call', name: 'GpAddPath', args: ['group0'], code: 0 });
    while (log.addRow(undefined, ['group0']));
  }
  log.add(command('last'));
  await log.files.flush();
  const entries = await log.all();
  expect(entries.length).toBeLessThanOrEqual(105);
  expect(entries.slice(-3, -1).map(({ times, more }) => [times, more?.length])).toEqual([
    [1000, undefined],
    [1000, 999],
  ]);
});

test('keeps large arguments short', () => {
  expect(summarize({ device: 1, file: new Uint8Array(5e6), at: [1, { a: true }] })).toBe(
    'file: (5000000 bytes), at: [1, {a: true}]',
  );
  expect(summarize({ points: Array.from({ length: 100_000 }, () => 1) })).toHaveLength(301);
});
