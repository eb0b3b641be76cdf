import { expect } from './support/fixture';
import { AXIS_0, CRAWL, PCI_1245, test as base } from './support/outside-card';

const test = base.extend({
  utility: async ({ card, launch }, provide) => provide(await launch({ args: card.args })),
  moving: async ({ card, utility }, provide) => {
    await card.startMoving((name, args) => utility.request(name, args));
    await provide(utility);
  },
});

const WAYS_OUT = {
  'closing the window': ({ electron }) =>
    electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
  'Exit in the page': ({ page }) => page.evaluate(() => void self.motionUtility.request('window.quit', {})),
  'closing a window whose page hangs': ({ electron }) =>
    electron.evaluate(({ BrowserWindow }) => {
      const [window] = BrowserWindow.getAllWindows();
      void window.webContents.executeJavaScript('for (;;);');
      window.close();
    }),
  SIGINT: ({ electron }) => electron.process().kill('SIGINT'),
  SIGTERM: ({ electron }) => electron.process().kill('SIGTERM'),
  SIGHUP: ({ electron }) => electron.process().kill('SIGHUP'),
};

for (const [way, leave] of Object.entries(WAYS_OUT)) {
  test(`${way} stops the axis before the app ends`, async ({ card, moving }) => {
    test.skip(way.startsWith('SIG') && process.platform === 'win32', 'Windows cannot send signals.');
    await leave(moving);
    expect(await moving.exited).toBe(0);
    await card.comesToRest();
  });
}

test('a killed app stops nothing: the card runs on by itself', async ({ card, moving }) => {
  moving.electron.process().kill('SIGKILL');
  await moving.exited;
  moving.expectedStatus = null;
  await expect.poll(card.openHandles).toBe(0);
  expect(await card.isMoving()).toBe(true);
});

test('a fault in the main process stops the axis before the app ends', async ({ card, moving }) => {
  moving.expectedStatus = 2;
  await moving.electron.evaluate(() => {
    setImmediate(() => {
      throw new Error('A fault for the test');
    });
  });
  await moving.exited;
  await card.comesToRest();
});

test('a reload stops the axis, and the new page can command the card', async ({ card, moving }) => {
  await moving.page.reload();
  await card.comesToRest();
  await card.startMoving((name, args) => moving.request(name, args));
});

test('a crash of the page stops the axis, and the page comes back with a warning', async ({ card, moving }) => {
  // Playwright cannot drive a page that has crashed, so the main process asks the new one.
  const info = await moving.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const loaded = new Promise((resolve) =>
      webContents.once('render-process-gone', () => webContents.once('dom-ready', resolve)),
    );
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await loaded;
    return webContents.executeJavaScript("motionUtility.request('host.info', {})");
  });
  expect(info.value.warnings).toMatchObject([{ key: 'host.pageCrashed' }]);
  await card.comesToRest();
});

for (const event of ['blur', 'minimize', 'hide']) {
  test(`on ${event} a held jog ends, though its heartbeat goes on`, async ({ card, utility }) => {
    await utility.request('card.open', { device: PCI_1245 });
    await utility.page.evaluate(() => void setInterval(() => self.motionUtility.request('jog.beat', {}), 20));
    // On a loaded machine a late heartbeat may end the first try.
    await expect(async () => {
      await utility.request('jog.start', { ...AXIS_0, direction: 1, travel: 100_000, speeds: CRAWL });
      expect([await card.isMoving(), await card.isMoving()]).toEqual([true, true]);
    }).toPass();
    // With no window manager, the system would send none of these.
    await utility.electron.evaluate(({ BrowserWindow }, name) => BrowserWindow.getAllWindows()[0].emit(name), event);
    await card.comesToRest();
  });
}

test('a restored window takes the keyboard again, so that Esc reaches it', async ({ utility }) => {
  const focused = await utility.electron.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    let asked = false;
    window.focus = () => (asked = true);
    // With no window manager, the system would never send it.
    window.emit('restore');
    return asked;
  });
  expect(focused).toBe(true);
});
