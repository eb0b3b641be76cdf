import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { tempFolder } from '#app/testing/temp-folder';
import { run } from '../run';

/** A test must never reach a real card. A later `--driver` overrides this one. */
const SIMULATOR = ['--driver', 'simulator'];

const testEnv = (env) => ({ ...process.env, LC_ALL: 'C', MOTION_UTILITY_HOME: tempFolder(), ...env });

/** Runs the command line from source inside this process, in English and with an empty data folder. */
export async function runCli(args: string[], { env = {} } = {}) {
  const printed = { stdout: '', stderr: '' };
  const status = await run([...SIMULATOR, ...args], {
    env: testEnv(env),
    stdout: { write: (text) => (printed.stdout += text) },
    stderr: { write: (text) => (printed.stderr += text) },
  });
  return { status, ...printed };
}

/** The same as a process of its own: for signals, servers, and variables that a native library reads. */
export function spawnCli(args: string[], { env = {}, cwd = process.cwd() } = {}) {
  const loader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  const entry = join(import.meta.dirname, '../main.ts');
  const child = spawn(process.execPath, ['--import', loader, entry, ...SIMULATOR, ...args], { env: testEnv(env), cwd });
  const printed = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text));
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) => {
    child.on('close', (status) => resolve({ status, ...printed }));
  });
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  /** Waits until either stream holds `pattern`, and gives the match. */
  const prints = (pattern: RegExp) =>
    vi.waitFor(
      () => {
        const match = pattern.exec(printed.stdout + printed.stderr);
        if (!match) throw new Error(`${pattern} is not in: ${printed.stdout}${printed.stderr}`);
        return match;
      },
      { timeout: 50_000 },
    );
  return { child, ended, prints };
}
