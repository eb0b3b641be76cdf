import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCamFile } from '#app/formats/cam/file';
import { ROOT } from '../build/setup/run';
import { expect, test } from './support/fixture';

test.use({ appOptions: { settings: { panel: 'sync' } } });

function controls(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const field = (name) => page.getByLabel(name, { exact: true });
  return {
    button,
    field,
    open: (card) => button(`Open ${card}`).click(),
    choose: (group, name) =>
      page.getByRole('radiogroup', { name: group, exact: true }).getByRole('radio', { name, exact: true }).check(),
    type: async (name, text) => {
      await field(name).fill(text);
      await field(name).press('Enter');
    },
    moveMaster: async (distance, end) => {
      await field('Distance').fill(distance);
      await button('Move +').click();
      await expect(field('Master Axis Command')).toHaveText(end);
      await expect(field('Master Axis State')).toHaveText('Ready');
    },
  };
}

test('a cam is drawn, checked, built from laws, saved and run', async ({ page, utility, folder }) => {
  const { button, field, open, choose, type, moveMaster } = controls(page);
  await open('PCI-1245');
  await choose('Synchronized view', 'CAM Editor');

  const curve = page.getByRole('img', { name: 'CAM Curve' });
  await expect(curve).toHaveAttribute('aria-description', /Slave/);
  const box = await curve.boundingBox();
  await curve.click({ position: { x: box.width / 2, y: box.height / 4 } });
  const valueOf = async (name) => Number(await field(name).inputValue());
  expect(Math.abs((await valueOf('Point 2, X_Pos')) - 5000)).toBeLessThan(800);
  await type('Point 2, X_Pos', '5000');
  await type('Point 2, Y_Pos', '3000');
  await expect(curve).toHaveAttribute('aria-description', /0 to 3000/);

  // The point lies a sixth of the way down the plot, which starts 8 px in and has 36 px of axis under it.
  const [x, y] = [box.x + box.width / 2 + 16, box.y + 8 + (box.height - 44) / 6];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 100, y + 30, { steps: 4 });
  await page.mouse.up();
  expect(await valueOf('Point 2, X_Pos')).toBeLessThan(4500);
  expect(await valueOf('Point 2, Y_Pos')).toBeLessThan(2800);
  await page.keyboard.press('Control+z');
  await expect(field('Point 2, X_Pos')).toHaveValue('5000');
  await curve.press('Shift+ArrowUp');
  await expect(field('Point 2, Y_Pos')).toHaveValue('3001');

  await curve.press('Enter');
  await expect(field('Point 3, X_Pos')).toHaveValue('7500');
  await curve.press('PageUp');
  await curve.press('Shift+ArrowLeft');
  await expect(field('Point 2, X_Pos')).toHaveValue('4999');
  await curve.press('Shift+ArrowRight');
  await curve.press('PageDown');
  await curve.press('Delete');
  await expect(field('Point 3, X_Pos')).toHaveValue('10000');
  await button('Load Data').click();
  await expect(page.getByRole('dialog')).toContainText('changes that are not saved');
  await button('Cancel').click();
  expect(await utility.dialogsShown()).toEqual([]);

  await type('Point 2, Slope', '11');
  await expect(page.getByText('Point 2, Slope is 11; it must be from -10 to 10.').first()).toBeVisible();
  await expect(field('Point 2, Slope')).toHaveValue('0');
  await type('Point 2, Range', '4600');
  await expect(page.getByText(/run backwards between points 1 and 2/)).toBeVisible();
  await button('Undo').click();
  await type('ModuleRange', '20000');
  await expect(field('Point 2, X_Pos')).toHaveValue('10000');

  await utility.answerDialogs(join(folder, 'curve.png'));
  await page.getByRole('region', { name: 'CAM Curve' }).getByRole('button', { name: 'Save image' }).click();
  await page.getByRole('menuitem', { name: 'PNG' }).click();
  await expect(page.getByText('Saved curve.png.').first()).toBeVisible();
  expect(readFileSync(join(folder, 'curve.png')).readUInt32BE(16)).toBeGreaterThanOrEqual(Math.floor(box.width));

  await button('Standard Laws').click();
  await expect(page.getByText(/Largest error: 0\.\d+ pulse/)).toBeVisible();
  await button('Use This Table').click();
  await utility.answerDialogs(join(folder, 'cam.bin'));
  await button('Save Data').click();
  await page.getByRole('menuitem', { name: /\.bin/ }).click();
  await expect(page.getByText('Saved cam.bin.').first()).toBeVisible();
  const { table } = readCamFile('cam.bin', readFileSync(join(folder, 'cam.bin')));
  expect(table.points).toContainEqual(expect.objectContaining({ x: 4000, y: 3000, slope: 0 }));

  await choose('Synchronized view', 'Operation');
  await button('Download CAM Table').click();
  await field('VelHigh').fill('900000');
  await expect(page.getByText(/past its MaxAcc/)).toBeVisible();
  await button('Revert').click();
  await button('CAM In').click();
  await expect(field('Slave Axis State')).toHaveText('Synchronous');
  // A quarter of the way through, the 3-4-5 law has made 53/512 of its lift.
  await moveMaster('1000', '1000');
  await expect(field('Slave Axis Command')).toHaveText(/^31[01]$/);
  await button('Stop and Uncouple').click();
  await expect(field('Slave Axis State')).toHaveText('Ready');

  await button('Reset Counter').click();
  await choose('CAM Table ID', '1');
  await utility.answerDialogs(join(ROOT, 'examples/cams/rise-dwell-return.csv'));
  await button('Load CAM Table File').click();
  await expect(page.getByText(/^rise-dwell-return\.csv: \d+ points/)).toBeVisible();
  await button('CAM In').click();
  await moveMaster('4500', '4500');
  await expect(field('Slave Axis Command')).toHaveText('3000');
});

test('a gear asks before the slave moves, and a gantry is uncoupled square', async ({ page }) => {
  const { button, field, open, choose, moveMaster } = controls(page);
  await open('PCI-1245');
  await field('Master Axis').selectOption('Axis 0');
  await expect(field('Slave Axis')).toHaveValue('1');
  await moveMaster('1000', '1000');

  await choose('Synchronized Mode', 'Gear');
  await field('Numerator').fill('3');
  await field('Denominator').fill('2');
  await choose('Movement Mode', 'Absolute');
  await button('Gear In').click();
  await expect(page.getByRole('dialog')).toContainText('Axis 1 would move at once by 1500 pulses');
  await button('Cancel').click();
  await expect(field('Slave Axis State')).toHaveText('Ready');
  await button('Gear In').click();
  await button('Move and Couple').click();
  await expect(field('Slave Axis Command')).toHaveText('1500');
  await button('Stop and Uncouple').click();

  await choose('Synchronized Mode', 'Gantry');
  await button('Gantry In').click();
  await expect(field('Coupling')).toHaveText('Follows axis 0');
  await choose('Move Mode', 'Continue');
  await button('Run +').click();
  await expect(field('Master Axis Command')).toHaveText(/\d{5}/);
  await button('Stop and Uncouple').click();
  await expect(field('Slave Axis State')).toHaveText('Ready');
  await expect(field('Master Axis State')).toHaveText('Ready');
  await expect(field('Command Difference')).toHaveText('500');

  await page.getByRole('button', { name: /^PCI-1245E/ }).click();
  await expect(page.getByText(/PCI-1245E.* has no Gantry function/)).toBeVisible();
  await expect(page.getByRole('radio', { name: 'CAM', exact: true })).toBeDisabled();
  await expect(button('Gear In')).toBeEnabled();
});
