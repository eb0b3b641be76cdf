import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { openCard, reading, tab } from './support/screen';

const device = DEVICES['PCI-1265'];

test('the trend goes on behind another tab, and a clipped reading is flagged', async ({ page, utility }) => {
  const apply = (volts) => utility.request('machine.change', { device, change: { ai: [volts, 0] } });
  const clipped = page.getByRole('region', { name: 'Channel 0' }).getByText('At or past full scale');
  await openCard(page, 'PCI-1265');
  await tab(page, 'Analog Input').click();
  await expect(reading(page, 'Channel 0 in volts')).toHaveText('0.000');
  await expect(clipped).toBeHidden();

  await tab(page, 'Digital I/O').click();
  await apply(-5);
  // The page's timers fire in order, so its 200 ms sampler has run before this one does.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));
  await utility.request('io.readAnalog', { device });
  await apply(12);
  await tab(page, 'Analog Input').click();
  await expect(clipped).toBeVisible();
  await expect(page.getByRole('img', { name: 'Trend' })).toHaveAccessibleDescription(/Channel 0: -5 to 9\.99/);
});
