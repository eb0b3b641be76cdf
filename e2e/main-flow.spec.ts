import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasShared, sharedPath } from '#app/testing/shared';
import { canBuildShim, startShim } from '#bridge/shim/testing/start-shim';
import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import {
  axisPosition,
  axisState,
  button,
  field,
  messages,
  openCard,
  pressAndHold,
  radio,
  reading,
} from './support/screen';

const PCI_1245E = DEVICES['PCI-1245E'];
const OUR_CONFIG = join(import.meta.dirname, '../examples/configs/pci-1245e-xyz-table.cfg');
const ORIGIN_EDGE = 20_000;

/** Axis 0's value of a key, read without the product's parser. */
const valueIn = (file, key) => new RegExp(`^${key}=(.*?)\\r?$`, 'm').exec(readFileSync(file, 'latin1'))[1];

async function chooseConfig(utility, file) {
  await utility.answerDialogs(file);
  await button(utility.page, 'Load').click();
  return utility.page.getByRole('dialog', { name: 'Load Config' });
}

async function loadConfig(utility, file) {
  const dialog = await chooseConfig(utility, file);
  await button(dialog, 'Load to Card').click();
  await expect(dialog).toBeHidden();
}

async function saveConfig(utility, file, format) {
  await utility.answerDialogs(file);
  await button(utility.page, 'Save').click();
  const dialog = utility.page.getByRole('dialog', { name: 'Save Config' });
  await radio(dialog, format).check();
  await button(dialog, 'Save As…').click();
  await expect(dialog).toBeHidden();
}

async function commission(utility, folder, config, carriage) {
  const { page } = utility;
  const chart = page.getByRole('img', { name: 'Speed Chart' });
  const velHigh = valueIn(config, 'VelHigh');

  await test.step('open the card', async () => {
    await openCard(page, 'PCI-1245E');
    await expect(page).toHaveTitle(/PCI-1245E \(simulated\)/);
    await expect(page.getByRole('contentinfo')).toContainText('Simulated card');
  });

  await test.step('load a config', async () => {
    await loadConfig(utility, config);
    await expect(field(page, 'VelHigh')).toHaveValue(velHigh);
    await expect(field(page, 'Acc')).toHaveValue(valueIn(config, 'Acc'));
  });

  await test.step('SVON', async () => {
    await button(page, 'SVON').click();
    await expect(page.getByRole('img', { name: 'SVON: on' })).toBeVisible();
    await expect(button(page, 'SVOFF')).toBeVisible();
  });

  await test.step('hold a jog button and let go', async () => {
    await radio(page, 'Jog').check();
    await pressAndHold(page, button(page, 'Jog −'));
    await expect.poll(() => axisPosition(page)).toBeLessThan(-200);
    await page.mouse.up();
    await expect(axisState(page)).toHaveText('Ready');
    // Short of the 100,000 pulses at which the hold would have ended by itself.
    expect(await axisPosition(page)).toBeGreaterThan(-100_000);
  });

  await test.step('move point to point', async () => {
    await radio(page, 'P to P').check();
    await radio(page, 'Absolute').check();
    await field(page, 'Position').fill('1500');
    await button(page, 'Move To').click();
    await expect(reading(page, 'Feedback')).toHaveText('1500');
    await expect(axisState(page)).toHaveText('Ready');
    await radio(page, 'Relative').check();
    await field(page, 'Distance').fill('500');
    await button(page, 'Move +').click();
    await expect(reading(page, 'Command')).toHaveText('2000');
    await expect(axisState(page)).toHaveText('Ready');
  });

  await test.step('home to the origin switch, and watch the curves', async () => {
    await radio(page, 'Homing').check();
    await button(page, 'Home +').click();
    await expect(chart).toHaveAttribute('aria-description', new RegExp(`Speed: \\d+ to ${velHigh}\\.`));
    await expect(chart).toHaveAttribute('aria-description', /Command: -?\d+ to [1-9]\d{3,}\./);
    await expect(reading(page, 'Command')).toHaveText('0', { timeout: 90_000 });
    await expect(axisState(page)).toHaveText('Ready');
    await expect(page.getByRole('img', { name: 'ORG: on' })).toBeVisible();
    const [low, high, dec] = ['VelLow', 'VelHigh', 'Dec'].map((key) => Number(valueIn(config, key)));
    const braking = Number(valueIn(config, 'OrgReact')) * ((high ** 2 - low ** 2) / (2 * dec));
    expect(Math.abs((await carriage()) - ORIGIN_EDGE - braking)).toBeLessThanOrEqual(1);
  });

  for (const format of ['.cfg', '.bin']) {
    await test.step(`save as ${format}, and load it back`, async () => {
      const file = join(folder, `saved${format}`);
      const before = await utility.request('config.read', { device: PCI_1245E });
      await saveConfig(utility, file, format);
      await field(page, 'Acc').fill('777');
      await button(page, 'Set Parameters').click();
      await expect(button(page, 'Set Parameters')).toBeDisabled();
      await loadConfig(utility, file);
      await expect(field(page, 'Acc')).toHaveValue(valueIn(config, 'Acc'));
      expect(await utility.request('config.read', { device: PCI_1245E })).toEqual(before);
    });
  }
  expect(valueIn(join(folder, 'saved.cfg'), 'PlsOutMde')).toBe(valueIn(config, 'PlsOutMde'));
  // The manual's struct: 8 bytes of head, then 280 for each axis, with VelHigh at 40.
  const bin = readFileSync(join(folder, 'saved.bin'));
  expect([bin.length, bin.readDoubleLE(8 + 40)]).toEqual([1128, Number(velHigh)]);
  await expect(messages(page).getByRole('alert')).toHaveCount(0);
}

const embeddedCarriage = (utility) => async () =>
  (await utility.request('machine.read', { device: PCI_1245E })).axes[0].position;

test('open a card, load a config, jog, move, home and save', async ({ utility, folder }) => {
  await commission(utility, folder, OUR_CONFIG, embeddedCarriage(utility));
});

test('the same with a real user’s config', async ({ launch, folder }) => {
  test.skip(!hasShared, 'the samples are not beside this checkout');
  const utility = await launch();
  await commission(utility, folder, sharedPath('samples/pci1245x-121keys.cfg'), embeddedCarriage(utility));
});

test('the same through koffi and the shim', async ({ launch, folder }) => {
  test.skip(!canBuildShim(), 'there is no C compiler');
  const shim = await startShim();
  try {
    const utility = await launch({ args: [`--driver=${shim.library}`] });
    await commission(utility, folder, OUR_CONFIG, async () => (await shim.machine(PCI_1245E).state()).axes[0].position);
    await utility.close();
  } finally {
    await shim.stop();
  }
});
