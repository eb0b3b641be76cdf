import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from './support/browser';
import { test as base } from './support/command-line';
import { expect } from './support/fixture';
import { watchErrors } from './support/utility';

const test = base.extend({
  serve: async ({ cli }, provide) => provide(cli(['serve'])),
  page: async ({ serve, folder }, provide) => {
    const browser = await launchBrowser(folder);
    const page = await browser.firstWindow();
    const errors = [];
    await page.waitForURL(/^data:/);
    await watchErrors(page, errors);
    await page.goto(await serve.address());
    await page.getByRole('button', { name: 'Open PCI-1245E' }).click();
    await provide(page);
    await browser.close();
    expect(errors).toEqual([]);
  },
});

test('in a browser, a config is saved as a download and loaded from a chosen file', async ({ page, folder }) => {
  const file = join(folder, 'PCI-1245E.cfg');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('button', { name: 'Save As…' }).click();
  await expect.poll(() => existsSync(file) && readFileSync(file, 'latin1')).toContain('[AXIS 3 Config]');

  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Load', exact: true }).click();
  await (await chooser).setFiles(file);
  await expect(page.getByRole('dialog', { name: 'Load Config' })).toContainText('PCI-1245E.cfg');
});

test('the page says when the utility stops answering, and reconnects by itself', async ({ page, serve }) => {
  test.skip(process.platform === 'win32', 'Windows cannot suspend a process with a signal.');
  const lost = page.getByText('The connection to Motion Utility is lost').first();
  await expect(page.getByRole('tablist').first()).toBeVisible();
  serve.child.kill('SIGSTOP');
  try {
    await expect(lost).toBeVisible();
  } finally {
    serve.child.kill('SIGCONT');
  }
  await expect(lost).toBeHidden();
});
