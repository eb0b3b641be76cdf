import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixture';
import { axisPosition, axisState, button, field, radio, reading, tab } from './support/screen';

const EXAMPLES = join(import.meta.dirname, '../examples');

/** Presses Tab until the target has the focus, as a user without a pointer must. */
async function tabTo(page, target, key = 'Tab') {
  await target.waitFor();
  for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
    expect(presses, `${target} can be reached by keyboard`).toBeLessThan(120);
    await page.keyboard.press(key);
  }
}

async function press(page, target, key = 'Enter', way = 'Tab') {
  await expect(target).toBeEnabled();
  await tabTo(page, target, way);
  await page.keyboard.press(key);
}

async function type(page, target, text) {
  await press(page, target, 'Control+A');
  await page.keyboard.type(text);
}

/** Moves on by arrow key within a radio group or a tab list. */
async function arrowTo(page, from, target, chosen) {
  await tabTo(page, from, 'Shift+Tab');
  await expect(async () => {
    await page.keyboard.press('ArrowRight');
    await chosen(target);
  }).toPass({ intervals: [0] });
}
const chooseRadio = (page, from, to) =>
  arrowTo(page, radio(page, from), radio(page, to), (it) => expect(it).toBeChecked({ timeout: 1000 }));
const chooseTab = (page, from, to) =>
  arrowTo(page, tab(page, from), tab(page, to), (it) => expect(it).toBeFocused({ timeout: 1000 }));

test('the main tasks by keyboard alone', async ({ page, utility, folder }) => {
  await press(page, button(page, 'Open PCI-1245'));

  await test.step('load a config', async () => {
    await utility.answerDialogs(join(EXAMPLES, 'configs/pci-1245e-xyz-table.cfg'));
    await press(page, button(page, 'Load'));
    await press(page, button(page, 'Load to Card'));
    await expect(field(page, 'VelHigh')).toHaveValue('20000');
    await expect(button(page, 'Load')).toBeFocused();
  });

  await test.step('SVON, move, home and jog', async () => {
    await press(page, button(page, 'SVON'));
    await type(page, field(page, 'Distance'), '2500');
    await press(page, button(page, 'Move +'));
    await expect(reading(page, 'Feedback')).toHaveText('2500');
    await expect(axisState(page)).toHaveText('Ready');

    await chooseRadio(page, 'P to P', 'Homing');
    await press(page, button(page, 'Home +'));
    await expect(reading(page, 'Command')).toHaveText('0');
    await expect(axisState(page)).toHaveText('Ready');

    await chooseRadio(page, 'Homing', 'Jog');
    await tabTo(page, button(page, 'Jog −'));
    await page.keyboard.down('Space');
    await expect.poll(() => axisPosition(page)).toBeLessThan(0);
    await page.keyboard.up('Space');
    await expect(axisState(page)).toHaveText('Ready');
  });

  await test.step('change a setting', async () => {
    await chooseTab(page, 'Single-Axis', 'Axis Setup');
    await type(page, field(page, 'Module Range'), '3600');
    await page.keyboard.press('Enter');
    await expect(button(page, 'Undo')).toBeEnabled();
  });

  await test.step('run a path', async () => {
    await chooseTab(page, 'Axis Setup', 'Multi-Axis');
    for (const name of ['Axis 1', 'Axis 2']) {
      await press(page, page.getByRole('checkbox', { name }), 'Space');
      await expect(page.getByRole('checkbox', { name })).toBeChecked();
    }
    await chooseTab(page, 'Interpolation', 'Edit Path');
    await utility.answerDialogs(join(EXAMPLES, 'paths/rounded-rectangle.csv'));
    await press(page, button(page, 'Open Path'));
    await press(page, button(page, 'Move Path'));
    await expect.poll(() => axisPosition(page, 1)).not.toBe(0);
    await page.keyboard.press('Escape');
    await expect(axisState(page, 1)).toHaveText('Ready');
  });

  await test.step('save, from the menu', async () => {
    const file = join(folder, 'machine.cfg');
    await utility.answerDialogs(file);
    await press(page, page.getByRole('menuitem', { name: 'File' }), 'Enter', 'Shift+Tab');
    await press(page, page.getByRole('menuitem', { name: 'Save', exact: true }), 'Enter', 'ArrowDown');
    await press(page, button(page, 'Save As…'));
    await expect.poll(() => existsSync(file)).toBe(true);
  });
});
