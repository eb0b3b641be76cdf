import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** Runs a program in the project's folder, showing its output, and throws if it fails. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const { status, error, stdout } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed: ${error?.message ?? `status ${status}`}`);
  return String(stdout ?? '');
}

/** The same, giving its standard output instead of showing it. */
export function outputOf(program: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  return run(program, args, { stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: 2 ** 26, ...options });
}

export function succeeds(program: string, args: readonly string[]): boolean {
  return spawnSync(program, args, { stdio: 'ignore' }).status === 0;
}
