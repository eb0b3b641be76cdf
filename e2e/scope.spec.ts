import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { button, messages } from './support/screen';

const device = DEVICES['PCI-1245'];
const FIXTURE = join(import.meta.dirname, '../app/formats/capture/testing/version-1.mucap');

const cells = (page, name) => page.getByRole('row', { name }).first().getByRole('cell');

const objectsToClosing = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('a move is recorded from another tab, measured, saved, and compared with a triggered one', async ({
  utility,
  page,
  folder,
}) => {
  const phase = page.getByRole('status', { name: 'Recorder state' });
  const move = (velHigh) => {
    const speeds = { velLow: 1000, velHigh, acc: 100_000, dec: 100_000, curve: 0 };
    return utility.request('axis.moveBy', { device, axis: 0, distance: 5000, speeds });
  };
  await page.getByRole('button', { name: /^Open PCI-1245\b/ }).click();
  await page.getByRole('tab', { name: 'Scope' }).click();

  await page.getByLabel('Period').fill('0');
  await button(page, 'Record').click();
  await expect(messages(page)).toContainText('Period is 0; it must be a whole number from 1 to 1000');
  // At 100 ms, a slow machine's pauses are no gaps.
  await page.getByLabel('Period').fill('100');
  await button(page, 'Record').click();
  await expect(phase).toHaveText('Recording');
  await page.getByRole('tab', { name: 'Single-Axis' }).click();
  await move(5000);
  await expect(page.getByLabel('Axis 0 position')).toHaveText('5000');
  await page.getByRole('tab', { name: 'Scope' }).click();
  await expect(cells(page, 'Axis 0 Feedback')).toHaveText(['0', '5000', '5000', 'pulse']);
  await button(page, 'End recording').click();
  await expect(page.getByText('Host-polled, not card-timed')).toBeVisible();
  // The simulated motor is 4 ms behind: 20 pulses at 5000 a second.
  await expect(cells(page, 'Peak lag')).toHaveText([/^(19|20|21) pulse$/]);

  expect(await objectsToClosing(page)).toBe(true);

  const [capture, csv] = [join(folder, 'first.mucap'), join(folder, 'first.csv')];
  await utility.answerDialogs(capture, csv, capture);
  await choose(page, 'Save capture', 'Capture file');
  await expect(messages(page)).toContainText('Saved first.mucap');
  expect(await objectsToClosing(page)).toBe(false);
  await choose(page, 'Save capture', 'CSV');
  await expect(messages(page)).toContainText('Saved first.csv');
  const lines = readFileSync(csv, 'utf8').trim().split('\r\n');
  expect(lines[0]).toMatch(/^Time \(s\) host-polled and not card-timed \(simulated card\),Axis 0 Command \(pulse\),/);
  expect(lines.at(-1)).toMatch(/^[\d.]+,5000,5000,0,0,[01]$/);

  await page.getByRole('tab', { name: 'Trigger: None' }).click();
  await page.getByLabel('Trigger on').selectOption('Edge');
  await page.getByLabel('Threshold').fill('5001');
  await page.getByLabel('Period').fill('20');
  await page.getByLabel('Samples').fill('200');
  await button(page, 'Record').click();
  await expect(phase).toHaveText('Awaiting trigger');
  await move(2500);
  await expect(phase).toHaveText('Not recording');
  await choose(page, 'Overlay', 'Overlay a file');
  await expect(cells(page, 'Peak lag')).toHaveText([/^(9|10|11) pulse$/, /^(19|20|21) pulse$/]);
  await expect(cells(page, 'Overshoot').first()).toHaveText('0 pulse');
  await page.getByRole('radio', { name: 'Spectrum' }).check();
  await expect(page.getByRole('img', { name: 'Spectrum of Axis 0 Lag' })).toBeVisible();
  await page.getByRole('radio', { name: 'Axis settings' }).check();
  await expect(cells(page, 'Axis 0, VelHigh')).toHaveText(['2500', '5000']);
});

test('a capture opens with no card, and a damaged one leaves it on screen', async ({ utility, page, folder }) => {
  const damaged = join(folder, 'damaged.mucap');
  writeFileSync(damaged, readFileSync(FIXTURE).subarray(0, 100));
  await utility.answerDialogs(FIXTURE, damaged);
  await page.getByRole('menuitem', { name: 'File' }).click();
  await page.getByRole('menuitem', { name: 'Open a Capture' }).click();
  await expect(page.getByRole('dialog')).toContainText('Gaps: 1');
  await expect(page.getByRole('img', { name: /^Capture of PCI-1265/ })).toHaveAccessibleDescription(
    /Axis 0 Command: -100 to 100/,
  );

  await button(page, 'Cursors').click();
  for (const [name, seconds] of Object.entries({ A: '0', B: '0.101' })) {
    await page.getByRole('textbox', { name, exact: true }).fill(seconds);
    await page.keyboard.press('Enter');
  }
  await expect(cells(page, 'Axis 0 Command')).toHaveText(['0.5', '100', '99.5', 'mm']);
  await expect(page.getByLabel('Time from A to B')).toHaveText('Δt 101 ms · 9.901 Hz');

  await button(page, 'Open…').click();
  await expect(messages(page)).toContainText('damaged.mucap: The capture is damaged');
  await expect(page.getByRole('dialog')).toContainText('version-1.mucap');
});
