import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { axisPosition, axisState, button, field, messages, openCard, radio, reading } from './support/screen';

const device = DEVICES['PCI-1245'];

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

test('the first step is a whole number of pulses at any PPU', async ({ page, utility }) => {
  await utility.request('setup.edit', { device, config: { device: {}, axes: [{ PlsPerUnit: 256 }] } });
  await expect(field(page, 'VelHigh')).toHaveValue('31.25');
  await radio(page, 'Jog').check();
  await radio(page, 'Step').check();
  await button(page, 'Jog +').click();
  await expect.poll(async () => (await utility.request('machine.read', { device })).axes[0].position).toBe(100);
});

test('a step between two pulses is refused as it was typed', async ({ page }) => {
  const lastError = reading(page, 'Last Error');
  await radio(page, 'Jog').check();
  await radio(page, 'Step').check();
  await field(page, 'Step size').fill('2.7');
  await button(page, 'Jog −').click();
  await expect(lastError).toHaveText(/^Step size is 2\.7, .* nearest value is 3\.$/);
  await field(page, 'Step size').fill('0.2');
  await button(page, 'Jog +').click();
  await expect(lastError).toHaveText(/^Step size is 0\.2, .* nearest value is 1\.$/);
  expect(await axisPosition(page)).toBe(0);
});

test('an axis’s error leads to Why Won’t It Move?', async ({ page, utility }) => {
  const why = button(page, 'Why Won’t It Move?');
  const dialog = page.getByRole('dialog', { name: 'Why Won’t It Move?' });
  await page.getByLabel('Operate Axis').selectOption('Axis 2');
  await expect(why).toBeHidden();
  await utility.request('machine.change', { device, change: { axis: 2, limitPositive: 500 } });
  await button(page, 'Move +').click();
  await expect(axisState(page, 2)).toHaveText('Error stop');
  await why.press('Enter');
  await expect(dialog.getByRole('combobox').locator(':checked')).toHaveText('Axis 2');
  await expect(dialog).toContainText(/positive limit/i);
  await button(dialog, 'Close').click();
  await expect(why).toBeFocused();

  await button(page, 'Reset Error').click();
  await expect(why).toBeHidden();
  await button(page, 'Move +').click();
  await expect(reading(page, 'Last Error')).toContainText('Move it off');
  await expect(why).toBeVisible();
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

test('units hold in every field, dialog and refusal', async ({ page, utility }) => {
  const dialog = page.getByRole('dialog');
  const held = async (name) => (await utility.request('setup.read', { device, axis: 0 }))[name];
  await button(page, 'Units').click();
  await radio(dialog, 'inch').check();
  await field(dialog, 'Microsteps per step').fill('3');
  await field(dialog, 'Travel per load turn').fill('0,2');
  await radio(dialog, 'mm').check();
  await expect(field(dialog, 'Travel per load turn')).toHaveValue('5.08');
  await field(dialog, 'Travel per load turn').fill('2');
  await button(dialog, 'OK').click();

  // At 300 pulses to the mm, the card's 5,000,000 pulses a second are shown rounded up.
  await field(page, 'VelHigh').fill('16666.667');
  await button(page, 'Set Parameters').click();
  await expect.poll(() => held('PAR_AxVelHigh')).toBe(5_000_000);
  await button(page, 'View/Set Range').click();
  await field(dialog, 'Max Velocity').fill('100');
  await button(dialog, 'Close').click();
  await expect(messages(page)).toContainText('VelHigh is 16666.667; it must not exceed MaxVel, which is 100.');

  const config = { device: {}, axes: [{ SwPelEnable: 1, SwPelValue: 4500 }] };
  await utility.request('setup.edit', { device, config });
  await field(page, 'Distance').fill('20');
  await button(page, 'Move +').click();
  await expect(reading(page, 'Last Error')).toContainText('would end at 20, past its soft limit at 15.');

  await button(page, 'Compare, Latch').click();
  await expect(field(dialog, 'Position')).toHaveValue('3');
});

test('a choice reaches the card only when it is confirmed', async ({ page, utility }) => {
  const dialog = page.getByRole('dialog');
  const held = () => utility.request('setup.read', { device, axis: 0 });
  for (const [answer, values] of [
    ['Cancel', { PAR_AxHomeExMode: 0, PAR_AxHomeCrossDistance: 10_000 }],
    ['OK', { PAR_AxHomeExMode: 1, PAR_AxHomeCrossDistance: 500 }],
  ]) {
    await button(page, 'Home Mode').click();
    await dialog.getByRole('textbox').fill('500');
    await dialog.getByRole('combobox', { name: 'Home Mode' }).selectOption('HomeEx');
    await dialog.getByRole('combobox').nth(1).press('ArrowDown');
    await button(dialog, answer).click();
    await expect(dialog).toBeHidden();
    expect(await held()).toMatchObject(values);
  }

  await button(page, 'Compare, Latch').click();
  await expect(radio(dialog, 'At or above')).toBeChecked();
  await radio(dialog, 'At or above').press('ArrowRight');
  await expect(radio(dialog, 'At or below')).toBeChecked();
  expect(await held()).toMatchObject({ CFG_AxCmpMethod: 0 });
  await button(dialog, 'Apply').click();
  await expect.poll(held).toMatchObject({ CFG_AxCmpMethod: 1 });
  await button(dialog, 'Close').click();

  await field(page, 'VelHigh').fill('3000');
  await button(page, 'External Drive').click();
  await button(dialog, 'Set Ext Drive').click();
  await expect(messages(page)).toContainText('The edited speeds are not on the card yet');
  await expect(axisState(page)).toHaveText('Ready');
});
