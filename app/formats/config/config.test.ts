import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PROPERTIES } from '../../card/properties';
import { SETTINGS } from '../../config/config';
import { EXAMPLE_TEXT } from '../../config/testing/example';
import { Problem } from '../../message';
import { damaged } from '../../testing/damaged';
import { hasShared, sharedPath } from '../../testing/shared';
import { readConfigFile, writeConfigFile } from './file';
import { lostInBin } from './bin';

const read = (text, encoding = 'utf8') => readConfigFile('a.CFG', Buffer.from(text, encoding));
const asText = (file) => Buffer.from(writeConfigFile('cfg', file).bytes).toString();
const axis0 = (lines) => read(`[AXIS 0 Config]\n${lines}\n`).config.axes[0];
const example = read(EXAMPLE_TEXT);

describe('.cfg', () => {
  test('is written back byte for byte', () => {
    expect(example.warnings).toEqual([]);
    expect(example.config.axes[1]).toMatchObject({ PlsOutMde: 4, SwMelValue: -10_000_000, CmpEnable: 2 });
    expect(asText(example)).toBe(EXAMPLE_TEXT);
  });

  test.each([
    ['lower case', EXAMPLE_TEXT.toLowerCase()],
    ['spaces and blank lines', EXAMPLE_TEXT.replaceAll('=', '\t = ').replaceAll('\r\n', ' \n\n ')],
    ['comments', `Line 3\n${EXAMPLE_TEXT.replaceAll('\r\n', ' ; a=1\n# b\n// c\n')}`],
    ['GBK comments', `; \xd6\xe1\n${EXAMPLE_TEXT}`, 'latin1'],
    ['UTF-16', `\ufeff${EXAMPLE_TEXT}`, 'utf16le'],
    ['no last line end', EXAMPLE_TEXT.trimEnd()],
  ])('with %s reads like a clean file', (_, text, encoding = 'utf8') => {
    expect(read(text, encoding)).toEqual(example);
  });

  test('keeps unknown keys and sections', () => {
    const text = 'Top=1\r\n[AXIS 0 Config]\r\nAcc=0.0000001\r\nconstructor=5\r\nSerial=007\r\n[Notes]\r\nBy=王; 2\r\n';
    expect(asText(read(text))).toBe(text);
    expect(read(text).warnings[0].params.keys).toContain('[Notes] By');
  });

  test('reads a decimal comma as meant, and an unsigned cam limit as signed', () => {
    expect(axis0('VelLow=1,5\nCamDOLoLimit=4294967295')).toEqual({ VelLow: 1.5, CamDOLoLimit: -1 });
  });

  test.each([
    ['VelLow=1,500', /ambiguous.*"line":2/],
    ['VelLow=12abc', /unreadable.*"line":2/],
    ['VelLow=', /number.empty/],
    ['PlsPerUnit=1.5', /wholeRange/],
    ['SwPelValue=3000000000', /wholeRange/],
    ['Acc=1\nACC=2', /keyTwice.*"line":3,"earlier":2/],
    ['Acc 1', /badLine/],
    ['[AXIS 64 Config]', /wholeRange/],
    [';'.repeat(2 ** 20), /tooLarge/],
  ])('refuses case %#', (lines, cause) => {
    expect(() => axis0(lines)).toThrow(cause);
  });

  test('refuses another program’s file', () => {
    expect(() => read('[boot]\nshell=explorer.exe\n')).toThrow('notAConfig');
  });

  test('flags a file that is cut short, or skips an axis', () => {
    const cut = EXAMPLE_TEXT.slice(0, EXAMPLE_TEXT.lastIndexOf('\nVelHigh=16') + 11);
    expect(read(cut).warnings).toMatchObject([
      { key: 'config.cutValue', params: { text: 'VelHigh=16' } },
      { key: 'config.cutShort', params: { axis: 3, keys: 6, usual: 123 } },
    ]);
    expect(read('[AXIS 0 Config]\nPlsPerUnit=1\nMaxAcc=50').warnings).toEqual([
      { key: 'config.cutValue', params: { line: 3, text: 'MaxAcc=50' } },
    ]);
    expect(read(EXAMPLE_TEXT.trimEnd()).warnings).toEqual([]);
    expect(read('[AXIS 1 Config]\nAcc=1').warnings).toEqual([{ key: 'config.axisGaps', params: { axes: '0' } }]);
  });

  test('keeps every digit of any value', () => {
    const values = fc.double({ min: -1e25, max: 1e25, noNaN: true }).filter((value) => Math.abs(value) > 1e-12);
    fc.assert(
      fc.property(values, (Acc) => {
        expect(read(asText({ config: { device: {}, axes: [{ Acc }] } })).config.axes).toEqual([{ Acc }]);
      }),
      { seed: 1 },
    );
  });
});

describe('.bin', () => {
  const write = (layout, config = example.config) => Buffer.from(writeConfigFile('bin', { config }, layout).bytes);

  test.each([
    ['2012', 1128, 8 + 280, 59],
    ['2014', 3536, 16 + 440, 59 + 38],
  ])('of %s has its size and offsets, and gives back all that it holds', (layout, size, axis1, fields) => {
    const bytes = write(layout);
    expect(bytes.length).toBe(size);
    expect([bytes.readDoubleLE(axis1 + 40), bytes.readUInt32LE(axis1 + 84), bytes.readInt32LE(axis1 + 144)]).toEqual([
      20_000, 4, -10_000_000,
    ]);
    const { axes } = readConfigFile('a.bin', bytes).config;
    expect(example.config.axes).toMatchObject(axes);
    expect(Object.keys(axes[0])).toHaveLength(fields);
  });

  test('names the changed settings that a layout cannot hold', () => {
    const axis = { PlsPerUnit: 100, HomeOffsetVel: 80, OrgReact: 0, PelLogic: 2, JogAcc: 7, Mine: 3 };
    const lost = (layout) => lostInBin({ device: { EmgLogic: 1 }, axes: [axis] }, layout).map(({ key }) => key);
    expect(lost('2012')).toEqual(['EmgLogic', 'OrgReact', 'JogAcc', 'Mine']);
    expect(lost('2014')).toEqual(['JogAcc', 'Mine']);
  });

  test.each([
    ['binSize', write('2012').subarray(0, 1127)],
    ['binSize', write('2012').subarray(0, 848)],
    ['binNoAxes', Buffer.alloc(3536)],
    ['binForeign', Buffer.alloc(1128, 'text')],
  ])('is refused with %s', (cause, bytes) => {
    expect(() => readConfigFile('a.bin', bytes)).toThrow(cause);
  });

  test('of 2014 refuses a ninth axis', () => {
    expect(() => write('2014', { device: {}, axes: Array(9).fill({ Acc: 1 }) })).toThrow('binTooManyAxes');
  });
});

test.each(['cfg', 'bin'])('a damaged .%s is refused with a cause, or read and written without loss', (format) => {
  const small = { config: { ...example.config, axes: example.config.axes.slice(0, 2) } };
  fc.assert(
    fc.property(damaged(writeConfigFile(format, small).bytes), (bytes) => {
      let file;
      try {
        file = readConfigFile(`a.${format}`, bytes);
      } catch (error) {
        return error instanceof Problem;
      }
      const again = readConfigFile(`a.${format}`, writeConfigFile(format, file).bytes);
      expect(asText(again)).toBe(asText(file));
      return true;
    }),
    { seed: 2, numRuns: 300 },
  );
});

describe.skipIf(!hasShared)('against real files and the vendor’s tables', () => {
  test('every sample converts to itself', () => {
    const names = readdirSync(sharedPath('samples')).filter((name) => name.endsWith('.cfg'));
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const text = readFileSync(sharedPath('samples', name), 'latin1');
      expect(read(text).warnings).toEqual([]);
      expect(asText(read(text))).toBe(text.replaceAll(/\r?\n/g, '\r\n'));
    }
  });

  test('keys, IDs and offsets are the documented ones', () => {
    const text = readFileSync(sharedPath('formats.md'), 'utf8');
    const property = (key) =>
      PROPERTIES[SETTINGS.axis.get({ PlsInLgc: 'PlsInLogic', LatchEnable: 'LatchEn' }[key] ?? key)];
    const keys = [...text.matchAll(/^\| \d+ \| `(\w+)` \| (\w+_\w+) \| (\d+)/gm)];
    expect([...SETTINGS.axis].slice(0, 120).map(([key, name]) => [key, name, `${PROPERTIES[name].id}`])).toEqual(
      keys.map((match) => match.slice(1)),
    );
    const struct = [...text.matchAll(/^\| (\d+) \| \d \| (\w+) \| \w+ \| (\d+)?/gm)];
    expect(struct.map((match) => property(match[2]).bin2012)).toEqual(struct.map((match) => Number(match[1])));
    const added = [...text.match(/added fields.*?Offsets/)[0].matchAll(/(\d+) ([A-Z]\w+)/g)];
    const offsets = [
      ...struct.filter((match) => match[3]).map((match) => [match[3], match[2]]),
      ...added.map((match) => match.slice(1)),
    ];
    expect(offsets.map(([, key]) => property(key).bin2014)).toEqual(offsets.map(([offset]) => Number(offset)));
  });
});
