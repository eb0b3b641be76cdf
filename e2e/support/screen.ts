import { expect } from '@playwright/test';

// The page as a user meets it: by roles and names.

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const radio = (scope, name) => scope.getByRole('radio', { name, exact: true });
export const checkbox = (scope, name) => scope.getByRole('checkbox', { name, exact: true });
export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const reading = (scope, name) => scope.getByRole('status', { name, exact: true });
export const tab = (scope, name) => scope.getByRole('tab', { name, exact: true });
export const labelled = (scope, name) => scope.getByLabel(name, { exact: true });
export const messages = (page) => page.getByRole('region', { name: 'Messages' });

export const axisState = (page, axis = 0) => reading(page, `Axis ${axis} state`);
export const axisPosition = async (page, axis = 0) =>
  Number(await reading(page, `Axis ${axis} position`).textContent());

export async function openCard(page, model) {
  await page
    .getByRole('navigation')
    .getByRole('button', { name: new RegExp(`^${model} `) })
    .click();
  await expect(axisState(page)).toBeVisible();
}

export async function choose(page, menu, item) {
  await page.getByRole('menuitem', { name: menu, exact: true }).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}

export async function enter(input, text) {
  await input.fill(text);
  await input.press('Enter');
}

export async function pressAndHold(page, target) {
  await target.hover();
  await page.mouse.down();
}
