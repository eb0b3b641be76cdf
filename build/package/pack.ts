import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensureBuilt } from '../setup/build';
import { ROOT, run, succeeds } from '../setup/run';
import { ensureElectron } from '../setup/runtime';

/** Electron's last line of releases for 32-bit Windows. */
const IA32_ELECTRON = '43.10.1';

/** Runs electron-builder for this system. `args` are its own: targets first, then options such as `--ia32`. */
export function pack(args: readonly string[]): void {
  ensureBuilt();
  const env = { ...process.env };
  if (succeeds('dpkg-deb', ['--version'])) env.CUSTOM_FPM_PATH ??= join(import.meta.dirname, 'fpm.mjs');
  const system = process.platform === 'win32' ? '--win' : '--linux';
  const runtime = args.includes('--ia32') ? [`--config.electronVersion=${IA32_ELECTRON}`] : localRuntime();
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js');
  const config = ['--config', 'build/electron-builder.yml', '--publish', 'never', ...runtime];
  run(process.execPath, [builder, system, ...args, ...config], { env });
}

/** The package gets the runtime that the tests ran on. */
function localRuntime(): string[] {
  const folder = dirname(ensureElectron());
  const version = readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
  return [`--config.electronDist=${folder}`, `--config.electronVersion=${version}`];
}
