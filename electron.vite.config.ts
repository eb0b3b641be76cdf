import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';

// The oldest runtime that we start on is Electron 33: Chrome 130 and Node 20, with a CommonJS main bundle.
const NODE = 'node20';
const CHROME = 'chrome130';
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const;
const license = { fileName: 'licenses.md' };

export default defineConfig({
  main: {
    build: {
      target: NODE,
      // Each thread reads and parses its bundle at every start.
      minify: true,
      license,
      // Only koffi is a dependency at run time. electron-vite bundles everything else.
      rolldownOptions: {
        input: { cli: 'main/cli/main.ts', window: 'main/window/main.ts', 'device-worker': 'main/device/worker.ts' },
        output: commonJs,
      },
    },
  },
  preload: {
    build: { target: NODE, rolldownOptions: { input: { preload: 'main/window/preload.ts' }, output: commonJs } },
  },
  renderer: {
    root: 'renderer',
    plugins: [react()],
    build: {
      target: CHROME,
      minify: true,
      // The page loads from disk, not over a network.
      chunkSizeWarningLimit: 1000,
      license,
      rolldownOptions: { input: 'renderer/index.html' },
    },
  },
});
