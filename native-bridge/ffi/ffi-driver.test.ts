import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { Code } from '#app/card/error-codes';
import { readCString } from '../device-list';
import { createFfiDriver } from './ffi-driver';
import { buildFakeLibrary, compiler } from './testing/fake-library';

vi.mock('node:fs', { spy: true });

const root = fs.mkdtempSync(join(tmpdir(), 'motion-ffi-'));
const folder = () => fs.mkdtempSync(join(root, 'case-'));
const WINDOWS = process.platform === 'win32';

afterEach(() => vi.unstubAllEnvs());
afterAll(() => {
  // Windows cannot delete a library that is loaded.
  if (!WINDOWS) fs.rmSync(root, { recursive: true });
});

function write(path, content) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, content);
  return path;
}

function refusal(path) {
  try {
    createFfiDriver(path);
  } catch (error) {
    return error.detail;
  }
}

/** The head of a library for this system, and nothing after it. */
function libraryHead(bits) {
  const head = Buffer.alloc(256);
  if (!WINDOWS) return head.fill(`\x7fELF${String.fromCharCode(bits / 32)}`, 0, 5);
  head.write('MZ');
  head.writeUInt32LE(0x80, 0x3c);
  head.write('PE\0\0', 0x80);
  head.writeUInt16LE(bits === 64 ? 0x20b : 0x10b, 0x98);
  return head;
}

describe('a library that cannot be used', () => {
  it('is missing', () => {
    const path = join(folder(), 'absent');
    expect(refusal(path)).toEqual({ key: 'driver.missing', params: { path } });
  });

  it('is not a library', () => {
    expect(refusal(write(join(folder(), 'notes'), 'hello')).key).toBe('driver.notLibrary');
    expect(refusal(write(join(folder(), 'empty'), '')).key).toBe('driver.notLibrary');
    expect(refusal(folder()).key).toBe('driver.notLibrary');
  });

  it('is of the other bitness', () => {
    const path = write(join(folder(), 'library'), libraryHead(32));
    expect(refusal(path)).toEqual({ key: 'driver.wrongBitness', params: { path, library: 32, program: 64 } });
  });

  it('may not be read', () => {
    // File modes would not stop root, as whom tests often run.
    const path = write(join(folder(), 'library'), libraryHead(64));
    vi.mocked(fs.openSync).mockImplementationOnce(() => {
      throw Object.assign(new Error('permission denied'), { code: 'EACCES' });
    });
    expect(refusal(path)).toEqual({ key: 'driver.noRights', params: { path } });
  });

  it("is refused by the system's loader", () => {
    expect(refusal(write(join(folder(), 'library'), libraryHead(64))).key).toBe('driver.loadFailed');
  });

  it.skipIf(!compiler)('lacks a call of the manual', () => {
    const path = buildFakeLibrary(folder(), { without: ['AxStopEmg', 'GpGetCmdVel'] });
    expect(refusal(path)).toEqual({ key: 'driver.missingExports', params: { path, count: 1, names: 'Acm_AxStopEmg' } });
  });
});

const SOURCE = `
#include <stdint.h>
#include <stdio.h>
#include <string.h>
static char seen[1024];
static volatile int cancelled;
uint32_t Acm_DevLoadConfig(uintptr_t device, const char *path) {
  char content[32] = "";
  FILE *file = fopen(path, "r");
  if (!file) return 0x80000042;
  fgets(content, sizeof content, file);
  fclose(file);
  sprintf(seen, "%s|%s", path, content);
  return 0;
}
int Acm_GetErrorMessage(uint32_t code, char *text, uint32_t size) { strncpy(text, seen, size); return 1; }
uint32_t Acm_AxGetState(uintptr_t axis, uint16_t *state) { return state ? 0x8000510b : 77; }
uint32_t Acm_GpAddPath(uintptr_t group, uint16_t cmd, uint16_t mode, double high, double low,
                       double *end, double *centre, uint32_t *count) {
  return !centre ? 77 : (uint32_t)(centre[0] + centre[*count - 1]);
}
uint32_t Acm_CheckMotionEvent(uintptr_t device, uint32_t *axes, uint32_t *groups, uint32_t n, uint32_t m, uint32_t ms) {
  while (!cancelled);
  axes[1] = 5;
  return 0;
}
uint32_t Acm_CancelCheckEvent(uintptr_t device) { cancelled = 1; return 0; }
`;

describe.skipIf(!compiler)('a loaded library', () => {
  let driver;
  beforeAll(() => {
    driver = createFfiDriver(buildFakeLibrary(folder(), { source: SOURCE, without: ['DownLoadCPLD_ST1'] }));
  });

  it('may lack an optional call', () => {
    expect(driver.DownLoadCPLD_ST1).toBeUndefined();
    expect(driver.DownLoadCPLD_ST2).toBeTypeOf('function');
  });

  it('answers with unsigned codes', () => {
    expect(driver.AxGetState(1n, new Uint16Array(1))).toBe(0x8000510b);
  });

  const addPath = (end, centre, count) =>
    driver.GpAddPath(1n, 1, 0, 2, 1, Float64Array.from(end), centre, Uint32Array.of(count));

  it('is given NULL for an empty array', () => {
    expect(driver.AxGetState(1n, new Uint16Array(4).subarray(2, 2))).toBe(77);
    expect(addPath([1, 2], new Float64Array(4).subarray(2, 2), 2)).toBe(77);
  });

  it('is never given an array shorter than its count', async () => {
    expect(addPath([1, 2], Float64Array.of(1, 2, 3), 3)).toBe(Code.InvalidInputParam);
    expect(addPath([1, 2, 3, 4], Float64Array.of(9, 9, 9, 100).subarray(0, 3), 4)).toBe(9);
    expect(driver.GetAvailableDevs(new Uint8Array(56), 2, new Uint32Array(1))).toBe(Code.InvalidInputParam);
    expect(await driver.CheckMotionEvent(1n, new Uint32Array(2), new Uint32Array(3), 4, 3, 0)).toBe(
      Code.InvalidInputParam,
    );
  });

  it('takes other calls while a slow one waits', async () => {
    const axes = new Uint32Array(2);
    const waiting = driver.CheckMotionEvent(1n, axes, new Uint32Array(0), 2, 0, 0);
    driver.CancelCheckEvent(1n);
    expect(await waiting).toBe(Code.SUCCESS);
    expect([...axes]).toEqual([0, 5]);
  });

  async function load(path) {
    expect(await driver.DevLoadConfig(1n, path)).toBe(Code.SUCCESS);
    const text = new Uint8Array(1024);
    driver.GetErrorMessage(0, text, text.length);
    const [seen, content] = readCString(text).split('|');
    return { seen, content };
  }

  it.each([
    ['測試 é/a.cfg', false],
    ['測試 é/軸.bin', true],
    ['x.bin/a.cfg', false],
    ['A.BIN', true],
    ['a.bin.cfg', false],
    ['a.binary', false],
    ['a.設定', false],
    [`${'deep/'.repeat(60)}a.cfg`, false],
  ])('reads %s by a path that it cannot mistake', async (name, binary) => {
    const { seen, content } = await load(write(join(folder(), name), 'the content'));
    expect(content).toBe('the content');
    expect(seen).toMatch(/^[ -~]{1,259}$/);
    expect(seen.includes('.bin')).toBe(binary);
    expect(fs.existsSync(dirname(seen))).toBe(false);
  });

  it('does so when the temporary folder is not plain either', async () => {
    const path = write(join(folder(), '測試', 'a.cfg'), 'the content');
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, dirname(path));
    expect((await load(path)).seen).toMatch(/^[ -~]+$/);
  });

  it('is given a plain file itself, by its full path', async () => {
    const path = write(join(folder(), 'a.cfg'), 'the content');
    const { seen } = await load(relative(process.cwd(), path));
    expect([seen, isAbsolute(seen)]).toEqual([path, true]);
  });

  it('fails to open what is no file', async () => {
    for (const name of ['absent.cfg', '測試.cfg', 'nul\0.cfg']) {
      expect(await driver.DevLoadConfig(1n, join(folder(), name))).toBe(Code.OpenFileFailed);
    }
  });
});
