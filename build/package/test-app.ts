// Packages the app, and runs the main end-to-end test against a copy outside the checkout.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFuses, writeFuses } from '../setup/fuses';
import { ROOT, run } from '../setup/run';
import { pack } from './pack';

const SPECS = ['e2e/main-flow.spec.ts', 'e2e/hosts-window.spec.ts'];
const [unpacked, executable] =
  process.platform === 'win32' ? ['win-unpacked', 'Motion Utility.exe'] : ['linux-unpacked', 'motion-utility'];

// Playwright would pass over a name that matches no file.
for (const spec of SPECS) assert.ok(existsSync(join(ROOT, spec)), `${spec} is missing`);
pack(['dir']);
const copy = mkdtempSync(join(tmpdir(), 'motion-utility-packaged-'));
try {
  cpSync(join(ROOT, 'dist', unpacked), copy, { recursive: true });
  const app = join(copy, executable);
  const switchedOn = Object.entries(readFuses(app)).flatMap(([name, on]) => (on ? [name] : []));
  assert.deepEqual(switchedOn, ['enableEmbeddedAsarIntegrityValidation', 'onlyLoadAppFromAsar']);
  // Playwright drives the main process through the inspector, which the shipped app refuses.
  writeFuses(app, { enableNodeCliInspectArguments: true });
  const env = { ...process.env, MOTION_UTILITY_APP: app };
  run(process.execPath, [join(ROOT, 'node_modules/@playwright/test/cli.js'), 'test', ...SPECS], { env });
} finally {
  rmSync(copy, { recursive: true, force: true });
}
