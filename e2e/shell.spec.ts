import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { layoutFaults } from './support/layout';
import { axisState, button, checkbox, choose, field, messages, openCard, radio, reading, tab } from './support/screen';

const device = DEVICES['PCI-1245'];
const CRAWL = { velLow: 100, velHigh: 100, acc: 1000, dec: 1000, curve: 0 };

test('Stop All works above a dialog, and Esc works wherever the focus is', async ({ page, utility }) => {
  await openCard(page, 'PCI-1245');
  const stops = {
    'the button, above a dialog': async () => {
      await button(page, 'Units').click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await button(page, 'Stop All').click();
    },
    'Esc in a dialog': () => page.keyboard.press('Escape'),
    'Esc in a field': () => field(page, 'Distance').press('Escape'),
    'a held Esc whose press a drop-down list has swallowed': async () => {
      await page.dispatchEvent('body', 'keydown', { key: 'Escape', repeat: true });
      await page.dispatchEvent('body', 'keyup', { key: 'Escape' });
    },
    'the button, beside an open menu': async () => {
      await page.getByRole('menuitem', { name: 'File' }).click();
      await button(page, 'Stop All').click();
    },
    'the emergency stop': () => button(page, 'Emergency Stop').click(),
  };
  for (const [way, stop] of Object.entries(stops)) {
    await test.step(way, async () => {
      await utility.request('axis.moveOn', { device, axis: 3, direction: 1, speeds: CRAWL });
      await expect(axisState(page, 3)).toHaveText('Continuous');
      await stop();
      await expect(axisState(page, 3)).toHaveText('Ready');
    });
  }
});

test('language, theme and layout last across a restart', async ({ page, utility }) => {
  await choose(page, 'View', 'Dark Theme');
  await choose(page, 'View', 'Status Bar');
  await button(page, 'Hide Tree').click();
  await choose(page, 'Language', '繁體中文');
  await expect(button(page, '全部停止')).toBeVisible();

  const again = await utility.relaunch();
  await expect(button(again, '顯示裝置樹')).toBeVisible();
  await expect(again.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(again.getByRole('navigation')).toBeHidden();
  await expect(again.getByRole('contentinfo')).toBeHidden();
});

test('each card has the tabs that it supports, and Refresh stops and closes it', async ({ page, utility }) => {
  await openCard(page, 'PCI-1265');
  await expect(page.getByRole('tab', { name: /Digital I\/O|Analog Input/ })).toHaveCount(2);
  await openCard(page, 'PCI-1245');
  await expect(page.getByRole('tab', { name: /Digital I\/O|Analog Input/ })).toHaveCount(0);
  await utility.request('axis.moveOn', { device, axis: 0, direction: 1, speeds: CRAWL });
  await button(page, 'Refresh').click();
  await expect(page.getByRole('heading', { name: 'Choose a card to begin' })).toBeVisible();
  await openCard(page, 'PCI-1245');
  await expect(axisState(page)).toHaveText('Ready');
});

test('a card that stops answering is shown as lost and stale, and can be reopened', async ({ page, utility }) => {
  await openCard(page, 'PCI-1245');
  await utility.request('machine.change', { device, change: { answering: false } });
  await expect(axisState(page)).toHaveText('Stale');
  await expect(page.getByRole('img', { name: 'ORG: Stale' })).toBeVisible();
  await expect(page.getByRole('navigation')).toContainText('Lost');
  await utility.request('machine.change', { device, change: { answering: true } });
  await button(page, 'Reopen').click();
  await radio(page, 'Absolute').check();
  await field(page, 'Position').fill('50');
  await button(page, 'Move To').click();
  await expect(reading(page, 'Feedback')).toHaveText('50');
});

test('a dialog goes with its card, and leaves the window usable', async ({ page, utility }) => {
  await openCard(page, 'PCI-1245');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await utility.request('cards.refresh');
  await expect(messages(page)).toContainText('The dialog was closed because its card is no longer open');
  await openCard(page, 'PCI-1265');

  // As when a slow card opens only after the dialog has.
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.locator('nav button', { hasText: 'PCI-1245E' }).evaluate((card) => card.click());
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(utility.pageErrors.splice(0).filter((error) => !error.includes('No card is selected'))).toEqual([]);
});

test('--device opens that card, or says that there is none', async ({ utility }) => {
  const opened = await utility.relaunch({ args: ['--device=0x28002000'] });
  await expect(axisState(opened, 5)).toHaveText('Ready');
  const refused = await utility.relaunch({ args: ['--device=7'] });
  await expect(messages(refused)).toContainText('There is no card 0x00000007');
});

test('long messages cover no button that moves or stops an axis', async ({ page, utility }) => {
  await utility.resize(1280, 720);
  await openCard(page, 'PCI-1265');
  for (const panel of ['Single-Axis', 'Synchronized', 'Motion DAQ', 'Scope', 'Machine']) {
    await tab(page, panel).click();
    for (const letter of 'abc') {
      await field(page, 'Distance').fill(`${letter}word `.repeat(20));
      await button(page, 'Move +').press('Enter');
    }
    await expect(messages(page).getByRole('alert')).toHaveCount(3);
    const toasts = await messages(page).boundingBox();
    for (const control of await page.getByRole('button', { name: /^(Move [+−]|Stop)/ }).all()) {
      const { x, y, width, height } = await control.boundingBox();
      const isClear = x + width <= toasts.x || x >= toasts.x + toasts.width || y + height <= toasts.y;
      expect.soft(isClear, `${panel}: ${await control.textContent()}`).toBe(true);
    }
  }
});

test('an axis’s error fits its panels, and a field’s fault is not cut off', async ({ page, utility }) => {
  await utility.resize(1280, 720);
  await openCard(page, 'PCI-1265');
  await utility.request('machine.change', { device: DEVICES['PCI-1265'], change: { axis: 0, limitPositive: 500 } });
  await button(page, 'Move +').click();
  for (const [panel, heading] of [
    ['Single-Axis', 'Speed Chart'],
    ['Machine', 'Whole Machine'],
    ['Motion DAQ', 'Curves'],
  ]) {
    await tab(page, panel).click();
    await expect(page.getByRole('heading', { name: heading })).toBeVisible();
    await expect(reading(page, 'Last Error')).toContainText('positive limit');
    expect.soft(await page.evaluate(layoutFaults), panel).toEqual([]);
  }
  for (const [panel, name] of [
    ['Motion DAQ', 'Position max'],
    ['Synchronized', 'Slave Offset'],
    ['Machine', 'Motor lag'],
    ['Edit Path', 'Blending Time'],
  ]) {
    if (panel === 'Edit Path') {
      await tab(page, 'Multi-Axis').click();
      for (const axis of ['Axis 1', 'Axis 2']) await checkbox(page, axis).check();
    }
    await tab(page, panel).click();
    await field(page, name).fill('x');
    const fault = page.getByRole('tabpanel').getByText(`${name}: “x” is not a number`);
    await expect(fault).toBeInViewport({ ratio: 0.99 });
    const [box, input] = [await fault.boundingBox(), await field(page, name).boundingBox()];
    const apart = Math.max(box.y - input.y - input.height, input.y - box.y - box.height);
    expect(Math.abs(apart), `${name} and its fault`).toBeLessThan(8);
  }
});
