import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { translate } from '#locales/translate';
import { Problem } from '../../message';
import { hasShared, sharedPath } from '../../testing/shared';
import { copyCells, pasteCells } from './clipboard';
import { readPathFile, writePathFile } from './file';

const SQUARE_BIN = new Uint8Array(readFileSync(join(import.meta.dirname, 'testing/square.bin')));
const line = (x, y) => ({ cmd: 2, mode: 1, velHigh: 8000, velLow: 2000, center: [0, 0, 0], end: [x, y, 0, 0] });
const SQUARE = [line(1000, 0), line(0, 1000), line(-1000, 0), line(0, -500)];
const HEADER = 'Cmd,Mode,vel_high,vel_low,Center0,Center1,Center2,EndPoint0,EndPoint1,EndPoint2,EndPoint3';
const ROW = '2,1,8000,2000,0,0,0,1.5,-2,0,0';
const readCsv = (text, encoding: BufferEncoding = 'utf8') => readPathFile('a.csv', Buffer.from(text, encoding));

function refusal(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return translate('en', error.detail);
  }
  return '';
}

function patched(offset, ...values) {
  const bytes = SQUARE_BIN.slice();
  bytes.set(values, offset);
  return bytes;
}

describe('.bin', () => {
  test('reads and writes the file that the vendor’s driver ran, byte for byte', () => {
    expect(readPathFile('SQUARE.BIN', SQUARE_BIN)).toEqual({ segments: SQUARE, axes: 4, notes: [] });
    expect(writePathFile('a.bin', SQUARE, 4)).toEqual(SQUARE_BIN);
  });

  test('has records of 96 bytes for 6 axes', () => {
    const bytes = Buffer.from(writePathFile('a.bin', [{ ...line(0, 0), cmd: 20, end: [1, 2, 3, 4, 5, 6] }], 6));
    expect([bytes.length, bytes[8], bytes.readDoubleLE(8 + 88)]).toEqual([8 + 2 * 96, 20, 6]);
  });

  test('ignores padding, and rubbish in unused columns', () => {
    expect(readPathFile('a.bin', patched(10, 0xcc, 0xcc)).segments).toEqual(SQUARE);
    expect(readPathFile('a.bin', patched(8 + 30, 0xff, 0xff)).segments).toEqual(SQUARE);
  });

  test.each([
    [0, 1],
    [1, 0],
  ])('in the newer layout, mode %i is our %i', (stored, mode) => {
    const bytes = Buffer.alloc(8 + 2 * 128);
    bytes.set([1, 0, 0, 0, 0, 0, 0, 0, 5, 0, 0, 0, stored]);
    for (let column = 1; column < 16; column++) bytes.writeDoubleLE(column, 8 + 8 * column);
    expect(readPathFile('a.bin', bytes).segments).toEqual([
      { cmd: 5, mode, velHigh: 1, velLow: 2, center: [5, 6, 7], end: [8, 9, 10, 0] },
    ]);
  });

  test.skipIf(!hasShared)('reads a real file of the newer layout', () => {
    const { segments } = readPathFile('a.bin', readFileSync(sharedPath('samples/path-cm2-2lines.bin')));
    expect(segments).toEqual(Array(2).fill({ ...line(10_000, 10_000), velLow: 1000 }));
  });

  test.each([
    [SQUARE_BIN.slice(0, 400), '400 bytes'],
    [SQUARE_BIN.slice(0, 3), '3 bytes'],
    [patched(0, 0xff, 0xff, 0xff, 0xff), '4294967295 rows'],
    [patched(88, 30), 'Row 2, Cmd is 30'],
    [patched(88, 0), 'Row 2 is EndPath'],
    [patched(328, 2), 'does not close with EndPath'],
    [patched(8 + 54, 0xff, 0xff), 'Row 1, EndPoint0 is not a number'],
    [new Uint8Array(9e6), 'the limit'],
  ])('refuses damaged file %#', (bytes, text) => {
    expect(refusal(() => readPathFile('a.bin', bytes))).toContain(text);
  });

  test('will not drop an axis that a row moves', () => {
    expect(refusal(() => writePathFile('a.bin', [line(1, 1), { ...line(1, 1), cmd: 20 }], 4))).toContain('Row 2');
  });
});

describe('.csv', () => {
  test('is written with the editor’s columns', () => {
    expect(Buffer.from(writePathFile('a.CSV', [line(1.5, -2)], 4)).toString()).toBe(
      `${HEADER}\r\nRel2DLine,No Blending,8000,2000,0,0,0,1.5,-2,0,0\r\n`,
    );
  });

  test.each([
    ['no header', ROW],
    ['an index', `1,${ROW}`],
    ['an index and a header', `No.,${HEADER}\n1,${ROW}`],
    ['names', 'rel2dline,no blending,8000,2000,,,,1.5,-2,0,0'],
    ['a title and empty rows', `My path,,,\n\n${HEADER}\n,,,,\n${ROW}\n\n`],
    ['semicolons', `${HEADER}\n${ROW}`.replaceAll(',', ';').replace('1.5', '1,5')],
    ['its EndPath', `${ROW}\n0,0,0,0,0,0,0,0,0,0,0`],
    ['columns in another order', 'End1,End0,End3,FL,FH,Mode,Cmd\n-2,1.5,0,2000,8000,1,2'],
  ])('is read with %s', (_name, text) => {
    expect(readCsv(text)).toEqual({ segments: [line(1.5, -2)], axes: 4, notes: [] });
  });

  test('is read as UTF-16', () => {
    expect(readCsv(`\ufeff路徑\r\n${ROW}`.replaceAll(',', '\t'), 'utf16le').segments).toEqual([line(1.5, -2)]);
  });

  test('does not take commands that count up for an index', () => {
    const { segments } = readCsv('1,1,8000,2000,0,0,0,5,5,0,0\n2,1,8000,2000,0,0,0,6,6,0,0');
    expect(segments.map(({ cmd }) => cmd)).toEqual([1, 2]);
  });

  test('says which columns it left out', () => {
    expect(readCsv(`${HEADER},Remark\n${ROW},hello`).notes).toMatchObject([{ params: { text: 'Remark' } }]);
  });

  test.each([
    [`${HEADER}\n${ROW}\nJump,1,1,1,0,0,0,1,1`, 'Line 3, Cmd: “Jump”'],
    [`${HEADER}\n${ROW.slice(1)}`, 'Line 2, Cmd is empty'],
    [`${HEADER}\n2,7,1,1,0,0,0,1,1`, 'Line 2, Mode: “7”'],
    [`${HEADER}\n\n2,1,fast,1,0,0,0,1,1`, 'Line 3, vel_high: “fast”'],
    [`${HEADER}\n1,1,8000,2000,0,0,0,5`, 'Line 2, EndPoint1 is empty'],
    [`${HEADER}\n5,1,8000,2000,,,,5,5`, 'Line 2, Center0 is empty'],
    [`${HEADER}\n20,1,8000,2000,0,0,0,1,2,3,4`, 'Line 2, EndPoint4 is empty'],
    [`${HEADER}\nEndPath\n${ROW}`, 'Line 2 is EndPath'],
    [`GPDELAY,,500\n${ROW}`, 'Line 1'],
    [`${HEADER},Center3\n${ROW},1`, 'Center3'],
    [`${ROW}\n`.repeat(10_001), '10001 rows'],
  ])('refuses faulty file %#', (text, cause) => {
    expect(refusal(() => readCsv(text))).toContain(cause);
  });
});

describe('the clipboard', () => {
  const paste = (text, row, column) => pasteCells(SQUARE, text, { row, column, axes: 4, newRow: line(0, 0) });

  test('carries whole rows out and back', () => {
    expect(copyCells(SQUARE.slice(0, 1), 4)).toBe('Rel2DLine\tNo Blending\t8000\t2000\t0\t0\t0\t1000\t0\t0\t0\n');
    expect(paste(copyCells(SQUARE, 4), 4, 0)).toEqual([...SQUARE, ...SQUARE]);
  });

  test('lays a block over the cells from the target on', () => {
    expect(copyCells(SQUARE.slice(2), 4, 7, 8)).toBe('-1000\t0\n0\t-500\n');
    expect(paste('1,5\t2\r\n\r\n\t4\r\n', 2, 7)).toEqual([SQUARE[0], SQUARE[1], line(1.5, 2), SQUARE[3], line(0, 4)]);
  });

  test.each([`${HEADER}\n${ROW}`, `${HEADER}\n${ROW}`.replaceAll(',', '\t'), `1,${ROW}`.replaceAll(',', '\t'), ROW])(
    'takes whole table %#',
    (text) => {
      expect(paste(text, 1, 0)).toEqual(SQUARE.with(1, line(1.5, -2)));
    },
  );

  test('a row with its command keeps nothing of the old row in its empty cells', () => {
    expect(refusal(() => paste('Rel2DLine\t1\t8000\t2000\t\t\t\t5\t\t\t\r\n', 1, 0))).toContain(
      'Line 1, EndPoint1 is empty',
    );
    expect(paste('Rel2DArcCW\t1\t8000\t2000\t5\t0\t\t10\t\t\t\n', 1, 0)[1].end).toEqual([10, 0, 0, 0]);
    expect(paste('Rel2DDirect\t1\t8000\n', 1, 0)[1]).toEqual({ ...SQUARE[1], cmd: 12 });
  });

  test('refuses what does not fit', () => {
    expect(refusal(() => paste('1\t2\n3\tx', 0, 7))).toContain('Line 2, EndPoint1');
    expect(refusal(() => paste('1\t2', 0, 10))).toContain('beyond the last column');
    expect(refusal(() => paste('1\n'.repeat(10_000), 1, 7))).toContain('10001 rows');
  });
});

describe('fuzzing', () => {
  const value = fc.oneof(
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
    fc.constant(1.234),
  );
  const values = (length) => fc.array(value, { minLength: length, maxLength: length });
  const anyFile = fc.integer({ min: 6, max: 8 }).chain((axes) => {
    const cmd = fc.integer({ min: 1, max: 29 });
    const segment = fc.record({
      cmd,
      mode: fc.nat(1),
      velHigh: value,
      velLow: value,
      center: values(3),
      end: values(axes),
    });
    return fc.record({ segments: fc.array(segment, { minLength: 1 }), axes: fc.constant(axes) });
  });

  test.each(['a.bin', 'a.csv'])('%s keeps every digit', (name) => {
    const property = fc.property(anyFile, ({ segments, axes }) => {
      expect(readPathFile(name, writePathFile(name, segments, axes))).toEqual({ segments, axes, notes: [] });
    });
    fc.assert(property, { seed: 1 });
  });

  test('a .csv reads the same under a title', () => {
    const property = fc.property(anyFile, ({ segments, axes }) => {
      const text = Buffer.from(writePathFile('a.csv', segments, axes)).toString();
      expect(readCsv(`Title\n${text}`)).toEqual(readCsv(text));
    });
    fc.assert(property, { seed: 3 });
  });

  test.each(['a.bin', 'a.csv'])('a damaged %s is refused with a cause, or read as finite numbers', (name) => {
    const edits = fc.array(fc.tuple(fc.nat(407), fc.nat(255)), { maxLength: 6 });
    const property = fc.property(edits, fc.option(fc.nat(407), { freq: 2 }), (changes, cut) => {
      const bytes = writePathFile(name, SQUARE, 4).slice(0, cut ?? undefined);
      for (const [at, byte] of changes) bytes[at] = byte;
      let numbers = [];
      const cause = refusal(() => (numbers = readPathFile(name, bytes).segments.flatMap(Object.values).flat()));
      expect(cause !== '' || (numbers.length > 0 && numbers.every(Number.isFinite))).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});
