import type { Driver } from './driver';
import { createFfiDriver } from './ffi/ffi-driver';
import { isInstalled, locateLibrary, systemLibraryPaths } from './ffi/library-file';
import { createSimulator, type Simulator } from './simulator/simulator';

export interface LoadedDriver {
  driver: Driver;
  /** 'simulator', or the library's full path. */
  source: string;
  simulator?: Simulator;
}

/**
 * `choice` is 'simulator' or a library's path. Without one it is the system's library if that is installed, and
 * else the simulator. A library that fails to load throws a Problem: it never gives way to the simulator.
 */
export function loadDriver(choice: string | undefined): LoadedDriver {
  const wanted = choice ?? systemLibraryPaths().find(isInstalled) ?? 'simulator';
  if (wanted === 'simulator') {
    const simulator = createSimulator({});
    return { driver: simulator.driver, source: wanted, simulator };
  }
  const path = locateLibrary(wanted);
  return { driver: createFfiDriver(path), source: path };
}
