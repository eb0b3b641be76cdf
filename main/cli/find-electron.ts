import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** The runtime that set-up puts in the cache when the official one cannot be downloaded. */
export const FALLBACK_VERSION = '33.2.1';
const EXECUTABLE = process.platform === 'win32' ? 'electron.exe' : 'electron';

export function fallbackFolder(env: NodeJS.ProcessEnv = process.env): string {
  return join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), `electron-runtime-${FALLBACK_VERSION}`);
}

/** The executable of an Electron that is already on this computer. Downloads nothing. */
export function findElectron(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const candidates = env.ELECTRON_OVERRIDE_DIST_PATH
    ? [join(env.ELECTRON_OVERRIDE_DIST_PATH, EXECUTABLE)]
    : [officialElectron(), join(fallbackFolder(env), EXECUTABLE)];
  return candidates.find((file) => file !== undefined && existsSync(file));
}

/** Importing the package would start a download. */
function officialElectron(): string | undefined {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    return join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  } catch {
    return undefined;
  }
}

export function hasDisplay(env: NodeJS.ProcessEnv = process.env): boolean {
  return process.platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** Chromium refuses to start its process sandbox as root. */
export const sandboxArguments = (): string[] => (process.getuid?.() === 0 ? ['--no-sandbox'] : []);
