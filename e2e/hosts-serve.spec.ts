import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/setup/run';
import { connectAsPage, test } from './support/command-line';
import { expect } from './support/fixture';
import { AXIS_0, CRAWL, PCI_1245 } from './support/outside-card';
import { testEnv } from './support/utility';

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  test(`${signal} stops the axis before serve ends`, async ({ cli, card }) => {
    test.skip(process.platform === 'win32', 'Windows cannot send signals.');
    const serve = cli(['serve', ...card.args]);
    await card.startMoving((await connectAsPage(await serve.address())).request);
    serve.child.kill(signal);
    expect(await serve.exited).toBe(0);
    await card.comesToRest();
  });
}

test('serve tells its pages the card that --device names', async ({ cli }) => {
  const { request } = await connectAsPage(await cli(['serve', '--device', '0x28002000']).address());
  expect((await request('host.info')).device).toBe(0x28002000);
});

for (const [way, lose] of Object.entries({
  breaks: (socket) => socket.terminate(),
  hangs: (socket) => socket.pause(),
})) {
  test(`one page commands a card; when its connection ${way}, the axis stops and the next may`, async ({
    cli,
    card,
  }) => {
    const address = await cli(['serve', ...card.args]).address();
    const [first, second] = [await connectAsPage(address), await connectAsPage(address)];
    await card.startMoving(first.request);
    await second.request('card.open', { device: PCI_1245 });
    const otherAxis = { ...AXIS_0, axis: 1, distance: 1, speeds: CRAWL };
    await expect(second.request('axis.moveBy', otherAxis)).rejects.toThrow('card.commandedElsewhere');

    lose(first.socket);
    await card.comesToRest();
    await card.startMoving(second.request);
    first.socket.terminate();
  });
}

test('ending npm start stops the axis too', async ({ card, folder }) => {
  test.skip(process.platform === 'win32', 'Windows cannot send signals.');
  const args = ['start', '--silent', '--ignore-scripts', '--', 'serve', '--json', ...card.args];
  const npm = spawn('npm', args, { cwd: ROOT, env: testEnv(folder) });
  const [printed] = await once(npm.stdout, 'data');
  await card.startMoving((await connectAsPage(JSON.parse(printed).address)).request);
  npm.kill('SIGTERM');
  // Its output closes only when the utility, which shares it, has ended as well.
  await once(npm, 'close');
  await card.comesToRest();
});

test('serve gives a page no way to the computer’s files', async ({ cli }) => {
  const { request } = await connectAsPage(await cli(['serve']).address());
  await expect(request('file.open', { title: '', extensions: [], maxBytes: 1 })).rejects.toThrow('command.unknown');
});

test.describe('with no command', () => {
  test.skip(process.platform !== 'linux', 'These take away the display, and look for Chromium’s lock.');

  test('the window opens, and a signal closes it', async ({ cli, folder }) => {
    const launcher = cli([]);
    const locked = () => lstatSync(join(folder, 'window/SingletonLock'), { throwIfNoEntry: false }) !== undefined;
    await expect.poll(locked).toBe(true);
    launcher.child.kill('SIGTERM');
    expect(await launcher.exited).toBe(0);
  });

  test('with no display, no Electron or a broken one, the interface is served', async ({ cli, folder }) => {
    writeFileSync(join(folder, 'electron'), '#!/bin/sh\nexit 127\n', { mode: 0o755 });
    for (const [env, reason] of [
      [{ DISPLAY: '' }, /no display/],
      [{ ELECTRON_OVERRIDE_DIST_PATH: join(folder, 'missing') }, /Electron is not installed/],
      [{ ELECTRON_OVERRIDE_DIST_PATH: folder }, /window did not open/],
    ]) {
      const launcher = cli([], { env });
      await launcher.prints(reason);
      expect((await fetch(await launcher.address())).status).toBe(200);
    }
  });
});
