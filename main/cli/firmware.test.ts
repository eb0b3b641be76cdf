import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Code } from '#app/card/error-codes';
import { IMAGE } from '#app/firmware/testing/image';
import { tempFolder } from '#app/testing/temp-folder';
import { canBuildShim, startShim } from '#bridge/shim/testing/start-shim';
import { PCI_1245 } from '#bridge/simulator/testing/device-numbers';
import { DeviceService } from '../device/service';
import { runCli, spawnCli } from './testing/cli';

const CARD = ['--device', '0x27000000'];

function imageFile(content: Uint8Array | string = IMAGE.bytes) {
  const path = join(tempFolder(), '固件 1.0.bin');
  writeFileSync(path, content);
  return path;
}

test('info prints the versions', async () => {
  const { stdout } = await runCli([...CARD, '--json', 'firmware', 'info']);
  expect(JSON.parse(stdout)).toMatchObject({
    driver: 'simulator',
    card: { number: PCI_1245, simulated: true, versions: { dll: '1.0.5.1', dsp: '1.0.0.3' } },
  });
  expect((await runCli([...CARD, 'firmware', 'info'])).stdout).toMatch(/^DSP +1\.0\.0\.3 /m);
});

test.each([
  [() => [imageFile('%PDF-1.4'), '--yes'], /it is a PDF/],
  [() => [imageFile(''), '--yes'], /is empty/],
  [() => [join(tempFolder(), 'absent.bin'), '--yes'], /no such file/],
  [() => [tempFolder(), '--yes'], /it is a folder/],
  [() => [imageFile(), '--yes', '--sha256', 'f'.repeat(64)], /not the expected f{64}/],
  [() => [imageFile(), '--yes', '--sha256', ''], /64 hexadecimal digits/],
  [() => [imageFile()], /pass --yes/],
])('a download is refused with its cause (%#)', async (args, cause) => {
  const refused = await runCli([...CARD, 'firmware', 'download', '--target', 'dsp', ...args()]);
  expect(refused).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});

describe.skipIf(!canBuildShim())('through the shim', () => {
  /** The card's time passes only by `shim.advance`, so a write lasts as long as the test wants. */
  async function bench(firmwareDurationMs = 0) {
    const shim = await startShim({ clock: 'manual' });
    onTestFinished(shim.stop);
    const machine = shim.machine(PCI_1245);
    await machine.apply({ firmwareDurationMs, firmwareProgressScale: 100 });
    const env = { MOTION_UTILITY_HOME: tempFolder() };
    const on = ['--driver', shim.library, ...CARD];
    const download = (target = 'dsp') => ['firmware', 'download', '--target', target, imageFile()];
    const run = (...args) => runCli([...on, ...args], { env });
    const spawn = (...args) => spawnCli([...on, ...args], { env });
    async function startWriting() {
      const writer = spawn(...download(), '--yes');
      await writer.prints(/Writing/);
      let shown = false;
      const progress = writer.prints(/ [1-9]\d% /).finally(() => (shown = true));
      const creep = async () => (shown ? undefined : shim.advance(firmwareDurationMs / 100).then(() => false));
      await expect.poll(creep, { interval: 100, timeout: 50_000 }).toBeUndefined();
      await progress;
      return writer;
    }
    return { shim, machine, on, download, run, spawn, startWriting };
  }

  test('the typed name confirms, and an FPGA asks for a restart', async () => {
    const { spawn, download } = await bench();
    const wrong = spawn(...download('u7'));
    wrong.child.stdin.write('yes\n');
    expect(await wrong.ended).toMatchObject({ status: 2, stderr: expect.stringContaining('was not confirmed') });

    const right = spawn(...download('u7'), '--sha256', IMAGE.sha256);
    right.child.stdin.write('pci-1245\r\n');
    const { status, stdout, stderr } = await right.ended;
    expect(stderr).toMatch(new RegExp(`固件 1.0.bin[^]*1024 bytes[^]*${IMAGE.sha256}[^]*\\[#{30}\\] 100%`));
    expect(stdout).toMatch(/before: 1\.0\.0\.1; read back now: 1\.0\.0\.2[^]*PC must be restarted/);
    expect(status).toBe(0);
  });

  test.each([
    ['dsp', 'DevDownLoadDSPFrmWare_STP1', 'Preparing'],
    ['dsp', 'DevDownLoadDSPFrmWare_STP2', 'Writing'],
    ['dsp', 'DevDownLoadDSPFrmWare_STP3', 'Finishing'],
    ['u2', 'DownLoadCPLD_ST1', 'Preparing'],
    ['u7', 'DownLoadCPLD_ST2', 'Writing'],
  ])('%s: a fault in %s is told now and at the next start, until a retry succeeds', async (target, call, step) => {
    const { machine, run, download } = await bench();
    await machine.apply({ failNext: { call, code: Code.Dsp_ProgramFlashFailed } });
    const failed = await run(...download(target), '--yes');
    expect(failed).toMatchObject({ status: 2, stdout: '' });
    expect(failed.stderr).toMatch(new RegExp(`failed at the step “${step}”. Acm_${call}[^]*back to Advantech`));
    expect((await run('devices')).stderr).toContain(`interrupted at the step “${step}”`);

    const retried = await run('--json', ...download(target), '--yes');
    expect(JSON.parse(retried.stdout)).toMatchObject({ target, restartNeeded: target !== 'dsp' });
    expect((await run('devices')).stderr).toBe('');
  });

  test('signals, a failing progress call and other processes leave a write alone', async () => {
    const { shim, machine, run, startWriting } = await bench(1000);
    const writer = await startWriting();
    const handles = await shim.openHandles();
    await machine.apply({ failNext: { call: 'GetDSPFrmWareDwnLoadRate', code: Code.FWDownLoading, times: 1000 } });

    expect(await run('firmware', 'info')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Another Motion Utility process is downloading[^\n]*\n$/),
    });
    const listed = JSON.parse((await run('--json', 'devices')).stdout);
    expect(listed.map(({ axes }) => axes)).toEqual([0, 4, 6]);
    expect((await run('--device', '0x28002000', 'firmware', 'info')).status).toBe(0);
    expect(await shim.openHandles()).toBe(handles);
    // The same number, on another simulator and on the embedded one.
    expect((await (await bench()).run('firmware', 'info')).status).toBe(0);
    expect((await runCli([...CARD, 'firmware', 'info'])).status).toBe(0);

    if (process.platform !== 'win32') {
      for (const signal of ['SIGTSTP', 'SIGINT', 'SIGTERM', 'SIGHUP']) writer.child.kill(signal);
      await writer.prints(/(cannot be interrupted[^]*){3}/);
    }
    await shim.advance(1000);
    expect(await writer.ended).toMatchObject({ status: 0, stdout: expect.stringContaining('now: 1.0.0.4') });
    expect((await run('firmware', 'info')).status).toBe(0);
  });

  test('a kill in mid-write frees the card at once, and is reported until dismissed', async () => {
    const { run, startWriting } = await bench(1000);
    const writer = await startWriting();
    writer.child.kill('SIGKILL');
    await writer.ended;
    const next = await run('firmware', 'info');
    expect(next.stderr).toMatch(/固件 1.0.bin to the DSP of PCI-1245.*“Writing”[^]*same file again[^]*backup/);
    expect(next.status).toBe(0);
    expect((await run('firmware', 'dismiss')).stdout).toContain('dismissed: 1');
    expect((await run('firmware', 'info')).stderr).toBe('');
  });

  test('a card that dies in mid-write fails the download', async () => {
    const { shim, startWriting } = await bench(1000);
    const writer = await startWriting();
    await shim.kill();
    expect(await writer.ended).toMatchObject({ status: 2, stderr: expect.stringContaining('at the step “Writing”') });
  });

  test('a download is refused while another process has the card open', async () => {
    const { shim, run, spawn, download } = await bench();
    const other = spawn(...download());
    await other.prints(/Type PCI-1245 to confirm/);
    expect((await run(...download(), '--yes')).stderr).toMatch(/has PCI-1245.* open[^]*not started/);

    const service = new DeviceService({ driver: shim.library, dataDir: tempFolder() });
    await service.execute('card.open', { device: PCI_1245 });
    const request = { name: 'a.bin', bytes: IMAGE.bytes, confirmation: 'PCI-1245', acceptUnverified: false };
    const reply = await service.request(1, 'firmware.start', { device: PCI_1245, target: 'dsp', ...request });
    await service.shutdown();
    expect(reply.problem.key).toBe('firmware.openElsewhere');

    other.child.kill('SIGINT');
    await other.ended;
    expect((await run(...download(), '--yes')).status).toBe(0);
  });
});
