import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkPath } from '#app/path/check';
import { previewPath } from '#app/path/preview';
import { setupOf } from '#app/path/testing/paths';
import { tempFolder } from '#app/testing/temp-folder';
import { runCli } from './testing/cli';

const ROOT = join(import.meta.dirname, '../..');
const SQUARE = join(ROOT, 'app/formats/path/testing/square.bin');
const EXAMPLES = join(ROOT, 'examples/paths');
const shown = async (file) => JSON.parse((await runCli(['path', 'show', file, '--json'])).stdout);

describe('path', () => {
  it('shows raw numbers without the EndPath, or a table', async () => {
    const { segments } = await shown(SQUARE);
    expect(segments).toHaveLength(4);
    expect(segments[3]).toEqual({
      cmd: 2,
      mode: 1,
      velHigh: 8000,
      velLow: 2000,
      center: [0, 0, 0],
      end: [0, -500, 0, 0],
    });
    expect((await runCli(['path', 'show', SQUARE])).stdout).toMatch(/4 +Rel2DLine +No Blending +8000/);
  });

  it('converts to CSV and back to the same bytes', async () => {
    const [csv, bin] = [join(tempFolder(), '測試 é.CSV'), join(tempFolder(), 'back.Bin')];
    await runCli(['path', 'convert', SQUARE, csv]);
    await runCli(['path', 'convert', csv, bin]);
    expect(readFileSync(bin)).toEqual(readFileSync(SQUARE));
  });

  it.each([
    [[], 80],
    [['--axes', '6'], 96],
  ])('with %j writes a two-axis table as records of %i bytes', async (options, bytes) => {
    const [csv, bin] = [join(tempFolder(), 'a.csv'), join(tempFolder(), 'a.bin')];
    writeFileSync(csv, '2,1,8000,2000,0,0,0,5,5');
    await runCli(['path', 'convert', csv, bin, ...options]);
    expect(statSync(bin).size).toBe(8 + 2 * bytes);
  });

  it('names the faulty line and leaves the output as it was', async () => {
    const [csv, bin] = [join(tempFolder(), 'a.csv'), join(tempFolder(), 'a.bin')];
    writeFileSync(csv, '2,1,8000,2000,0,0,0,5,5\n2,1,8000,2000,0,0,0,5,five');
    writeFileSync(bin, 'old');
    expect(await runCli(['path', 'convert', csv, bin])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Line 2'),
    });
    expect(readFileSync(bin, 'utf8')).toBe('old');
  });
});

it.each(readdirSync(EXAMPLES))('the example %s has no fault, and ends where it began', async (name) => {
  const { segments } = await shown(join(EXAMPLES, name));
  expect(checkPath(segments, setupOf(3))).toEqual([]);
  expect(previewPath(segments, setupOf(3)).end).toEqual([0, 0, 0]);
});
