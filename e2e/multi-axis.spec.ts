import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from './support/fixture';
import { layoutFaults } from './support/layout';
import { button, field, reading, tab } from './support/screen';

test.use({ appOptions: { settings: { panel: 'multi-axis' } } });

const HEADER = 'Cmd,Mode,vel_high,vel_low,Center0,Center1,Center2,EndPoint0,EndPoint1,EndPoint2,EndPoint3';

const cell = (page, row, column) => page.locator(`[data-row="${row - 1}"] [data-column="${column}"]`);

async function openGroup(page, card, axes) {
  await page.getByRole('button', { name: new RegExp(`^Open ${card}\\b`) }).click();
  for (const axis of axes) await page.getByRole('checkbox', { name: `Axis ${axis}` }).check();
  await expect(reading(page, 'Group State')).toHaveText('Ready');
}

async function expectRestAt(page, ...positions) {
  for (const [axis, position] of positions.entries()) {
    await expect(reading(page, `Axis ${axis} position`)).toHaveText(String(position), { timeout: 30_000 });
  }
  await expect(reading(page, 'Group State')).toHaveText('Ready');
}

test('interpolates a line and an arc, with a tangent follower, and stops', async ({ page }) => {
  await openGroup(page, 'PCI-1245', [0, 1]);
  await expect(field(page, 'Axis 2 End')).toBeDisabled();
  await expect(field(page, 'Axis 0 Center')).toBeDisabled();
  await field(page, 'Axis 0 End').fill('6000');
  await field(page, 'Axis 1 End').fill('8000');
  await expect(reading(page, 'Running time')).toHaveText('1.70');
  await button(page, 'Move').click();
  await expectRestAt(page, 6000, 8000);

  await button(page, 'Tangent In…').click();
  await field(page, 'Start Vector X').fill('0');
  await field(page, 'Start Vector Y').fill('1');
  await field(page, 'ModuleRange').fill('3600');
  await button(page, 'Tangent In').click();
  await expect(page.getByText('Axis 2 follows', { exact: true })).toBeVisible();
  await expect(page.getByText('would have to turn 36.9° at once')).toBeVisible();

  await page.getByRole('radio', { name: 'Arc', exact: true }).check();
  await field(page, 'Axis 0 Center').fill('2000');
  await field(page, 'Axis 0 End').fill('2000');
  await field(page, 'Axis 1 End').fill('2500');
  await expect(page.getByText('The nearest one that is: (2000, 2000)')).toBeVisible();
  await button(page, 'Use It').click();
  await button(page, 'Move').click();
  await expectRestAt(page, 8000, 10_000, 900);
  await button(page, 'Tangent Stop').click();
  await expect(page.getByText('Axis 2 follows', { exact: true })).toBeHidden();

  await page.getByRole('radio', { name: 'Line' }).check();
  await field(page, 'Axis 0 End').fill('150000');
  await field(page, 'VelHigh').fill('2500');
  await tab(page, 'Speed Chart').click();
  await button(page, 'Move').click();
  await expect(reading(page, 'Group State')).toHaveText('In motion');
  await button(page, 'Stop').click();
  await expect(reading(page, 'Group State')).toHaveText('Ready');
  await tab(page, 'Interpolation').click();
  await expect(button(page, 'Set Parameters')).toBeDisabled();
  await expect(field(page, 'VelHigh')).toHaveValue('2500');
});

test('edits a path by keyboard and clipboard, runs it twice and saves it', async ({ page, utility, folder }) => {
  await openGroup(page, 'PCI-1245', [0, 1]);
  await tab(page, 'Edit Path').click();
  await button(page, 'Add').click();
  await cell(page, 1, 7).click();
  await page.keyboard.type('1000');
  await page.keyboard.press('Tab');
  await page.keyboard.type('50x\n');
  await expect(page.getByText('Row 1, EndPoint1: “50x” is not a number').first()).toBeVisible();
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');

  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+c');
  const copied = () => utility.electron.evaluate(({ clipboard }) => clipboard.readText());
  await expect.poll(copied).toMatch(/^Rel2DLine\tNo Blending\t8000\t2000\t0\t0\t0\t1000\t50\t0\t0\r?\n$/);
  const pasted = `${await copied()}GPDELAY\t1\t100\t0\nAbs2DLine\t1\t8000\t2000\t0\t0\t0\t0\t300\n`;
  await utility.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), pasted);
  await page.keyboard.press('Control+v');
  await expect(page.getByText('Row 3: Abs2DLine cannot follow Rel2DLine')).toBeVisible();
  await button(page, 'Next Fault (1)').click();
  await page.getByRole('combobox', { name: 'Row 3, Cmd' }).selectOption('Rel2DLine');
  await expect(page.getByText('Rows: 3, no faults')).toBeVisible();

  await page.getByRole('radio', { name: 'Absolute' }).check();
  await expect(cell(page, 3, 8)).toHaveText('350');
  await cell(page, 1, 2).click();
  await page.keyboard.press('Control+z');
  await expect(cell(page, 3, 8)).toHaveText('300');

  for (const pass of [1, 2]) {
    await button(page, 'Move Path').click();
    await expectRestAt(page, 1000 * pass, 350 * pass);
  }
  await button(page, 'New Path').click();
  await button(page, 'Cancel').click();

  const file = join(folder, 'mine.csv');
  await utility.answerDialogs(file);
  await button(page, 'Save Path').click();
  await page.getByRole('menuitem', { name: /csv/ }).click();
  await expect(page.getByText('Saved mine.csv.').first()).toBeVisible();
  expect(readFileSync(file, 'utf8')).toContain('Rel2DLine,No Blending,8000,2000,0,0,0,0,300,0,0');
  await button(page, 'New Path').click();
  await expect(cell(page, 1, 0)).toBeHidden();
});

test('previews a file, and marks the running row only while the editor holds it', async ({ page, utility, folder }) => {
  await openGroup(page, 'PCI-1265', [0, 1, 2]);
  await tab(page, 'Edit Path').click();
  await utility.answerDialogs(resolve('examples/paths/helix.csv'));
  await button(page, 'Load Path').click();
  await page.getByRole('menuitem', { name: 'From a File…' }).click();
  await expect(reading(page, 'Path Count')).toHaveText('4');
  await expect(reading(page, 'Y (axis 1)')).toHaveText('-3000 … 3000');

  await page.getByRole('radio', { name: '3D' }).check();
  const view = page.getByRole('img', { name: /The motion in 3D/ });
  const picture = () => view.evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await view.press('ArrowLeft');
  await expect.poll(picture).not.toBe(before);

  const long = join(folder, 'long.csv');
  writeFileSync(
    long,
    `${HEADER}\n${'Rel2DLine,1,8000,2000,0,0,0,9,0,0,0\nRel2DLine,1,8000,2000,0,0,0,-9,0,0,0\n'.repeat(5000)}`,
  );
  await utility.answerDialogs(long);
  await button(page, 'Open Path').click();
  await expect(page.getByText('Rows: 10000, no faults')).toBeVisible();
  await cell(page, 1, 2).click();
  await page.keyboard.press('Control+ArrowDown');
  await expect(cell(page, 10_000, 7)).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(80);

  await button(page, 'Move Sel Path…').click();
  await field(page, 'Start Index').fill('9999');
  await field(page, 'Times').fill('0');
  await button(page, 'Move').click();
  const running = page.locator('[role=row][aria-current]');
  await expect(running.getByRole('rowheader')).toHaveText(/^(9999|10000)$/);
  await cell(page, 9998, 7).click();
  await page.keyboard.type('1\n');
  await expect(page.getByText('The card is running other rows')).toBeVisible();
  await expect(running).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(running).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(reading(page, 'Group State')).toHaveText('Ready');
});

test('says its units beside an axis in mm, picks a row from the preview, and cancels a run that is loading', async ({
  launch,
  folder,
}) => {
  const scale = { unit: 'mm', stepsPerTurn: 200, microsteps: 10, motorTurns: 1, loadTurns: 1, lead: 5 };
  const utility = await launch({ settings: { panel: 'multi-axis', axisScales: { [`${0x27000000}/1`]: scale } } });
  const { page } = utility;
  await openGroup(page, 'PCI-1245', [0, 1]);
  await tab(page, 'Edit Path').click();
  await expect(page.getByText('What you type here is not in mm.')).toBeVisible();
  await expect(page.getByText('Y: 1 pulse = 0.0025 mm')).toBeVisible();

  const file = join(folder, 'up.csv');
  const up = (pulses) => `Rel2DLine,1,8000,2000,0,0,0,0,${pulses},0,0\n`;
  writeFileSync(file, `${HEADER}\n${up(1).repeat(5000)}${up(40_001)}${up(1).repeat(4999)}`);
  await utility.answerDialogs(file);
  await button(page, 'Open Path').click();
  await expect(page.getByText('0.000 … 125.000 mm')).toBeVisible();
  await page.getByRole('img', { name: 'The motion in the XY plane' }).click();
  await expect(cell(page, 5001, 8)).toHaveAttribute('aria-selected', 'true');
  expect(await page.evaluate(layoutFaults)).toEqual([]);

  await button(page, 'Move Sel Path…').click();
  await field(page, 'Start Index').fill('1');
  await field(page, 'End Index').fill('10000');
  await field(page, 'Times').fill('0');
  await expect(page.getByText('Each pass ends (0, 50000) from where it began')).toBeVisible();
  // From within the page, so that Cancel comes before the rows are loaded however slow the test is.
  const cancel = await button(page, 'Cancel').elementHandle();
  const shown = await button(page, 'Move').evaluate(async (move, other) => {
    move.click();
    await new Promise((done) => setTimeout(done));
    const text = move.closest('[role=dialog]').textContent;
    other.click();
    return text;
  }, cancel);
  expect(shown).toContain('then the group moves');
  await expect(page.getByText('Checking and loading')).toBeHidden();
  await expect(reading(page, 'Group State')).toHaveText('Ready');
  await expect(reading(page, 'Axis 1 position')).toHaveText('0.000');
});
