import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{app,locales,native-bridge,main,renderer,build}/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
