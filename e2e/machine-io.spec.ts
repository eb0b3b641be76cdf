import { expect, test } from './support/fixture';
import { axisState, button, checkbox, enter, field, messages, openCard, radio, reading, tab } from './support/screen';

test.beforeEach(async ({ page }) => {
  await openCard(page, 'PCI-1265');
  await tab(page, 'Machine').click();
});

test('homing finds a switch where it was put, and faults reach the card', async ({ page }) => {
  const carriage = reading(page, 'Carriage of axis 0');
  await enter(field(page, 'Index at'), '1234');
  await radio(page, 'Homing').check();
  await page.getByRole('combobox', { name: 'Home Mode' }).selectOption('MODE3_Ref');
  await button(page, 'Home +').click();
  await expect(carriage).toHaveText('1234');
  await expect(axisState(page)).toHaveText('Ready');

  await tab(page, 'Faults').click();
  await checkbox(page, 'Motor stalled').click();
  await radio(page, 'P to P').check();
  await field(page, 'Distance').fill('300');
  await button(page, 'Move +').click();
  await expect(reading(page, 'Axis 0 position')).toHaveText('300');
  await expect(carriage).toHaveText('1234');

  await checkbox(page, 'Emergency stop pressed').click();
  await expect(axisState(page, 5)).toHaveText('Error stop');
  await expect(reading(page, 'Last Error')).toContainText(/emergency/i);
});

test('digital and analog I/O follow the machine, and channel names are kept', async ({ page, utility }) => {
  await checkbox(page, 'DI7').click();
  await enter(field(page, 'AI1'), '2,5');

  await tab(page, 'Analog Input').click();
  await expect(reading(page, 'Channel 1 in volts')).toHaveText('2.500');
  await expect(reading(page, 'Channel 1 in counts')).toHaveText('2560');
  await radio(page, 'Differential').click();
  await expect(reading(page, 'Channel 1 in volts')).toHaveText('-2.500');
  await expect(page.getByRole('img', { name: 'Trend' })).toHaveAttribute('aria-description', /Channel 1: -2.5 to 2.5/);
  await enter(field(page, 'Sampling Period'), '199');
  await expect(messages(page)).toContainText('from 200 to 10000');

  await tab(page, 'Digital I/O').click();
  await expect(reading(page, 'Digital Input Hex')).toHaveText('80');
  await enter(field(page, 'New value (hex)'), 'a4');
  await button(page, 'DO0').click();
  await expect(reading(page, 'Digital Output Hex')).toHaveText('A5');
  await button(page, 'DO0').click();
  await expect(reading(page, 'Digital Output Hex')).toHaveText('A4');
  await expect(page.getByRole('img', { name: 'DO0 history. Times on: 1' })).toBeVisible();
  await enter(field(page, 'Name of DI7'), '<b>Door</b> 门');

  const again = await utility.relaunch();
  await openCard(again, 'PCI-1265');
  await expect(field(again, 'Name of DI7')).toHaveValue('<b>Door</b> 门');
});
