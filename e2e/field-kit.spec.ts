import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { DEVICES } from './support/devices';
import { readCapture } from '#app/formats/capture/file';
import { expect, test } from './support/fixture';

const device = DEVICES['PCI-1245'];

async function fromHelp(page, name) {
  await page.getByRole('menuitem', { name: 'Help' }).click();
  await page.getByRole('menuitem', { name }).click();
  return page.getByRole('dialog', { name });
}

async function save(utility, button, file) {
  await utility.answerDialogs(file);
  await button.click();
  await expect.poll(() => existsSync(file)).toBe(true);
  return readFileSync(file);
}

const openCard = (page) => page.getByRole('button', { name: /^Open PCI-1245\b/ }).click();

test.use({ appOptions: { settings: { panel: 'log' } } });

test('searches the log, exports a stretch of it, and still has it after a restart', async ({
  utility,
  page,
  folder,
}) => {
  await openCard(page);
  await expect(page.getByText('Nothing has been changed or moved yet.')).toBeVisible();
  for (const [axis, distance] of [111, 222, 333].entries()) {
    await utility.request('axis.moveBy', { device, axis, distance });
    await expect(page.getByRole('row', { name: new RegExp(`At rest axis${axis}: ${distance}`) })).toBeVisible();
  }
  await page.getByRole('searchbox', { name: 'Search' }).fill('moveby 222');
  await expect(page.getByRole('table').getByRole('row')).toHaveCount(2);
  await page.getByRole('radio', { name: /^From: axis.moveBy/ }).check();
  await page.getByRole('radio', { name: /^To: axis.moveBy/ }).check();
  await page.getByRole('button', { name: 'Export as Program' }).click();
  await expect(page.getByRole('textbox', { name: 'The program’s steps' })).toHaveValue(/Acm_AxMoveRel\(axis1, 222\)/);
  await page.getByText('Python', { exact: true }).click();
  const program = await save(utility, page.getByRole('button', { name: 'Save Program' }), join(folder, 'a.py'));
  expect(String(program).match(/call\("Acm_AxMoveRel".*/g)).toEqual(['call("Acm_AxMoveRel", axis1, 222)']);

  await utility.request('axis.moveOn', { device, axis: 3, direction: 1 });
  const next = await utility.relaunch();
  await openCard(next);
  await expect(next.getByRole('row', { name: /Acm_AxMoveRel axis2, 333/ })).toBeVisible();
  await expect(next.getByRole('row', { name: /Acm_AxStopDec axis3/ }).first()).toBeVisible();
});

test('says why an axis will not move, and saves a support ZIP with or without a card', async ({
  utility,
  page,
  folder,
}) => {
  async function saveZip(name) {
    const dialog = await fromHelp(page, 'Save Support ZIP');
    await expect(dialog).toContainText('versions.json');
    return unzipSync(await save(utility, dialog.getByRole('button', { name: 'Save ZIP' }), join(folder, name)));
  }
  const bare = await saveZip('bare.zip');
  expect(Object.keys(bare)).toEqual(['README.txt', 'versions.json', 'log.txt']);
  expect(strFromU8(bare['README.txt'])).toContain('No card is open');

  await openCard(page);
  await expect(page.getByRole('table')).toBeVisible();
  const dialog = await fromHelp(page, 'Why Won’t It Move?');
  await expect(dialog).toContainText('Nothing on the card keeps axis 0 from moving.');
  await utility.request('machine.change', { device, change: { axis: 2, position: 200_001 } });
  await dialog.getByRole('combobox', { name: 'Axis' }).selectOption('2');
  await expect(dialog).toContainText('LMT+ is active');
  await utility.request('machine.change', { device, change: { emergencyStop: true } });
  await expect(dialog.getByRole('listitem').first()).toContainText('Release the emergency stop.');
  await dialog.getByRole('button', { name: 'Close', exact: true }).click();

  await page.getByRole('tab', { name: 'Scope' }).click();
  await page.getByRole('button', { name: 'Record', exact: true }).click();
  await expect(page.getByRole('row', { name: 'Axis 0 Feedback' }).first().getByRole('cell').first()).toHaveText('0');
  await page.getByRole('button', { name: 'End recording' }).click();

  const full = await saveZip('full.zip');
  const capture = Object.keys(full).find((name) => name.endsWith('.mucap'));
  expect(readCapture(full[capture]).length).toBeGreaterThan(0);
  expect(strFromU8(full['README.txt'])).toContain(capture);
  expect(Object.keys(full)).toContain('config-0x27000000.cfg');
  expect(strFromU8(full['status.json'])).toContain('(EMG) is active');
  expect(strFromU8(full['log.txt'])).toContain('emergencyStop: true');
});
