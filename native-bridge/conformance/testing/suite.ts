import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadDriver } from '../../load-driver';
import { startShim } from '../../shim/testing/start-shim';
import { createSimulator } from '../../simulator/simulator';
import { manualClock } from '../../simulator/testing/manual-clock';
import { DRIVER_CASES } from './driver-cases';
import { LIBRARY_CASES, MIRROR_CASES } from './library-cases';

async function inFolder(run) {
  const folder = mkdtempSync(join(tmpdir(), 'motion-conformance-'));
  try {
    await run(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The suite as `{ name, run }` entries, for any test runner. `watch` may wrap the driver. */
export function directSuite(watch = (driver) => driver) {
  return Object.entries(DRIVER_CASES).map(([name, check]) => {
    function run() {
      const { now, advance } = manualClock();
      const simulator = createSimulator({ clock: now });
      const machine = (device) => simulator.machine(device);
      return inFolder((folder) => check({ driver: watch(simulator.driver), advance, machine, folder }));
    }
    return { name, run };
  });
}

/** The same cases and some more, through koffi and the shim. */
export function shimSuite(builtLibrary) {
  return Object.entries({ ...DRIVER_CASES, ...LIBRARY_CASES, ...MIRROR_CASES }).map(([name, check]) => {
    async function run() {
      const shim = await startShim({ clock: 'manual', mirror: name in MIRROR_CASES, builtLibrary });
      try {
        const { driver } = loadDriver(shim.library);
        await inFolder((folder) => check({ driver, advance: shim.advance, machine: shim.machine, folder, shim }));
      } finally {
        await shim.stop();
      }
    }
    return { name, run };
  });
}
