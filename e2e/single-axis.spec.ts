import { expect, test } from './support/fixture';
import { axisPosition, axisState, button, field, openCard, radio, reading } from './support/screen';

const device = 0x27000000;

test.beforeEach(({ page }) => openCard(page, 'PCI-1245'));

test('number fields take a comma or a point, and refuse the rest by name', async ({ page }) => {
  const lastError = reading(page, 'Last Error');
  await expect(page.getByText('Planned: 1.700 s, peak 8000 pulse/s')).toBeVisible();
  await field(page, 'VelLow').fill('1,5');
  await button(page, 'Set Parameters').click();
  await expect(field(page, 'VelLow')).toHaveValue('1.5');

  for (const [text, refusal] of [
    ['', 'VelHigh is empty'],
    ['8,000', 'VelHigh: “8,000” can be read two ways'],
    ['5000001', 'VelHigh is 5000001; it must be above 0 and at most 5000000'],
    ['1', 'VelLow is 1.5; it must be from 0 to VelHigh, 1'],
  ]) {
    await field(page, 'VelHigh').fill(text);
    await button(page, 'Move +').click();
    await expect(lastError).toContainText(refusal);
    await expect(field(page, 'VelHigh')).toHaveValue(text);
  }
  await button(page, 'Revert').click();
  await expect(field(page, 'VelHigh')).toHaveValue('8000');
  expect(await axisPosition(page)).toBe(0);
});

test('a limit is named, and the axis can be driven off it', async ({ page, utility }) => {
  await utility.request('machine.change', { device, change: { axis: 0, limitPositive: 1500 } });
  await radio(page, 'Continue').check();
  await button(page, 'Run +').click();
  await expect(axisState(page)).toHaveText('Error stop');
  await expect(reading(page, 'Last Error')).toContainText(/positive limit/i);
  await expect(page.getByRole('img', { name: 'LMT+: on' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'SD: not supported' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'ALM: disabled' })).toBeVisible();
  await button(page, 'Reset Error').click();
  await button(page, 'Run +').click();
  await expect(reading(page, 'Last Error')).toContainText('Move it off in the − direction');
  await radio(page, 'P to P').check();
  await field(page, 'Distance').fill('500');
  await button(page, 'Move −').click();
  await expect(reading(page, 'Feedback')).toHaveText('1000');
  await expect(axisState(page)).toHaveText('Ready');
  await button(page, 'Reset').click();
  await expect(reading(page, 'Command')).toHaveText('0');
});

test('positions are shown and typed in mm, and sent in pulses', async ({ page, utility }) => {
  await button(page, 'Units').click();
  await radio(page, 'mm').check();
  await expect(page.getByRole('dialog')).toContainText('640 pulses per mm');
  await button(page, 'OK').click();
  await expect(field(page, 'VelHigh')).toHaveValue('12.5');
  await field(page, 'Distance').fill('0,001');
  await expect(page.getByText('Taken as 1 pulses')).toBeVisible();
  await field(page, 'Distance').fill('2,5');
  await button(page, 'Move +').click();
  await expect(reading(page, 'Feedback')).toHaveText('2.500');
  expect((await utility.request('machine.read', { device })).axes[0].position).toBe(1600);
});

test('the target changes in flight', async ({ page }) => {
  await field(page, 'VelHigh').fill('2000');
  await field(page, 'Distance').fill('190000');
  await radio(page, 'Target').check();
  await field(page, 'New Target').fill('-300');
  await button(page, 'Move +').click();
  await button(page, 'Change Target').click();
  await expect(reading(page, 'Feedback')).toHaveText('-300');
});

test('the dialogs: range, home mode, external drive, compare and latch', async ({ page }) => {
  const dialog = page.getByRole('dialog');
  await button(page, 'View/Set Range').click();
  await field(dialog, 'Max Velocity').fill('9000');
  await button(dialog, 'Close').click();
  await field(page, 'VelHigh').fill('9001');
  await expect(field(page, 'VelHigh')).toHaveAccessibleDescription(/at most 9000/);
  await button(page, 'Revert').click();

  await button(page, 'Home Mode').click();
  await expect(dialog.getByRole('option')).toHaveCount(17);
  await dialog.getByRole('combobox').selectOption('MODE3_Ref');
  await expect(dialog.getByRole('img', { name: /Travel in MODE3_Ref/ })).toBeVisible();
  await button(dialog, 'OK').click();
  await radio(page, 'Homing').check();
  await expect(page.getByRole('combobox', { name: 'Home Mode' })).toHaveValue('2');

  await button(page, 'External Drive').click();
  await radio(dialog, 'MPG (handwheel)').check();
  await button(dialog, 'Set Ext Drive').click();
  await expect(axisState(page)).toHaveText('Handwheel');
  await button(dialog, 'Turn +100').click();
  await expect.poll(() => axisPosition(page)).toBe(100);
  await button(dialog, 'Close').click();
  await expect(axisState(page)).toHaveText('Ready');

  await button(page, 'Compare, Latch').click();
  await dialog.getByRole('checkbox', { name: /general outputs/ }).click();
  await expect(dialog.getByRole('checkbox', { name: /general outputs/ })).not.toBeChecked();
  await dialog.getByRole('checkbox', { name: 'Compare enabled' }).click();
  await button(dialog, 'Set Compare Data').click();
  await expect(reading(dialog, 'In the comparator')).toHaveText('1000');
  await button(dialog, 'Latch Now').click();
  await expect(reading(dialog, 'Latched command')).toHaveText('100');
});
