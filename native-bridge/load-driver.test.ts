import { symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '#app/testing/temp-folder';
import { listCards } from './device-list';
import { LIBRARY_NAME, locateLibrary, systemLibraryPaths } from './ffi/library-file';
import { loadDriver } from './load-driver';
import { canBuildShim, startShim } from './shim/testing/start-shim';

vi.mock('./ffi/library-file', { spy: true });

const install = (path) => vi.mocked(systemLibraryPaths).mockReturnValueOnce([path]);

function systemPath() {
  return join(tempFolder(), LIBRARY_NAME);
}

describe('with no choice made', () => {
  it('simulates if no driver is installed', () => {
    install(systemPath());
    const { driver, source, simulator } = loadDriver(undefined);
    expect([source, simulator.driver]).toEqual(['simulator', driver]);
  });

  it.skipIf(!canBuildShim())('loads the installed driver', async () => {
    const shim = await startShim();
    onTestFinished(shim.stop);
    install(shim.library);
    const { driver, ...rest } = loadDriver(undefined);
    expect(rest).toEqual({ source: shim.library });
    expect(listCards(driver)).toHaveLength(3);
  });

  it('fails if the installed driver is broken', () => {
    const path = systemPath();
    writeFileSync(path, 'damaged');
    install(path);
    expect(() => loadDriver(undefined)).toThrow('driver.notLibrary');
  });

  it.skipIf(process.platform === 'win32')('fails if it is a link to nothing', () => {
    const path = systemPath();
    symlinkSync(`${path}.1`, path);
    install(path);
    expect(() => loadDriver(undefined)).toThrow('driver.missing');
  });
});

describe('a choice', () => {
  it('of the simulator is honoured', () => {
    expect(loadDriver('simulator').source).toBe('simulator');
  });

  it('of a missing library is an error', () => {
    expect(() => loadDriver(systemPath())).toThrow('driver.missing');
  });

  it("by the library's bare name means the system's, and nothing is searched for", () => {
    expect(locateLibrary(LIBRARY_NAME)).toMatch(/^(\/usr\/lib|.:\\Windows\\)/i);
    expect(locateLibrary(`./${LIBRARY_NAME}`)).toBe(resolve(LIBRARY_NAME));
    expect(locateLibrary('other')).toBe(resolve('other'));
  });
});
