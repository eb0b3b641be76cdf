import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { axisPosition, axisState, button, field, messages, openCard, pressAndHold, radio, tab } from './support/screen';

const device = DEVICES['PCI-1245'];

test.beforeEach(async ({ page, utility }) => {
  await openCard(page, 'PCI-1245');
  // So slow that neither a limit nor the hold's travel can end a jog during a test.
  const speeds = { velLow: 100, velHigh: 100, acc: 1000, dec: 1000, curve: 0 };
  await utility.request('axis.setSpeeds', { device, axis: 0, speeds });
  await radio(page, 'Jog').check();
});

const stateOnCard = async (utility) =>
  (await utility.request('status.next', { since: 0 })).cards.find(({ info }) => info.number === device).axes[0].state;

// A script's click sends no pointer or key event, so that only the change itself can end the hold.
const click = (target) => target.evaluate((element) => element.click());

const LOSSES = {
  'the modifier is let go first': (page) => page.keyboard.up('Control'),
  'the window loses the focus': (page) => page.evaluate(() => dispatchEvent(new Event('blur'))),
  'the focus enters a field': (page) => field(page, 'VelLow').focus(),
  'a dialog opens': (page) => click(button(page, 'Units')),
  'the mode changes': (page) => click(radio(page, 'Continue')),
  'the kind of jog changes': (page) => click(radio(page, 'Step')),
  'the axis changes': (page) => click(button(page, 'Axis 1')),
  'the tab changes': (page) => tab(page, 'Axis Setup').focus(),
  'the card changes': (page) => click(page.getByRole('navigation').getByRole('button', { name: /^PCI-1265/ })),
};

test('a held jog stops however its release is lost', async ({ page, utility }) => {
  for (const [loss, lose] of Object.entries(LOSSES)) {
    await test.step(loss, async () => {
      await button(page, 'Jog +').focus();
      await page.keyboard.down('Control');
      await page.keyboard.down('ArrowRight');
      await expect(axisState(page)).toHaveText('P to P');
      await lose(page);
      await expect.poll(() => stateOnCard(utility)).toBe(1);

      await page.keyboard.up('ArrowRight');
      await page.keyboard.up('Control');
      await page.keyboard.press('Escape');
      await openCard(page, 'PCI-1245');
      await tab(page, 'Single-Axis').click();
      await button(page, 'Axis 0').click();
      await radio(page, 'Jog').check();
      await radio(page, 'Hold').check();
      await expect(axisState(page)).toHaveText('Ready');
    });
  }
});

test('a page that hangs loses its jog', async ({ page }) => {
  await pressAndHold(page, button(page, 'Jog +'));
  await expect(axisState(page)).toHaveText('P to P');
  await page.evaluate(() => {
    for (const until = performance.now() + 1000; performance.now() < until;);
  });
  await expect(messages(page)).toContainText('the window fell silent');
  await expect(axisState(page)).toHaveText('Ready');
});

test('a key let go while the page hangs ends the jog before its heartbeat is missed', async ({ page, utility }) => {
  await button(page, 'Jog +').focus();
  await page.keyboard.down('Control');
  await page.keyboard.down('ArrowRight');
  await expect(axisState(page)).toHaveText('P to P');
  await utility.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    webContents.once('console-message', () => webContents.sendInputEvent({ type: 'keyUp', keyCode: 'Right' }));
    await webContents.executeJavaScript(
      "console.info('hanging'); for (const end = Date.now() + 1000; Date.now() < end; );",
    );
  });
  await expect(axisState(page)).toHaveText('Ready');
  expect((await utility.request('status.next', { since: 0 })).notices).toEqual([]);
});

test('key repeat starts no second step, and typing in a field moves nothing', async ({ page }) => {
  await radio(page, 'Step').check();
  await field(page, 'Step size').fill('3');
  await field(page, 'Step size').press('Control+ArrowLeft');
  await field(page, 'Step size').press('Enter');

  await button(page, 'Jog +').focus();
  await page.keyboard.down('Space');
  await expect.poll(() => axisPosition(page)).toBe(3);
  await expect(axisState(page)).toHaveText('Ready');
  for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('Space');
  await page.keyboard.up('Space');

  await field(page, 'Step size').fill('10');
  await button(page, 'Jog −').focus();
  await page.keyboard.press('Control+ArrowLeft');
  await expect.poll(() => axisPosition(page)).toBe(-7);
});

test('a key that is still held starts nothing more, though X11 reports it as pressed anew', async ({ page }) => {
  await radio(page, 'Step').check();
  await field(page, 'Step size').fill('3');
  await button(page, 'Jog +').focus();
  await page.keyboard.down('Control');
  await page.keyboard.down('ArrowRight');
  await expect.poll(() => axisPosition(page)).toBe(3);
  await expect(axisState(page)).toHaveText('Ready');
  await page.keyboard.press('Shift');
  const again = { key: 'ArrowRight', code: 'ArrowRight', ctrlKey: true, repeat: false };
  await button(page, 'Jog +').dispatchEvent('keydown', again);
  await page.keyboard.up('ArrowRight');
  await page.keyboard.up('Control');

  await field(page, 'Step size').fill('10');
  await button(page, 'Jog −').click();
  await expect.poll(() => axisPosition(page)).toBe(-7);
});

test('a held Enter clicks a group’s Move once', async ({ page }) => {
  await tab(page, 'Multi-Axis').click();
  for (const axis of [1, 2]) await page.getByRole('checkbox', { name: `Axis ${axis}` }).check();
  await field(page, 'Axis 1 End').fill('30');
  await expect(button(page, 'Move')).toBeEnabled();
  await button(page, 'Move').evaluate((move) => {
    self.clicks = 0;
    move.addEventListener('click', () => self.clicks++);
  });
  await button(page, 'Move').focus();
  for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('Enter');
  expect(await page.evaluate(() => self.clicks)).toBe(1);
});
