import { join } from 'node:path';
import axe from 'axe-core';
import { translate } from '#locales/translate';
import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { layoutFaults } from './support/layout';
import { button, radio, reading, tab } from './support/screen';

// Visits every panel and dialog. With MOTION_UTILITY_SHOTS set to a folder, it leaves a picture of each there.

const EXAMPLES = join(import.meta.dirname, '../examples');
const MENU_DIALOGS = {
  'menu.file': [
    'action.load',
    'action.save',
    'action.backups',
    'action.compare',
    'action.openCapture',
    'action.download',
  ],
  'menu.help': ['action.whyNotMoving', 'action.supportBundle', 'action.install', 'action.about'],
};

// Each language at both sizes and in both themes; each model at least once.
const TOURS = [
  { language: 'en', theme: 'light', size: [1280, 720], model: 'PCI-1265', audit: true },
  { language: 'en', theme: 'dark', size: [1920, 1080], model: 'PCI-1245' },
  { language: 'zh-CN', theme: 'light', size: [1280, 720], model: 'PCI-1245E' },
  { language: 'zh-CN', theme: 'dark', size: [1920, 1080], model: 'PCI-1265' },
  { language: 'zh-TW', theme: 'dark', size: [1280, 720], model: 'PCI-1265', audit: true },
  { language: 'zh-TW', theme: 'light', size: [1920, 1080], model: 'PCI-1245E' },
];

async function seriousViolations(page) {
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' | ')}`);
}

/** Waits until lazily loaded code and first readings have stopped adding to the page. */
async function settle(page) {
  let before;
  await expect
    .poll(
      async () => {
        const elements = await page.evaluate(() => document.querySelectorAll('main *').length);
        const isSettled = elements === before;
        before = elements;
        return isSettled;
      },
      { intervals: [150] },
    )
    .toBe(true);
}

for (const { language, theme, size, model, audit } of TOURS) {
  const tour = `${language}-${theme}-${size[0]}-${model}`;
  test(`nothing is cut off${audit ? ', and axe finds nothing serious' : ''}: ${tour}`, async ({ launch }) => {
    test.slow();
    const utility = await launch({ settings: { language, theme } });
    const { page } = utility;
    const t = (key, params) => translate(language, { key, params });
    const dialog = page.getByRole('dialog');
    await utility.resize(...size);
    if (audit) await page.evaluate(axe.source);
    let seen = 0;

    async function inspect(screen) {
      await settle(page);
      seen++;
      const folder = process.env.MOTION_UTILITY_SHOTS;
      if (folder) await page.screenshot({ path: join(folder, tour, `${String(seen).padStart(2, '0')}.png`) });
      expect.soft(await page.evaluate(layoutFaults), screen).toEqual([]);
      if (audit) expect.soft(await seriousViolations(page), screen).toEqual([]);
    }

    async function inspectDialog(screen) {
      await expect(dialog).toBeVisible();
      await inspect(screen);
      await page.keyboard.press('Escape');
      await expect(dialog).toBeHidden();
    }

    async function inspectPanel(screen) {
      await inspect(screen);
      for (const opener of await page.locator('button[aria-haspopup=dialog]:enabled').all()) {
        const name = await opener.textContent();
        await opener.click();
        await inspectDialog(`${screen} > ${name}`);
      }
    }

    await button(page, t('welcome.open', { card: model })).waitFor();
    await inspect('first start');
    await button(page, t('welcome.open', { card: model })).click();
    const panels = page.getByRole('tablist', { name: t('panel.all') }).getByRole('tab');
    await panels.first().waitFor();

    const press = (key) => page.getByRole('button', { name: new RegExp(`^${t(key)}…?$`) }).click();
    const openDialog = async (key) => {
      await press(key);
      await inspectDialog(t(key));
    };
    const move = () => utility.request('axis.moveBy', { device: DEVICES[model], axis: 0, distance: 3000 });
    const isFullModel = model !== 'PCI-1245E';

    // What fills each panel with something to look at, and shows the parts of it that are no tabs.
    const visits = {
      [t('panel.singleAxis')]: { before: move },
      [t('panel.axisSetup')]: {
        before: () => page.getByRole('radio').nth(1).check(),
        after: () => openDialog('setup.copy'),
      },
      [t('panel.multiAxis')]: {
        async before() {
          for (const axis of [1, 2]) await page.getByRole('checkbox', { name: t('axis.name', { axis }) }).check();
        },
        async after() {
          await tab(page, t('group.tab.path')).click();
          await utility.answerDialogs(join(EXAMPLES, 'paths/star-absolute.csv'));
          await press('editor.open');
          await inspect('a path');
          await openDialog('group.moveSelPath');
          if (isFullModel) await openDialog('group.tangent.in');
        },
      },
      [t('panel.sync')]: {
        async after() {
          if (!isFullModel) return;
          await radio(page, t('sync.view.editor')).check();
          await inspect('the cam editor');
          await openDialog('cam.laws');
        },
      },
      [t('panel.scope')]: {
        async before() {
          await press('scope.record');
          await move();
          await expect(reading(page, t('strip.position', { axis: 0 }))).toHaveText('6000');
          await press('scope.stop');
        },
      },
      [t('panel.log')]: { after: () => openDialog('export.open') },
    };

    for (const panel of await panels.all()) {
      const name = await panel.textContent();
      await panel.click();
      await page.locator('[role=tabpanel] button').first().waitFor();
      await visits[name]?.before?.();
      await inspectPanel(name);
      for (const part of (await page.getByRole('tabpanel').first().getByRole('tab').all()).slice(1)) {
        await part.click();
        await inspectPanel(`${name} > ${await part.textContent()}`);
      }
      await visits[name]?.after?.();
    }

    await utility.answerDialogs(join(EXAMPLES, 'configs/pci-1245e-xyz-table.cfg'));
    for (const [menu, actions] of Object.entries(MENU_DIALOGS)) {
      for (const action of actions) {
        await page.getByRole('menuitem', { name: t(menu), exact: true }).click();
        await page.getByRole('menuitem', { name: t(action), exact: true }).click();
        await inspectDialog(t(action));
      }
    }
    expect(seen).toBeGreaterThan(24);
  });
}
