import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { openAxis, openDevice } from '../conformance/testing/open';
import { listCards } from '../device-list';
import { createFfiDriver } from '../ffi/ffi-driver';
import { PCI_1245 } from '../simulator/testing/device-numbers';
import { canRun, findCompiler, HOST_TARGET } from './compile';
import { canBuildShim, startShim } from './testing/start-shim';

const WINDOWS = process.platform === 'win32';
const EXAMPLES = join(import.meta.dirname, '../../examples/shim');
const python = ['python3', 'python'].find(canRun);
const run = promisify(execFile);
const patiently = { timeout: 50_000 };

async function start(options) {
  const shim = await startShim(options);
  onTestFinished(shim.stop);
  return { shim, driver: createFfiDriver(shim.library) };
}

async function startOpened(options) {
  const { shim, driver } = await start(options);
  const device = await openDevice(driver, PCI_1245);
  return { shim, driver, device, axis: openAxis(driver, device, 0) };
}

function read(driver, call, Type, axis) {
  const value = new Type(1);
  expect(driver[call](axis, value)).toBe(Code.SUCCESS);
  return value[0];
}

/** Links a C file against the shim, as a user would, and gives a function that runs it. */
async function compile(source, { library, builtLibrary, env }) {
  const [folder, program] = [dirname(builtLibrary), join(dirname(library), 'program.exe')];
  const linking = WINDOWS ? [builtLibrary] : ['-L', folder, '-ladvmot', '-pthread'];
  await run(findCompiler(HOST_TARGET), ['-Wall', '-Werror', '-I', folder, '-o', program, source, ...linking]);
  return () => run(program, { env: { ...process.env, ...env, LD_LIBRARY_PATH: folder } });
}

function shortenPatience() {
  vi.stubEnv('ADVMOT_SIM_TIMEOUT_MS', '3000');
  onTestFinished(() => void vi.unstubAllEnvs());
}

describe.skipIf(!canBuildShim())('the shim', () => {
  it('lists no cards without a server, and finds them once there is one', async () => {
    const { shim, driver } = await start();
    await shim.kill();
    expect(listCards(driver)).toEqual([]);
    expect(await driver.DevOpen(PCI_1245, new BigUint64Array(1))).toBe(Code.DeviceDisconnect);
    await shim.restart();
    expect(listCards(driver)).toHaveLength(3);
  });

  it('fails a waiting call and every later one when the server dies', async () => {
    const { shim, driver, device, axis } = await startOpened({ clock: 'manual' });
    const waiting = driver.CheckMotionEvent(device, new Uint32Array(4), new Uint32Array(3), 4, 3, 1000);
    await shim.kill();
    expect(await waiting).toBe(Code.DeviceDisconnect);
    expect(driver.AxStopDec(axis)).toBe(Code.DeviceDisconnect);
  });

  it('reconnects after a restart, where old handles name nothing', async () => {
    const { shim, driver, axis } = await startOpened();
    await shim.restart();
    const reopened = openAxis(driver, await openDevice(driver, PCI_1245), 1);
    expect(driver.AxMoveRel(axis, 1000)).toBe(Code.InvalidHandle);
    expect(read(driver, 'AxGetState', Uint16Array, reopened)).toBe(AxisState.Ready);
  });

  it.skipIf(WINDOWS)('gives up on a hung server, which then does not start the move that failed', async () => {
    const { shim, driver, axis } = await startOpened({ clock: 'manual' });
    shortenPatience();
    shim.freeze();
    expect(driver.AxMoveRel(axis, 1000)).toBe(Code.ERR_SYS_TIME_OUT);
    // Were each of these to wait, they would outlast the test.
    for (let call = 0; call < 100; call++) expect(driver.AxMoveRel(axis, 1000)).toBe(Code.ERR_SYS_TIME_OUT);
    shim.thaw();
    await expect.poll(() => driver.GetLastError(axis), patiently).toBe(Code.SUCCESS);
    expect(read(driver, 'AxGetState', Uint16Array, axis)).toBe(AxisState.Ready);
  });

  it('lets a slow call outlast its patience while the server lives', async () => {
    const { driver, device } = await startOpened();
    shortenPatience();
    expect(await driver.CheckMotionEvent(device, new Uint32Array(4), new Uint32Array(3), 4, 3, 4000)).toBe(0);
  });

  it('refuses a request past its size limit', async () => {
    const { driver, axis } = await startOpened();
    expect(driver.AxSetCmpTable(axis, new Float64Array(3e6), 3e6)).toBe(Code.InvalidInputParam);
    expect(driver.AxSetCmpTable(axis, new Float64Array(1e5), 1e5)).toBe(Code.SUCCESS);
  });

  it.skipIf(WINDOWS)('keeps threads and forked children apart', async () => {
    const { shim } = await start();
    const program = await compile(join(import.meta.dirname, 'testing/threads.c'), shim);
    expect((await program()).stdout).toBe("every answer was its caller's own\n");
  });

  it('survives the end of a worker thread in the middle of a slow call', async () => {
    const { shim, driver } = await start();
    const worker = new Worker(
      `const { parentPort, workerData: { library, module } } = require('node:worker_threads');
      const driver = require('tsx/cjs/api').require(module, module).createFfiDriver(library);
      const device = new BigUint64Array(1);
      driver.DevOpen(${PCI_1245}, device).then(() => {
        driver.CheckMotionEvent(device[0], new Uint32Array(4), new Uint32Array(3), 4, 3, 500);
        parentPort.postMessage('waiting');
      });`,
      { eval: true, workerData: { library: shim.library, module: join(import.meta.dirname, '../ffi/ffi-driver.ts') } },
    );
    await once(worker, 'message');
    await worker.terminate();
    expect(listCards(driver)).toHaveLength(3);
  });
});

describe.skipIf(!canBuildShim())('other programs', () => {
  /** Runs a program while this process watches the axis, and lets time pass only once it has seen the move start. */
  async function watch(index, makeProgram) {
    const { shim, driver, device } = await startOpened({ clock: 'manual' });
    const axis = openAxis(driver, device, index);
    const handles = await shim.openHandles();
    const running = (await makeProgram(shim))();
    await expect.poll(() => read(driver, 'AxGetState', Uint16Array, axis), patiently).toBe(AxisState.PtpMotion);
    await shim.advance(5000);
    const { stdout } = await running;
    expect(await shim.openHandles()).toBe(handles);
    return { printed: stdout.trim(), seen: read(driver, 'AxGetCmdPosition', Float64Array, axis) };
  }

  it('the C example moves an axis that a second client watches', async () => {
    const { printed, seen } = await watch(0, (shim) => compile(join(EXAMPLES, 'move.c'), shim));
    expect(printed).toMatch(/^PCI-1245 .*\(simulated\): axis 0 is at 5000$/);
    expect(seen).toBe(5000);
  });

  const runPython = (args, { builtLibrary, env }, cwd) =>
    run(python, [...args, builtLibrary], { env: { ...process.env, ...env }, cwd });

  it.skipIf(!python)('the Python example does too', async () => {
    const { printed, seen } = await watch(1, (shim) => () => runPython([join(EXAMPLES, 'move.py')], shim));
    expect(printed).toMatch(/^PCI-1245 .*\(simulated\): axis 1 is at -3000$/);
    expect(seen).toBe(-3000);
  });

  const OPEN = `import ctypes as c, sys
library, device = c.CDLL(sys.argv[1]), c.c_void_p()
library.Acm_DevOpen(${PCI_1245}, c.byref(device))
`;

  it.skipIf(!python)('a file is found from the working folder of the program', async () => {
    const { shim } = await start();
    const folder = join(dirname(shim.library), '測試 é');
    mkdirSync(folder);
    // A cam table of two points, over 360 pulses.
    const points = Float64Array.of(0, 0, 10, 0, 360, 0, 10, 0);
    writeFileSync(
      join(folder, 'cam.bin'),
      Buffer.concat([Uint32Array.of(2, 360), points].map((a) => Buffer.from(a.buffer))),
    );
    const script = `${OPEN}range, count = c.c_uint32(), c.c_uint32()
print(library.Acm_DevLoadCAMTableFile(device, b"cam.bin", 0, c.byref(range), c.byref(count)), range.value, count.value)`;
    expect((await runPython(['-c', script], shim, folder)).stdout.trim()).toBe('0 360 2');
  });

  it.skipIf(!python)('a program that is killed while it waits leaves no handle open', async () => {
    const { shim } = await start({ clock: 'manual' });
    const script = `${OPEN}library.Acm_AxOpen(device, 0, c.byref(c.c_void_p()))
library.Acm_CheckMotionEvent(device, None, None, 0, 0, 1000)`;
    const child = spawn(python, ['-c', script, shim.library]);
    onTestFinished(() => void child.kill('SIGKILL'));
    await expect.poll(shim.openHandles, patiently).toBe(2);
    child.kill('SIGKILL');
    await expect.poll(shim.openHandles, patiently).toBe(0);
  });
});
