import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '#app/testing/temp-folder';
import { openAxis, openDevice } from '#bridge/conformance/testing/open';
import { listCards } from '#bridge/device-list';
import { loadDriver } from '#bridge/load-driver';
import { buildShim } from '#bridge/shim/compile';
import { canBuildShim } from '#bridge/shim/testing/start-shim';
import { runCli, spawnCli } from './testing/cli';

describe('simulate', () => {
  it.each(['0', '-1', '1001', 'fast'])('refuses --speed %s', async (speed) => {
    const { status, stderr } = await runCli(['simulate', '--socket', join(tempFolder(), 's'), '--speed', speed]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('--speed')]);
  });

  it('needs a socket', async () => {
    const { status, stderr } = await runCli(['simulate']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('--socket')]);
  });

  it.skipIf(process.platform === 'win32' || !canBuildShim())(
    'serves at the given speed until told to end',
    async () => {
      const folder = tempFolder();
      const [socket, library] = [join(folder, 'socket'), join(folder, basename(buildShim()))];
      copyFileSync(buildShim(), library);
      writeFileSync(`${library}.socket`, `${socket}\n`);
      const { child, prints, ended } = spawnCli(['simulate', '--socket', 'socket', '--speed', '200'], { cwd: folder });
      expect((await prints(/ADVMOT_SIM_SOCKET=(.+)\n/))[1]).toBe(socket);

      const { driver } = loadDriver(library);
      const cards = listCards(driver);
      expect(cards.map(({ number }) => number).toSorted((a, b) => a - b)).toEqual([0x27000000, 0x28002000, 0x29001000]);
      const device = await openDevice(driver, cards[0].number);
      openAxis(driver, device, 0);
      // In real time, this wait of 100 s would outlast the test.
      expect(await driver.CheckMotionEvent(device, new Uint32Array(4), new Uint32Array(3), 4, 3, 100_000)).toBe(0);

      child.kill('SIGINT');
      expect(await ended).toMatchObject({ status: 0, stderr: '' });
      expect(existsSync(socket)).toBe(false);
    },
  );
});
