import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { tempFolder } from '#app/testing/temp-folder';
import { keepAwake } from './keep-awake';

const PATIENCE = { timeout: 30_000 };

/** The only `systemd-inhibit` on the PATH is this script, if there is one. Gives what it has written. */
function standIn(script?: string) {
  const folder = tempFolder();
  const log = join(folder, 'log');
  if (script) writeFileSync(join(folder, 'systemd-inhibit'), `#!/bin/sh\nexec >"${log}"\n${script}\n`, { mode: 0o755 });
  vi.stubEnv('PATH', folder);
  return () => readFileSync(log, 'utf8');
}

describe.skipIf(process.platform !== 'linux')('with systemd', () => {
  afterEach(() => vi.unstubAllEnvs());

  test('sleep is blocked until it is released', async () => {
    const log = standIn('echo "$1 $2"; read -r line; echo released');
    const onFailure = vi.fn();
    const release = keepAwake(onFailure);
    await expect.poll(log, PATIENCE).toBe('--what=sleep:idle --mode=block\n');
    release();
    await expect.poll(log, PATIENCE).toContain('released');
    expect(onFailure).not.toHaveBeenCalled();
  });

  test.each([['exit 1'], [undefined]])('a refusal or a missing program is told: %s', async (script) => {
    standIn(script);
    const onFailure = vi.fn();
    const release = keepAwake(onFailure);
    await expect.poll(() => onFailure.mock.calls.length, PATIENCE).toBe(1);
    release();
  });
});
