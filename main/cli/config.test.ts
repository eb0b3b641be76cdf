import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { EXAMPLE_PATH, EXAMPLE_TEXT } from '#app/config/testing/example';
import { tempFolder } from '#app/testing/temp-folder';
import { runCli, spawnCli } from './testing/cli';

const ON_1245E = ['--driver', 'simulator', '--device', '0x29001000'];
const config = (...args) => runCli(['config', ...args]);
const show = async (file) => JSON.parse((await config('show', file, '--json')).stdout);

function tempFile(name, content) {
  const path = join(tempFolder(), name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

test('show prints raw values as JSON, and no placeholder as a setting', async () => {
  const shown = await show(EXAMPLE_PATH);
  expect(Object.keys(shown)).toEqual(['device', 'axes']);
  expect(shown.axes[2]).toMatchObject({ VelHigh: 10_000, CmpEnable: 2 });
  expect((await config('show', EXAMPLE_PATH)).stdout).toMatch(/^CmpEnable +n\/a \(2\)/m);
});

test('convert goes by extension and layout, and says what a .bin cannot hold', async () => {
  const [source, bin] = [tempFile('a.cfg', EXAMPLE_TEXT.replace('EmgLogic=0', 'EmgLogic=1')), tempFile('b.BIN')];
  expect((await config('convert', source, bin)).stderr).toMatch(/driver’s version[^]*cannot hold Device, EmgLogic = 1/);
  expect(readFileSync(bin)).toHaveLength(1128);
  expect((await config('convert', source, bin, '--layout', '2014')).stderr).not.toContain('cannot hold');
  expect((await show(bin)).device.EmgLogic).toBe(1);
  expect((await config('convert', source, tempFile('c.xml'))).status).toBe(2);
});

test('diff exits with 0, 1 or 2', async () => {
  const diff = (text) => config('diff', EXAMPLE_PATH, tempFile('b.cfg', text));
  expect((await diff(EXAMPLE_TEXT.toUpperCase())).status).toBe(0);
  expect(await diff(EXAMPLE_TEXT.replace('PlsOutMde=4', 'PlsOutMde=1'))).toMatchObject({
    status: 1,
    stdout: 'Axis 1  PlsOutMde  4  ->  1  ! direction\n',
  });
  expect(await diff('[AXIS 0 Config]\nAcc=fast\n')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('b.cfg: Line 2, Acc'),
  });
});

test('save writes the card’s values', async () => {
  const file = tempFile('a.cfg');
  expect(await config('save', file, ...ON_1245E)).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(file, 'latin1')).toMatch(/^\[Device Config]\r\nEmgLogic=0\r\n[^]*\nVelHigh=8000\r\n/);
});

test('load maps axes and leaves a backup, but not on a dry run', async () => {
  const home = tempFolder();
  const load = (...args) =>
    runCli(['config', 'load', EXAMPLE_PATH, '--map', '-,3', ...args, ...ON_1245E], {
      env: { MOTION_UTILITY_HOME: home },
    });
  expect((await load('--dry-run')).stdout).toMatch(/Axis 1 +VelHigh +8000 +-> +1600/);
  expect(existsSync(join(home, 'backups'))).toBe(false);
  const result = JSON.parse((await load('--json')).stdout);
  expect(result).toMatchObject({ extraAxes: [0, 1, 2], missingAxes: [0, 2, 3] });
  expect(readdirSync(join(home, 'backups'))).toEqual([`${result.backup}.json`]);
});

test('load does not call a config the same as the card when it could not compare them', async () => {
  expect(await config('load', EXAMPLE_PATH, '--map', '9', ...ON_1245E)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('no axis 9'),
  });
});

test('load refuses a file that stops in the middle of a value', async () => {
  const cut = EXAMPLE_TEXT.slice(0, EXAMPLE_TEXT.lastIndexOf('\nMaxVel=') + 13);
  expect(await config('load', tempFile('a.cfg', cut), ...ON_1245E)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/may have lost digits[^]*Nothing was written/),
  });
});

test('load names every fault', async () => {
  const file = tempFile('a.cfg', '[AXIS 0 Config]\nAcc=0\n[AXIS 1 Config]\nVelLow=9000\n');
  expect(await config('load', file, ...ON_1245E)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Axis 0, Acc is 0[^]*Axis 1, VelLow is 9000/),
  });
});

test('cam converts both ways and shows the table', async () => {
  const csv = 'No,X_Pos,Y_Pos,Range,Slope\r\n1,0,0,5,0.5\r\n2,400,0,5,0\r\n';
  const [bin, back] = [tempFile('a.bin'), tempFile('b.csv')];
  await runCli(['cam', 'convert', tempFile('a.csv', csv), bin]);
  await runCli(['cam', 'convert', bin, back]);
  expect(readFileSync(back, 'utf8')).toBe(csv);
  expect(JSON.parse((await runCli(['cam', 'show', bin, '--json'])).stdout)).toEqual({
    moduleRange: 400,
    points: [
      { x: 0, y: 0, range: 5, slope: 0.5 },
      { x: 400, y: 0, range: 5, slope: 0 },
    ],
  });
});

describe.skipIf(process.platform === 'win32')('the old file stays whole', { timeout: 60_000 }, () => {
  /** Converts over an old file, in a process that runs `code` when half of the new file is written. */
  async function convertAndMeet(code) {
    const hook = `import fs from 'node:fs';
      const write = fs.write;
      fs.write = (fd, data, ...rest) => {
        if (!String(Buffer.from(data)).includes('AXIS')) return write(fd, data, ...rest);
        fs.writeSync(fd, data, 0, data.length >> 1);
        ${code}
      };`;
    const env = { NODE_OPTIONS: `--import ${pathToFileURL(tempFile('hook.mjs', hook)).href}` };
    const file = tempFile('old.cfg', 'old');
    const { child, ended } = spawnCli(['config', 'convert', EXAMPLE_PATH, file], { env });
    return { ...(await ended), signal: child.signalCode, content: readFileSync(file, 'utf8') };
  }

  test('after a kill in mid-save', async () => {
    expect(await convertAndMeet(`process.kill(process.pid, 'SIGKILL')`)).toMatchObject({
      signal: 'SIGKILL',
      content: 'old',
    });
  });

  test('when the disk is full', async () => {
    const result = await convertAndMeet(`rest.at(-1)(Object.assign(new Error(), { code: 'ENOSPC' }))`);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('the disk is full'), content: 'old' });
  });

  // A filling disk first takes part of a write without an error; so does a limit on file size.
  test('when only part of a write is taken', () => {
    const file = tempFile('old.cfg', 'old');
    const cli = [process.execPath, '--import', 'tsx', join(import.meta.dirname, 'main.ts')];
    const { status, signal } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 4; exec "$@"', 'sh', ...cli, 'config', 'convert', EXAMPLE_PATH, file],
      {
        env: { ...process.env, TSX_DISABLE_CACHE: '1', MOTION_UTILITY_HOME: tempFolder() },
      },
    );
    expect(['SIGXFSZ', 2]).toContain(signal ?? status);
    expect(readFileSync(file, 'utf8')).toBe('old');
  });

  test.skipIf(process.getuid?.() === 0)('in a read-only folder', async () => {
    const file = tempFile('old.cfg', 'old');
    chmodSync(join(file, '..'), 0o555);
    const { status } = await config('convert', EXAMPLE_PATH, file);
    chmodSync(join(file, '..'), 0o755);
    expect([status, readFileSync(file, 'utf8')]).toEqual([2, 'old']);
  });
});
