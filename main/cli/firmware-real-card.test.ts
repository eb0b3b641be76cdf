import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { IMAGE } from '#app/firmware/testing/image';
import { tempFolder } from '#app/testing/temp-folder';
import { keepAwake } from '../host/keep-awake';
import { runCli } from './testing/cli';

// The built-in simulator's cards pass for real ones here.
vi.mock('../device/cards/features', async (original) => ({ ...(await original()), isSimulated: () => false }));
vi.mock('../host/keep-awake', async (original) => ({
  ...(await original()),
  keepAwake: vi.fn(() => () => {}),
}));

test('--yes is not enough on a real card, and the download then blocks sleep', async () => {
  const file = join(tempFolder(), 'u2.bin');
  writeFileSync(file, IMAGE.bytes);
  const download = ['--device', '0x27000000', 'firmware', 'download', '--target', 'u2', file, '--yes'];

  const refused = await runCli(download);
  expect(refused.stderr).toMatch(/never been verified on hardware.*U2 and U7[^]*--accept-unverified[^]*not started/);
  expect(refused.status).toBe(2);
  expect(keepAwake).not.toHaveBeenCalled();

  const accepted = await runCli([...download, '--accept-unverified']);
  expect(accepted).toMatchObject({ status: 0, stdout: expect.stringContaining('was written') });
  expect(keepAwake).toHaveBeenCalledOnce();
});
