import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { button, enter, labelled, radio } from './support/screen';

const held = (utility, axis) => utility.request('setup.read', { device: DEVICES['PCI-1245'], axis });

async function openSetup(page, card) {
  await page.getByRole('button', { name: card }).click();
  await page.getByRole('tab', { name: 'Axis Setup' }).click();
}

test('an axis is set up, searched, copied and undone', async ({ utility, page }) => {
  await openSetup(page, /^Open PCI-1245(?!E)/);
  await enter(labelled(page, 'PPU'), '100');
  await radio(page, 'Speed Pattern').check();
  await expect(labelled(page, 'VelHigh')).toHaveValue('80');
  await enter(labelled(page, 'VelHigh'), '50001');
  await expect(page.getByText('VelHigh is 50001; it must be above 0 and at most 50000.').first()).toBeVisible();
  await expect(labelled(page, 'VelHigh')).toHaveValue('80');

  await labelled(page, 'Search settings').fill('backlashpulses');
  await labelled(page, 'Backlash Pulses').fill('25');
  await labelled(page, 'Search settings').fill('');
  await labelled(page, 'Changed from default').check();
  await expect(page.getByRole('table').locator('strong')).toHaveText(['PPU', 'Backlash Pulses']);

  await button(page, 'Copy Config').click();
  const copy = page.getByRole('dialog', { name: 'Copy Config' });
  await labelled(copy, 'Axis 2').check();
  await expect(copy.getByRole('row').nth(1)).toHaveText(/Axis 2.*PlsPerUnit.*scale/);
  await button(copy, 'Copy').click();
  await expect(copy).toBeHidden();
  expect((await held(utility, 1)).CFG_AxBacklashPulses).toBe(10);
  await labelled(page, 'Axis to set up').selectOption('2');
  await expect(labelled(page, 'Backlash Pulses')).toHaveValue('25');
  await button(page, 'Undo').click();
  await expect(page.getByText('Every setting of this axis has its default value.')).toBeVisible();
  await button(page, 'Redo').click();
  await button(page, 'Reset PPU to its default').click();
  await expect(labelled(page, 'PPU')).toBeHidden();
  expect(await held(utility, 2)).toMatchObject({ CFG_AxPPU: 1, CFG_AxBacklashPulses: 25 });
});

test('a choice that is only passed over never reaches the card', async ({ utility, page }) => {
  await openSetup(page, /^Open PCI-1245(?!E)/);
  await radio(page, 'Pulse Out').check();
  const mode = labelled(page, 'Pulse Out Mode');
  await expect(page.getByRole('img', { name: /^Waveform of/ })).toHaveCount(6);
  for (let presses = 0; presses < 4; presses++) await mode.press('ArrowUp');
  await expect(page.getByText('Card: CW/CCW')).toBeVisible();
  expect((await held(utility, 0)).CFG_AxPulseOutMode).toBe(16);
  await mode.press('Enter');
  await expect(page.locator('figure[aria-current=true] figcaption')).toHaveText('OUT/DIRin use');
  await button(page, 'Undo').click();
  await expect(mode).toHaveValue('16');
  await expect(button(page, 'Undo')).toBeDisabled();

  await radio(page, 'Home').check();
  await labelled(page, 'ORG Logic').press('ArrowDown');
  await labelled(page, 'ORG Logic').press('Escape');
  await expect(labelled(page, 'ORG Logic')).toHaveValue('0');
  await labelled(page, 'EZ Logic').selectOption('Active high');
  await expect(labelled(page, 'EZ Logic')).toHaveValue('1');

  await radio(page, 'Emergency Input').check();
  await labelled(page, 'Emergency Logic').selectOption('Active high');
  expect(await held(utility, 0)).toMatchObject({ CFG_AxOrgLogic: 0, CFG_AxEzLogic: 1, CFG_DevEmgLogic: 0 });
  await button(page, 'Apply').click();
  await expect.poll(async () => (await held(utility, 3)).CFG_DevEmgLogic).toBe(1);
});

test('what a card lacks is hidden', async ({ page }) => {
  await openSetup(page, /^Open PCI-1245E/);
  await expect(radio(page, 'Backlash')).toBeVisible();
  await expect(page.getByRole('radio', { name: /Comparator|Latch|Cam DO|Slow Down|Vibration/ })).toHaveCount(0);
});
