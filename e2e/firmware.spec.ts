import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Code } from '#app/card/error-codes';
import { IMAGE } from '#app/firmware/testing/image';
import { canBuildShim, startShim } from '#bridge/shim/testing/start-shim';
import { ROOT } from '../build/setup/run';
import { Supervisor } from '../main/device/supervisor';
import { connectAsPage, test as base } from './support/command-line';
import { expect } from './support/fixture';
import { PCI_1245 } from './support/outside-card';
import { button, choose, field, messages, openCard } from './support/screen';

const WRITE_MS = 1000;
const REQUEST = {
  device: PCI_1245,
  target: 'dsp',
  name: 'dsp.bin',
  confirmation: 'PCI-1245',
  acceptUnverified: false,
};

/** Behind the shim the card's time passes only by `advance`, so a write lasts as long as the test wants. */
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  shim: async ({}, provide) => {
    base.skip(!canBuildShim(), 'The shim needs a C compiler.');
    const shim = await startShim({ clock: 'manual' });
    await shim.machine(PCI_1245).apply({ firmwareDurationMs: WRITE_MS, firmwareProgressScale: 100 });
    await provide({ ...shim, args: [`--driver=${shim.library}`] });
    await shim.stop();
  },
  pick: async ({ folder }, provide) =>
    provide(async (utility, name, content) => {
      writeFileSync(join(folder, name), content);
      await utility.answerDialogs(join(folder, name));
      await button(utility.page, 'Open File').click();
    }),
});

const dialogOf = (page) => page.getByRole('dialog', { name: 'Firmware Download', exact: true });

async function confirm(page) {
  // A file that is still loading clears the confirmation when it arrives.
  await expect(dialogOf(page)).toContainText(IMAGE.sha256);
  await field(page, 'Type PCI-1245 to confirm').fill('PCI-1245');
  await button(page, 'Start Download').click();
}

/** Leaves the window in the middle of a write. */
async function startWriting(utility, shim, pick) {
  const { page } = utility;
  await openCard(page, 'PCI-1245');
  await button(page, 'Download').click();
  await pick(utility, 'dsp.bin', IMAGE.bytes);
  await confirm(page);
  await expect(async () => {
    await shim.advance(WRITE_MS / 50);
    await expect(dialogOf(page)).toContainText(/Writing.*[1-9]\d%/, { timeout: 200 });
  }).toPass({ intervals: [0], timeout: 60_000 });
}

test('About and Install work with no card, and Copy gives the table', async ({ utility, page }) => {
  await utility.electron.evaluate(({ shell }) => void (shell.openExternal = async (url) => (globalThis.opened = url)));
  await choose(page, 'Help', 'About');
  await expect(page.getByRole('dialog')).toContainText(/never run on a real card.*not Advantech’s.*model.*MIT/);
  await button(page, 'Advantech Support Page').click();
  await expect.poll(() => utility.electron.evaluate(() => globalThis.opened)).toMatch(/^https:\/\/www\.advantech\.com/);
  await button(page, 'Close').click();

  await button(page, 'Install').click();
  await expect(page.getByRole('dialog')).toContainText(/Motion Utility.*Simulator.*Select a card/);
  await button(page, 'Close').click();

  await openCard(page, 'PCI-1245');
  await button(page, 'Install').click();
  await expect(page.getByRole('row', { name: /^DSP/ })).toContainText('1.0.0.3');
  await button(page, 'Copy').click();
  await expect
    .poll(() => utility.electron.evaluate(({ clipboard }) => clipboard.readText()))
    .toContain('Driver (DLL)\t1.0.5.1\t');
});

test('the dialog explains each refusal, reports a failure, and tries again', async ({ utility, page, pick }) => {
  await openCard(page, 'PCI-1245');
  const failNext = { call: 'DownLoadCPLD_ST2', code: Code.DownloadFileFailed };
  await utility.request('machine.change', { device: PCI_1245, change: { firmwareDurationMs: 100, failNext } });
  await button(page, 'Download').click();
  const dialog = dialogOf(page);
  const start = button(dialog, 'Start Download');

  await pick(utility, 'notes.bin', '%PDF-1.4');
  await field(dialog, 'Type PCI-1245 to confirm').fill('PCI-1245');
  await expect(dialog).toContainText('it is a PDF document');
  await expect(start).toBeDisabled();

  await pick(utility, 'u7.bin', IMAGE.bytes);
  await expect(dialog).toContainText(new RegExp(`u7.bin.*1024 bytes.*${IMAGE.sha256}.*another chip than DSP`));
  await dialog.getByRole('radiogroup').getByText('FPGA U7').click();
  await expect(field(dialog, 'Type PCI-1245 to confirm')).toHaveValue('');
  await field(dialog, 'Type PCI-1245 to confirm').fill('PCI-1245');
  await field(dialog, 'Expected SHA-256').fill('0'.repeat(64));
  await expect(dialog).toContainText('not the expected');
  await expect(start).toBeDisabled();
  await field(dialog, 'Expected SHA-256').fill(IMAGE.sha256);

  await start.click();
  await expect(dialog).toContainText(/failed at the step “Writing”.*DownloadFileFailed.*same file again/);
  await button(dialog, 'Try Again').click();
  await confirm(page);
  await expect(dialog).toContainText(/before: 1\.0\.0\.1; read back now: 1\.0\.0\.2.*PC must be restarted/);
  await button(dialog, 'Close').click();
  await expect(dialog).toBeHidden();
});

test('Esc, closing and a second process are held off, and sleep is blocked', async ({ launch, shim, pick, cli }) => {
  const utility = await launch({ args: shim.args });
  const { page, electron } = utility;
  await electron.evaluate(({ powerSaveBlocker }) => {
    powerSaveBlocker.start = () => ((globalThis.awake = true), 1);
    powerSaveBlocker.stop = () => (globalThis.awake = false);
  });
  const awake = () => electron.evaluate(() => globalThis.awake);
  await startWriting(utility, shim, pick);
  expect(await awake()).toBe(true);

  await page.keyboard.press('Escape');
  await electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await expect(messages(page)).toContainText('cannot close while firmware is being written');
  await expect(button(dialogOf(page), 'Close')).toBeDisabled();
  await cli([...shim.args, '--device=0x27000000', 'firmware', 'info']).prints(/Another Motion Utility process/);

  await shim.advance(WRITE_MS);
  await expect(dialogOf(page)).toContainText('read back now: 1.0.0.4');
  await expect.poll(awake).toBe(false);
});

test('quitting waits for the download', async ({ launch, shim, pick, cli }) => {
  const utility = await launch({ args: shim.args });
  await startWriting(utility, shim, pick);
  const quit = () => utility.electron.evaluate(({ app }) => app.quit());
  if (process.platform === 'win32') await quit();
  else utility.electron.process().kill('SIGTERM');
  await expect(messages(utility.page)).toContainText('will end when that has finished');
  // Only now: the debugger loses the answer to a call that cuts into the signal's handling.
  await quit();
  await shim.advance(WRITE_MS);
  expect(await utility.exited).toBe(0);
  await cli([...shim.args, '--device=0x27000000', 'firmware', 'info']).prints(/DSP +1\.0\.0\.4/);
});

test('a fault in the device worker ends it only after the download', async ({ shim, folder }) => {
  const workerFile = join(folder, 'faulty-worker.cjs');
  writeFileSync(
    workerFile,
    `require(${JSON.stringify(join(ROOT, 'out/main/device-worker.cjs'))});
    require('node:worker_threads').parentPort.on('message', ({ name }) => {
      if (name === 'fault') throw 'A fault for the test';
    });`,
  );
  const supervisor = new Supervisor({ workerFile, driver: shim.library, dataDir: folder });
  const session = supervisor.connect();
  await session.request('card.open', { device: PCI_1245 });
  await session.request('firmware.start', { ...REQUEST, bytes: IMAGE.bytes });
  await session.request('fault', {});
  expect((await session.request('firmware.downloads', {})).value).toHaveLength(1);

  const notices = async () => (await session.request('status.next', { since: 0 })).value?.notices;
  await expect.poll(() => shim.advance(WRITE_MS).then(notices)).toMatchObject([{ key: 'worker.recovered' }]);
  expect((await session.request('firmware.versions', { device: PCI_1245 })).value.card.versions.dsp).toBe('1.0.0.4');
  await supervisor.shutdown();
});

test('Ctrl+C ends serve only after the download', async ({ shim, cli }) => {
  test.skip(process.platform === 'win32', 'Windows cannot send signals.');
  const server = cli(['serve', ...shim.args]);
  const { request } = await connectAsPage(await server.address());
  await request('card.open', { device: PCI_1245 });
  await request('firmware.start', { ...REQUEST, bytes: IMAGE.bytes });
  server.child.kill('SIGINT');
  await server.prints(/will end when that has finished/);
  server.child.kill('SIGINT');
  await expect.poll(() => shim.advance(WRITE_MS).then(() => server.child.exitCode)).toBe(0);
  await cli([...shim.args, '--device=0x27000000', 'firmware', 'info']).prints(/DSP +1\.0\.0\.4/);
});

test('after a crash of the page, the new one shows the download still running', async ({ launch, shim, pick }) => {
  const utility = await launch({ args: shim.args });
  await startWriting(utility, shim, pick);
  await utility.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const loaded = new Promise((resolve) =>
      webContents.once('render-process-gone', () => webContents.once('dom-ready', resolve)),
    );
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await loaded;
  });
  // Playwright cannot drive a page that has crashed, so the main process reads the new one.
  const shown = () =>
    utility.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(
        "document.querySelector('[role=dialog]')?.textContent ?? ''",
      ),
    );
  await expect.poll(shown).toMatch(/Writing.*\d%/);
  await shim.advance(WRITE_MS);
  await expect.poll(shown).toContain('read back now: 1.0.0.4');
});

test('a kill in mid-write is reported at each start until it is dismissed', async ({ launch, shim, pick }) => {
  const utility = await launch({ args: shim.args });
  await startWriting(utility, shim, pick);
  utility.electron.process().kill('SIGKILL');
  await utility.exited;
  const page = await utility.relaunch();
  const report = page.getByRole('dialog', { name: 'Interrupted Firmware Download' });
  await expect(report).toContainText(/dsp\.bin to the DSP of PCI-1245.*“Writing”.*same file again/);
  await button(report, 'Close').click();
  await page.reload();
  await button(report, 'Do Not Report Again').click();
  await expect(report).toBeHidden();
  expect(await utility.request('firmware.interruptions')).toEqual([]);
});
