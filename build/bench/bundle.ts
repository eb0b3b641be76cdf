import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../setup/run';

/** Beside `out/main`, so that the app's own paths to its preload and page hold here too. */
export const BUNDLES = join(ROOT, 'out/bench');

const IN_NODE = ['probe', 'empty-window', 'echo-preload', 'stop-hook', 'poll', 'simulator'];
/** Each becomes a global of the page, under this name. */
const IN_PAGE = { page: 'bench', 'bare-uplot': 'bareUplot' };

const source = (name: string): string => join(import.meta.dirname, 'inside', `${name}.ts`);

/** Compiles what runs inside Electron, with the app's own bundler. */
export async function bundleInsides(): Promise<void> {
  rmSync(BUNDLES, { recursive: true, force: true });
  mkdirSync(BUNDLES, { recursive: true });
  const common = { configFile: false, root: ROOT, logLevel: 'warn' } as const;
  const into = { outDir: BUNDLES, emptyOutDir: false };
  for (const name of IN_NODE) {
    const output = { format: 'cjs', entryFileNames: `${name}.cjs` } as const;
    const rolldownOptions = { external: ['electron', 'koffi'], output };
    await build({ ...common, ssr: { noExternal: true }, build: { ...into, ssr: source(name), rolldownOptions } });
  }
  for (const [name, global] of Object.entries(IN_PAGE)) {
    const lib = { entry: source(name), name: global, fileName: () => `${name}.js` };
    await build({ ...common, build: { ...into, lib: { ...lib, formats: ['iife'] } } });
  }
  const manifest = { name: 'motion-utility', productName: 'Motion Utility', main: 'probe.cjs' };
  writeFileSync(join(BUNDLES, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(BUNDLES, 'empty.html'), '<!doctype html><title>Empty</title><body><p>Empty</p>');
}
