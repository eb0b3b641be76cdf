import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Problem } from '../../message';
import { damaged } from '../../testing/damaged';
import { readCamFile, writeCamFile } from './file';
import { EXAMPLE_CAM } from './testing/example';

const CSV = 'No,X_Pos,Y_Pos,Range,Slope\r\n1,0,0,500,0\r\n2,4000,3000,1000,0.5\r\n3,10000,0,500,0\r\n';
// The file that the vendor's virtual card loaded.
const BIN = Buffer.from(
  'AwAAABAnAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAf0AAAAAAAAAAAAAAAAAAQK9AAAAAAABwp0AAAAAAAECPQAAAAAAAAOA/AAAAAACIw0AAAAAAAAAAAAAAAAAAQH9AAAAAAAAAAAA=',
  'base64',
);

const readCsv = (text) => readCamFile('a.CSV', Buffer.from(text));

test('.bin is read, padded or not, and written byte for byte', () => {
  expect(readCamFile('a.bin', BIN)).toEqual({ table: EXAMPLE_CAM, warnings: [] });
  expect(readCamFile('a.bin', Buffer.concat([BIN], 4104)).table).toEqual(EXAMPLE_CAM);
  expect(Buffer.from(writeCamFile('bin', EXAMPLE_CAM))).toEqual(BIN);
});

test('.csv has the editor’s columns', () => {
  expect(Buffer.from(writeCamFile('csv', EXAMPLE_CAM)).toString()).toBe(CSV);
});

test.each([
  CSV,
  CSV.replaceAll(',', ';').replace('0.5', '0,5'),
  CSV.slice(CSV.indexOf('\n')),
  'Knife\n\n0\t0\t500\t0\n4000\t3000\t1000\t0.5\n10000\t0\t500\t0',
])('reads %j', (text) => {
  expect(readCsv(text).table).toEqual(EXAMPLE_CAM);
});

test('a period beyond the last point survives .csv, with a warning', () => {
  const table = { ...EXAMPLE_CAM, moduleRange: 20_000 };
  expect(readCamFile('a.csv', writeCamFile('csv', table))).toMatchObject({
    table,
    warnings: [{ key: 'camFile.openEnds' }],
  });
});

test.each([
  [CSV.replace('4000', '10000'), /notRising.*"line":4/],
  [CSV.replace('0.5', '10.5'), /number.range.*"line":3,"name":"Slope"/],
  [CSV.replace('0.5', '0,5'), /tooWide.*"line":3/],
  ['0,0,500,0\n4000,3000,1000,0,5\n10000,0,500,0', /tooWide.*"line":2/],
  ['X_Pos,Y_Pos\n0,0\n8,0', /noColumn/],
  ['0,0,500,0', /camFile.count/],
  ['0,0,500,0\n'.repeat(129), /tooLong/],
])('refuses case %#', (text, cause) => {
  expect(() => readCsv(text)).toThrow(cause);
});

test('a .bin that is cut short is refused', () => {
  expect(() => readCamFile('a.bin', BIN.subarray(0, 72))).toThrow('camFile.size');
});

test.each(['csv', 'bin'])('a damaged .%s is refused with a cause, or converts without loss', (format) => {
  fc.assert(
    fc.property(damaged(writeCamFile(format, EXAMPLE_CAM)), (bytes) => {
      let table;
      try {
        ({ table } = readCamFile(`a.${format}`, bytes));
      } catch (error) {
        return error instanceof Problem;
      }
      expect(JSON.stringify(readCamFile('a.csv', writeCamFile('csv', table)).table)).toBe(JSON.stringify(table));
      return true;
    }),
    { seed: 3, numRuns: 500 },
  );
});
