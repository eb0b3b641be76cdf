import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { AxisState } from '#app/card/constants';
import { tempFolder } from '#app/testing/temp-folder';
import { canBuildShim, startShim } from '#bridge/shim/testing/start-shim';
import { Supervisor } from './supervisor';

const device = 0x27000000;
const PATIENT = { timeout: 30_000 };

// Inside the checkout, where the bundle finds koffi.
const outDir = join(import.meta.dirname, '../../out/test-worker');
const workerFile = join(outDir, 'worker.cjs');

beforeAll(() =>
  build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['koffi'] },
    build: {
      ssr: join(import.meta.dirname, 'worker.ts'),
      outDir,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'worker.cjs', codeSplitting: false } },
    },
  }),
);

function supervise(driver) {
  const dataDir = tempFolder();
  const supervisor = new Supervisor({ workerFile, driver, dataDir });
  onTestFinished(async () => {
    await supervisor.shutdown();
  });
  const session = supervisor.connect();
  const frame = async () => (await session.request('status.next', { since: 0 })).value;
  return { supervisor, session, frame };
}

test.skipIf(!canBuildShim())('a dead worker is replaced, and the new one stops the card that ran on', async () => {
  const shim = await startShim({ clock: 'manual' });
  onTestFinished(() => shim.stop());
  const { supervisor, session, frame } = supervise(shim.library);
  await session.request('card.open', { device });
  const handles = await shim.openHandles();
  await session.request('axis.moveOn', { device, axis: 0, direction: 1 });
  await shim.advance(1000);

  await supervisor.worker.terminate();
  await expect.poll(async () => (await frame())?.notices.map(({ key }) => key), PATIENT).toContain('worker.recovered');
  await shim.advance(5000);
  await expect.poll(async () => (await frame()).cards[0].axes[0].state, PATIENT).toBe(AxisState.Ready);
  // 6200 pulses in the first second, and 3000 on the ramp down.
  expect(Math.abs((await shim.machine(device).state()).axes[0].position - 9200)).toBeLessThan(20);
  await expect.poll(() => shim.openHandles(), PATIENT).toBe(handles);
  expect((await session.request('axis.moveBy', { device, axis: 1, distance: 0 })).ok).toBe(true);
});

test('the embedded simulator dies with its worker, and the user is told', async () => {
  const { supervisor, session, frame } = supervise('simulator');
  await session.request('card.open', { device });
  await supervisor.worker.terminate();
  await expect
    .poll(async () => (await frame())?.notices.map(({ key }) => key), PATIENT)
    .toContain('worker.simulatorReset');
});

test('a driver that cannot be loaded is an error, never a switch to simulation', async () => {
  const { session } = supervise(join(tmpdir(), 'no-such-folder', 'libadvmot.so'));
  const reply = await session.request('cards.list', {});
  expect(reply.ok).toBe(false);
  expect(JSON.stringify(reply.problem)).toContain('no-such-folder');
});

test('closing gives up on a stuck worker, but never during a download', async () => {
  // It answers nothing, and reports the custody that it is sent.
  const silent = join(outDir, 'silent.cjs');
  writeFileSync(
    silent,
    `const { parentPort } = require('node:worker_threads');
    parentPort.on('message', ({ args }) => args && parentPort.postMessage({ type: 'custody', custody: args }));`,
  );
  const supervisor = new Supervisor({ workerFile: silent, dataDir: outDir });
  onTestFinished(() => {
    vi.useRealTimers();
    return supervisor.worker.removeAllListeners('exit').terminate();
  });
  const report = (custody) =>
    new Promise((resolve) => {
      supervisor.watchDownloads(resolve);
      void supervisor.connect().request('custody', custody);
    });
  await report([{ device, downloading: { number: device } }]);
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const closed = vi.fn();
  void supervisor.shutdown().then(closed);
  await vi.advanceTimersByTimeAsync(600_000);
  await report([]);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(closed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(closed).toHaveBeenCalledWith(false);
});
