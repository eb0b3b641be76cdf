import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { canBuildShim, startShim } from '#bridge/shim/testing/start-shim';
import { expect, test as base } from './support/fixture';
import { AXIS_0, CRAWL, PCI_1245 } from './support/outside-card';
import { axisState, button, field, messages, openCard, reading } from './support/screen';

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  shim: async ({}, provide) => {
    base.skip(!canBuildShim(), 'The shim needs a C compiler.');
    const shim = await startShim();
    await provide(shim);
    await shim.stop();
  },
  /** The window on a card behind the shim, with an axis running and a distance typed. */
  moving: async ({ shim, launch }, provide) => {
    const utility = await launch({ args: [`--driver=${shim.library}`] });
    await openCard(utility.page, 'PCI-1245');
    await field(utility.page, 'Distance').fill('37');
    await utility.request('axis.moveOn', { ...AXIS_0, direction: 1, speeds: CRAWL });
    await expect(axisState(utility.page)).toHaveText('Continuous');
    await provide(utility);
  },
});

const carriage = async (shim) => (await shim.machine(PCI_1245).state()).axes[0].position;

async function isMoving(shim) {
  const before = await carriage(shim);
  await pause(200);
  return before !== (await carriage(shim));
}

async function expectTypedMoveToRun(page, shim) {
  await expect(axisState(page)).toHaveText('Ready');
  const before = await carriage(shim);
  await button(page, 'Move +').click();
  await expect.poll(() => carriage(shim)).toBe(before + 37);
}

/** Runs in the main process. The worker shows itself with the next message that it is sent. */
function killWorker() {
  const { prototype } = process.getBuiltinModule('node:worker_threads').Worker;
  return new Promise((resolve) => {
    const original = Object.getOwnPropertyDescriptor(prototype, 'postMessage');
    prototype.postMessage = function () {
      Object.defineProperty(prototype, 'postMessage', original);
      resolve(this.terminate());
    };
  });
}

test('the driver’s server is killed in mid-move', async ({ shim, moving: { page } }) => {
  await shim.kill();
  await expect(page.getByRole('main')).toContainText('has stopped answering. If an axis may be moving');
  await expect(axisState(page)).toHaveText('Stale');
  await button(page, 'Reopen').click();
  await page.keyboard.press('Escape');
  await expect(messages(page)).toContainText('did not take the stop');

  await shim.restart();
  await expect(async () => {
    await openCard(page, 'PCI-1245');
    await expect(axisState(page)).toHaveText('Ready', { timeout: 2000 });
  }).toPass();
  await expectTypedMoveToRun(page, shim);
});

test('the device worker is killed in mid-move', async ({ shim, moving: { page, electron } }) => {
  const handles = await shim.openHandles();
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await electron.evaluate(killWorker);
  await expect(messages(page)).toContainText(/A new one reopened PCI-1245 .* and stopped every axis/);
  await expect.poll(() => isMoving(shim)).toBe(false);
  await expect.poll(() => shim.openHandles()).toBe(handles);

  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(reading(page, 'Axis 0 position')).toHaveText(String(await carriage(shim)));
  await expectTypedMoveToRun(page, shim);
});

test('Esc stops the axis while the page hangs', async ({ shim, moving: { electron } }) => {
  await electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const hanging = new Promise((resolve) => webContents.once('console-message', resolve));
    void webContents.executeJavaScript("console.info('hanging'); for (;;);");
    await hanging;
    webContents.sendInputEvent({ type: 'keyDown', keyCode: 'Escape' });
  });
  await expect.poll(() => isMoving(shim)).toBe(false);
});

test('a start with corrupt settings keeps the file and says so', async ({ launch }) => {
  const corrupt = '{"version": 1, "theme": "da';
  const { page, home } = await launch({ settings: corrupt });
  await expect(messages(page)).toContainText(/is damaged\. Default settings apply\. The file as it was is kept as/);
  const copies = readdirSync(home).filter((name) => name.startsWith('settings.json.damaged'));
  expect(copies.map((name) => readFileSync(join(home, name), 'utf8'))).toEqual([corrupt]);
  await openCard(page, 'PCI-1245');
});

test('a start with a missing driver names it, and does not simulate instead', async ({ launch, folder }) => {
  const driver = join(folder, 'gone', 'library');
  const { page, home } = await launch({ settings: { driver } });
  await expect(page.getByRole('main')).toContainText(`There is no driver library at ${driver}.`);
  await expect(page.getByRole('navigation').getByRole('button')).toHaveCount(0);
  expect(JSON.parse(readFileSync(join(home, 'settings.json'), 'utf8')).driver).toBe(driver);
});
