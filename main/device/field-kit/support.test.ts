import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readConfigFile } from '#app/formats/config/file';
import { PCI_1245 as device } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';
import { Code } from '#app/card/error-codes';
import { IMAGE } from '#app/firmware/testing/image';
import { anonymize } from './anonymize';

const textOf = (files, name) => new TextDecoder().decode(files.find((file) => file.name === name).bytes);

test('gathers versions, status, config and log, without the home folder', async () => {
  const rig = await openRig();
  const library = join(homedir(), 'lib', 'libadvmot.so');
  rig.service.context.loaded.source = library;
  rig.service.context.events.emit('notice', { key: 'disk.cannotRead', params: { file: library, cause: 'gone' } });
  rig.api.set(rig.handle(1), 'PAR_AxVelHigh', 7000);
  await rig.run('axis.setServo', { device, axis: 1, on: true });

  const files = await rig.run('support.gather');
  expect(JSON.parse(textOf(files, 'versions.json'))).toMatchObject({
    driver: join('~', 'lib', 'libadvmot.so'),
    cards: [{ number: device }],
  });
  expect(JSON.parse(textOf(files, 'status.json')).cards[0].axes[1].signals).toContain('SVON');
  expect(readConfigFile('a.cfg', files[2].bytes).config.axes[1].VelHigh).toBe(7000);
  expect(textOf(files, 'log.txt')).toContain(`Cannot read ${join('~', 'lib')}`);
});

test('tells of a firmware download that was interrupted', async () => {
  const rig = await openRig();
  rig.machine.apply({ failNext: { call: 'DownLoadCPLD_ST2', code: Code.DownloadFileFailed } });
  const request = {
    target: 'u7',
    name: 'a.bin',
    bytes: IMAGE.bytes,
    confirmation: 'PCI-1245',
    acceptUnverified: false,
  };
  await rig.run('firmware.start', { device, ...request });
  await rig.finish(rig.card().exclusive?.done ?? Promise.resolve());
  expect(JSON.parse(textOf(await rig.run('support.gather'), 'versions.json')).interruptedDownloads).toMatchObject([
    { target: 'u7', step: 'write', file: { sha256: IMAGE.sha256 } },
  ]);
});

test('names what a lost card cannot give, and keeps the rest', async () => {
  const rig = await openRig();
  rig.machine.apply({ answering: false });
  await rig.advance(1000);
  const files = await rig.run('support.gather');
  expect(files.filter(({ bytes }) => !bytes)).toMatchObject([
    { name: 'config-0x27000000.cfg', about: { key: 'support.missing' } },
  ]);
  expect(textOf(files, 'status.json')).toContain('has stopped answering');
});

test.each([
  ['/srv/ann lee/a.cfg', { home: '/srv/ann lee', user: 'ann' }, '~/a.cfg'],
  ['c:/users/ANN/a.cfg', { home: 'C:\\Users\\Ann', user: 'Ann' }, '~/a.cfg'],
  ['D:\\Users\\Bob Ray\\a.cfg and /home/eve', { home: '/root', user: 'root' }, '~\\a.cfg and ~'],
  ['/tmp/ann_1/channel.csv', { home: '/home/ann', user: 'ann' }, '/tmp/<user>_1/channel.csv'],
  ['D:\\王伟的文件\\a.bin', { home: 'C:\\Users\\王伟', user: '王伟' }, 'D:\\<user>的文件\\a.bin'],
  ['axis.home a/b', { home: '/', user: '' }, 'axis.home a/b'],
])('anonymizes %s', (text, identity, expected) => {
  expect(anonymize(text, identity)).toBe(expected);
});
