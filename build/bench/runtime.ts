import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputOf } from '../setup/run';
import { ensureElectron } from '../setup/runtime';
import { BUNDLES } from './bundle';

const asNode = (args: string[]): string =>
  outputOf(ensureElectron(), args, { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } });

export const runtimeVersions = (): string =>
  asNode(['-p', '`Electron ${process.versions.electron}, Node ${process.versions.node}`']).trim();

/** Runs a bundle on Electron's own Node, as the device worker does, and gives the JSON that it prints. */
export function runBundle<Result>(name: string, ...args: string[]): Result {
  return JSON.parse(asNode([join(BUNDLES, `${name}.cjs`), ...args])) as Result;
}

export async function withFolder<Result>(work: (folder: string) => Result | Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'motion-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
