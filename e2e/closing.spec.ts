import { expect } from './support/fixture';
import { test } from './support/outside-card';
import { button, choose, openCard, tab } from './support/screen';

const closeWindow = ({ electron }) =>
  electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

async function withUnsavedPath(launch, args = []) {
  const utility = await launch({ args, settings: { panel: 'multi-axis' } });
  await openCard(utility.page, 'PCI-1245');
  await tab(utility.page, 'Edit Path').click();
  await button(utility.page, 'Add').click();
  return { utility, question: utility.page.getByRole('dialog', { name: 'Unsaved Work' }) };
}

test('closing over unsaved work stops the axis, then asks in the page', async ({ launch, card }) => {
  const { utility, question } = await withUnsavedPath(launch, card.args);
  await card.startMoving((name, args) => utility.request(name, args));
  await closeWindow(utility);
  await expect(question).toContainText('The path has changes that are not saved.');
  await card.comesToRest();
  await closeWindow(utility);
  await button(question, 'Cancel').click();
  await expect(question).toHaveCount(0);

  await choose(utility.page, 'File', 'Exit');
  await button(question, 'Close Anyway').click();
  expect(await utility.exited).toBe(0);
});

for (const [way, leave] of Object.entries({
  'a signal': ({ electron }) => electron.process().kill('SIGTERM'),
  'quitting the app': (utility) => utility.close(),
})) {
  test(`${way} does not wait for the answer`, async ({ launch }) => {
    test.skip(way === 'a signal' && process.platform === 'win32', 'Windows cannot send signals.');
    const { utility, question } = await withUnsavedPath(launch);
    await closeWindow(utility);
    await expect(question).toBeVisible();
    await leave(utility);
    expect(await utility.exited).toBe(0);
  });
}
