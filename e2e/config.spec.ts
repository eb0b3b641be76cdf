import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { button } from './support/screen';

const device = DEVICES['PCI-1245'];
const cardAxes = async (utility) => (await utility.request('config.read', { device })).axes;

async function openCard(page) {
  await page.getByRole('button', { name: /^Open PCI-1245(?!E)/ }).click();
  await expect(button(page, 'Load')).toBeEnabled();
}

async function fileMenu(page, name) {
  await page.getByRole('menuitem', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
}

test('a config is previewed, mapped, loaded, and undone from its backup', async ({ utility, page, folder }) => {
  const file = join(folder, 'table.cfg');
  writeFileSync(file, '[AXIS 0 Config]\nVelHigh=12000\nPlsOutMde=1\nCmpEnable=2\n');
  await openCard(page);
  await utility.answerDialogs(file, file);
  await button(page, 'Load').click();
  const load = page.getByRole('dialog', { name: 'Load Config' });
  await expect(load.getByRole('row').nth(1)).toHaveText(/Axis 0.*PlsOutMde.*direction/);
  await expect(load.getByRole('row').nth(2)).toHaveText(/VelHigh.*8000.*12000/);
  await expect(load).toContainText('The card’s axes 1, 2, 3 take nothing');
  await load.getByText('Keys that are not sent: 1').click();
  await expect(load.getByText(/placeholders.*CmpEnable/)).toBeVisible();
  expect((await cardAxes(utility))[0].VelHigh).toBe(8000);

  await load.getByLabel('Axis 2 takes').selectOption('0');
  await expect(load).toContainText('Differences: 4.');
  await button(load, 'Load to Card').click();
  await expect(load).toBeHidden();
  expect((await cardAxes(utility)).map((axis) => axis.VelHigh)).toEqual([12000, 8000, 12000, 8000]);

  await button(page, 'Load').click();
  await expect(load).toContainText('The card already holds these values.');
  await expect(button(load, 'Load to Card')).toBeDisabled();
  await button(load, 'Close').click();

  await fileMenu(page, 'Backups');
  await button(page, 'Review…').click();
  const restore = page.getByRole('dialog', { name: 'Restore Backup' });
  await expect(restore).toContainText('Differences: 4.');
  await button(restore, 'Restore to Card').click();
  await expect(button(page, 'Review…')).toHaveCount(2);
  expect((await cardAxes(utility)).map((axis) => axis.PlsOutMde)).toEqual([16, 16, 16, 16]);
});

test('files are compared without a card, and a card is saved in each format', async ({ utility, page, folder }) => {
  const [a, b, saved, bin] = ['a.cfg', 'b.cfg', 'saved.cfg', 'saved.bin'].map((name) => join(folder, name));
  writeFileSync(a, '[AXIS 0 Config]\nVelHigh=9000\nOrgReact=0\n');
  writeFileSync(b, '[AXIS 0 Config]\nVelHigh=9000000\n');
  const long = join(folder, 'long.cfg');
  const unknownKeys = Array.from({ length: 1200 }, (_, index) => `Key${index}=1\n`).join('');
  writeFileSync(long, `${readFileSync(a, 'utf8')}${unknownKeys}`);
  await utility.answerDialogs(a, b, long, b, a, saved, bin);
  await fileMenu(page, 'Compare Config Files');
  await button(page, 'Choose File A…').click();
  await expect(page.getByRole('dialog')).toContainText('a.cfg');
  await button(page, 'Choose File B…').click();
  await expect(page.getByRole('row', { name: /VelHigh.* 9000 9000000/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /OrgReact.*absent/ })).toBeVisible();
  await button(page, 'Choose File B…').click();
  await page.getByText('Show More (200 left)').click();
  await expect(page.locator('tbody tr')).toHaveCount(1200);
  await button(page, 'Close').click();

  await openCard(page);
  await button(page, 'Load').click();
  await expect(page.getByRole('dialog')).toContainText('Axis 0, VelHigh is 9000000; it must not exceed MaxVel');
  await expect(button(page, 'Load to Card')).toBeDisabled();
  await button(page, 'Cancel').click();
  await button(page, 'Load').click();
  await button(page, 'Load to Card').click();

  const save = page.getByRole('dialog', { name: 'Save Config' });
  await button(page, 'Save').click();
  await button(save, 'Save As…').click();
  await expect(save).toBeHidden();
  expect(readFileSync(saved, 'utf8')).toMatch(/\r\nVelHigh=9000\b/);

  await button(page, 'Save').click();
  await save.getByRole('radiogroup', { name: 'Format' }).getByLabel('.bin').check();
  await expect(save.getByLabel('2012')).toBeChecked();
  await expect(save).toContainText('must suit the driver’s version');
  await expect(save).toContainText('cannot hold Axis 0, OrgReact = 0');
  await save.getByRole('radiogroup', { name: 'Layout' }).getByLabel('2014').check();
  await expect(save).not.toContainText('cannot hold');
  await button(save, 'Save As…').click();
  await expect(save).toBeHidden();
  expect(statSync(bin).size).toBe(3536);
});
