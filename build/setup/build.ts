import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run';

const SOURCE_FOLDERS = ['app', 'locales', 'main', 'native-bridge', 'renderer'];
const SOURCE_FILES = ['package.json', 'package-lock.json', 'electron.vite.config.ts'];

const modified = (path: string): number => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds unless the last build finished and is newer than every source. */
export function ensureBuilt(): void {
  const sources = SOURCE_FOLDERS.flatMap((folder) => [
    folder,
    ...readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  ]);
  const firstOutput = modified('out/main/cli.cjs');
  const finished = modified('out/renderer/index.html') >= firstOutput;
  if (finished && [...SOURCE_FILES, ...sources].every((path) => modified(path) < firstOutput)) return;
  console.log('Building…');
  run(process.execPath, [join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js'), 'build', '--logLevel=warn']);
}
