import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where settings and backups live. The window, `serve` and the command line share it. It may not exist yet. */
export function dataFolder(env: NodeJS.ProcessEnv = process.env): string {
  if (env.MOTION_UTILITY_HOME) return resolve(env.MOTION_UTILITY_HOME);
  const base =
    process.platform === 'win32'
      ? env.APPDATA || join(homedir(), 'AppData', 'Roaming')
      : env.XDG_CONFIG_HOME || join(homedir(), '.config');
  return join(base, 'motion-utility');
}
