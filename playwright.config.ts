import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  globalSetup: './e2e/support/global-setup.ts',
  // Windows on one display would take the focus from each other, and losing it ends a jog.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  // The report names a test that needed its second try as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 30_000 },
});
