import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { Utility, type LaunchOptions } from './utility';

export { expect };

interface Fixtures {
  /** For `test.use`: how `utility` and `page` are launched. */
  appOptions: LaunchOptions;
  /** An empty folder for the test's own files. */
  folder: string;
  /** Starts the app, for a test that works out its options first. */
  launch: (options?: LaunchOptions) => Promise<Utility>;
  utility: Utility;
}

const newFolder = () => mkdtempSync(join(tmpdir(), 'motion-utility-'));
const remove = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

/** `page` is the real window's page. A page error, or an unexpected exit status, fails the test. */
export const test = base.extend<Fixtures>({
  appOptions: [{}, { option: true }],

  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: async ({}, provide) => {
    const folder = newFolder();
    await provide(folder);
    remove(folder);
  },

  launch: async ({ appOptions }, provide, testInfo) => {
    const launched: Utility[] = [];
    await provide(async (options) => {
      const utility = new Utility(newFolder(), { ...appOptions, ...options });
      launched.push(utility);
      await utility.start();
      return utility;
    });
    for (const [index, utility] of launched.entries()) {
      if (testInfo.status !== testInfo.expectedStatus) {
        const path = testInfo.outputPath(`failure-${index}.png`);
        await utility.page?.screenshot({ path, timeout: 5000 }).catch(() => {});
      }
      await utility.close();
      remove(utility.home);
    }
    for (const utility of launched) {
      expect(utility.pageErrors, 'errors in the page').toEqual([]);
      expect(await utility.exited, 'exit status').toBe(utility.expectedStatus);
    }
  },

  utility: async ({ launch }, provide) => provide(await launch()),
  page: async ({ utility }, provide) => provide(utility.page),
});
