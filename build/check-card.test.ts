import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Code } from '#app/card/error-codes';
import { listCards } from '#bridge/device-list';
import { canBuildShim, startShim } from '#bridge/shim/testing/start-shim';
import { createSimulator } from '#bridge/simulator/simulator';
import { inspectCard } from '#bridge/conformance/inspect';

const PCI_1245 = 0x27000000;

function checkCard(library) {
  const script = join(import.meta.dirname, 'check-card.ts');
  return spawnSync(process.execPath, ['--import', 'tsx', script, '--driver', library], { encoding: 'utf8' });
}

async function start() {
  const shim = await startShim();
  onTestFinished(shim.stop);
  return shim;
}

describe('the inspection', () => {
  it('only opens, reads and closes', async () => {
    const simulator = createSimulator();
    const used = new Set();
    const driver = new Proxy(simulator.driver, { get: (target, name) => used.add(name) && target[name] });
    for (const card of listCards(simulator.driver)) await inspectCard(driver, card);
    expect([...used].filter((name) => !/Get|Open$|Close$/.test(name))).toEqual(['CheckMotionEvent']);
    expect(simulator.openHandles()).toBe(0);
  });

  it('fails a call that succeeds without writing its output', async () => {
    const driver = { ...createSimulator().driver, AxGetCmdPosition: () => Code.SUCCESS };
    const failed = (await inspectCard(driver, { number: PCI_1245 })).filter(({ verdict }) => verdict === 'FAILED');
    expect(failed.map(({ subject }) => subject)).toEqual([0, 1, 2, 3].map((n) => `axis ${n} Acm_AxGetCmdPosition`));
  });
});

describe.skipIf(!canBuildShim())('check:card', () => {
  it('reports on every card behind a library', async () => {
    const { status, stdout } = checkCard((await start()).library);
    expect(stdout).toMatch(/PCI-1265 .*\(simulated\), device number 0x28002000/);
    expect(stdout).toContain('ok     axis 5 Acm_AxGetState: Ready');
    expect(stdout).toContain('ok     axis 0 PAR_AxVelHigh by Acm_GetF64Property: 8000');
    expect(stdout).toContain(' 0 failed');
    expect(status).toBe(0);
  });

  it('exits with 1 when a check fails', async () => {
    const shim = await start();
    await shim.machine(PCI_1245).apply({ failNext: { call: 'AxGetMotionIO', code: Code.IoctlError } });
    const { status, stdout } = checkCard(shim.library);
    expect(stdout).toContain('FAILED axis 0 Acm_AxGetMotionIO: IoctlError');
    expect(status).toBe(1);
  });

  it('exits with 2 when there is no card or no library', async () => {
    const shim = await start();
    await shim.kill();
    expect(checkCard(shim.library)).toMatchObject({ status: 2, stderr: expect.stringContaining('lists no card') });
    expect(checkCard(`${shim.library}.absent`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('There is no driver library'),
    });
  });
});
