import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { sandboxArguments } from '../main/cli/find-electron';
import { expect, test } from './support/fixture';
import { testEnv, windowCommand } from './support/utility';

const innerSize = (page) => page.evaluate(() => [innerWidth, innerHeight]);

test('the window starts at 1280x720 with no native menu, and keeps its size and settings', async ({ utility }) => {
  expect(await innerSize(utility.page)).toEqual([1280, 720]);
  expect(await utility.electron.evaluate(({ Menu }) => Menu.getApplicationMenu())).toBeNull();
  await utility.request('settings.change', { change: { jogTravel: 1234 } });
  await utility.resize(1400, 900);

  expect(await innerSize(await utility.relaunch())).toEqual([1400, 900]);
  expect(await utility.request('host.info')).toMatchObject({ settings: { jogTravel: 1234 }, warnings: [] });
});

test('damaged settings are kept aside, and the page is told', async ({ launch }) => {
  const utility = await launch({ settings: '{"version": 1, "theme": "da' });
  const { warnings } = await utility.request('host.info');
  expect(warnings).toMatchObject([{ key: 'settingsFile.keptAside' }]);
  expect(readFileSync(warnings[0].params.copy, 'utf8')).toBe('{"version": 1, "theme": "da');
});

test('a second start ends at once, and leaves the first window running', async ({ utility }) => {
  const [program, ...args] = windowCommand();
  const second = spawn(program, [...args, ...sandboxArguments(), '--driver=simulator'], { env: testEnv(utility.home) });
  expect(await once(second, 'exit')).toEqual([0, null]);
  expect(await utility.request('host.info')).toMatchObject({ warnings: [] });
});

test('the page has no Node, and can neither leave nor reach out', async ({ utility, page }) => {
  const visits = [];
  const other = createServer((request, response) => response.end(String(visits.push(request.url))));
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const elsewhere = `http://127.0.0.1:${other.address().port}/`;

  const window = await utility.electron.browserWindow(page);
  expect(await window.evaluate((native) => native.webContents.getLastWebPreferences())).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  const found = await page.evaluate(async (url) => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'self.ranInline = true' }));
    return {
      node: [typeof require, typeof process],
      bridge: Object.keys(self.motionUtility),
      ranInline: 'ranInline' in self,
      fetched: await fetch(url, { mode: 'no-cors' }).then(Boolean, () => false),
      opened: open(url),
      notifications: await Notification.requestPermission(),
    };
  }, elsewhere);
  expect(found).toEqual({
    node: ['undefined', 'undefined'],
    bridge: ['request'],
    ranInline: false,
    fetched: false,
    opened: null,
    notifications: 'denied',
  });
  await expect.poll(() => utility.pageErrors.join()).toContain('Content Security Policy');

  const prevented = await window.evaluate(({ webContents }, url) => {
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    return new Promise((resolve) =>
      webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
  }, elsewhere);
  expect(prevented).toBe(true);
  expect(await utility.request('cards.list')).not.toEqual([]);
  expect(visits).toEqual([]);
  other.close();
  utility.pageErrors.length = 0;
});

test('the page can name neither a file nor a library', async ({ utility }) => {
  for (const [name, args] of [
    ['settings.change', { change: { driver: 'other.so' } }],
    ['settings.change', { change: { jogTravel: 0 } }],
    ['file.open', { title: '', extensions: [], maxBytes: 10, path: 'a.cfg' }],
    ['file.save', { title: '', name: '../a.cfg', bytes: new Uint8Array(1) }],
  ]) {
    await expect(utility.request(name, args)).rejects.toThrow('host.badArguments');
  }
  expect(await utility.dialogsShown()).toEqual([]);
});

test('files are opened and saved through dialogs that are not modal to the window', async ({ utility, folder }) => {
  const open = (maxBytes) => utility.request('file.open', { title: 'Open', extensions: ['cfg'], maxBytes });
  const save = (...bytes) =>
    utility.request('file.save', { title: 'Save', name: 'a.cfg', bytes: Uint8Array.from(bytes) });
  const file = join(folder, '轴 1.cfg');

  await utility.answerDialogs(join(folder, '轴 1'), file, file, null, null);
  expect(await save(1, 2, 3)).toBe('轴 1.cfg');
  expect(await open(3)).toEqual({ name: '轴 1.cfg', bytes: Uint8Array.of(1, 2, 3) });
  await expect(open(2)).rejects.toThrow(/"file":"轴 1.cfg".*disk.tooLarge/);
  expect(await open(3)).toBeNull();
  expect(await save(4)).toBeNull();
  expect(readdirSync(folder)).toEqual(['轴 1.cfg']);
  // A parent window would be a first argument.
  expect((await utility.dialogsShown()).map((args) => args.length)).toEqual([1, 1, 1, 1, 1]);
});

test('adding the extension never replaces a file unasked', async ({ utility, folder }) => {
  writeFileSync(join(folder, 'mill.cfg'), 'precious');
  await utility.answerDialogs(join(folder, 'mill'), null);
  expect(await utility.request('file.save', { title: '', name: 'a.cfg', bytes: Uint8Array.of(1) })).toBeNull();
  expect((await utility.dialogsShown())[1]).toMatchObject([{ defaultPath: join(folder, 'mill.cfg') }]);
  expect(readFileSync(join(folder, 'mill.cfg'), 'utf8')).toBe('precious');
  expect(existsSync(join(folder, 'mill'))).toBe(false);
});
