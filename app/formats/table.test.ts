import { expect, test } from 'vitest';
import { cellNumber, readTable, writeCsv } from './table';

const SHAPE = { columns: ['X_Pos', 'Y_Pos', 'Slope'], aliases: { y: 'Y_Pos' }, maxRows: 3 };
const read = (text) => readTable(text, SHAPE).rows.map((row) => SHAPE.columns.map((name) => cellNumber(row, name)));

test.each([
  ['a header', 'X_Pos,Y_Pos,Slope\n0,1500,0.5\n7,-2,1'],
  ['no header', '0,1500,0.5\r\n7,-2,1\r\n'],
  ['an index', '1,0,1500,0.5\n2,7,-2,1'],
  ['a title and empty rows', 'Cam 3, line 2,,\n,,\nNo,x pos (mm),Y,SLOPE,Note\n1,0,1500,0.5,"a\nb"\n\n2,7,-2,1'],
  ['another order', 'Slope,Y_Pos,X_Pos\n0.5,1500,0\n1,-2,7'],
  ['units and a comment', 'X_Pos,Y_Pos,Slope\nmm,mm,-\n0,1500,0.5\n# slow\n7,-2,1'],
  ['a margin', ',,0,1500,0.5\n,,7,-2,1'],
  ['semicolons', 'X_Pos;Y_Pos;Slope\n0,0;1.500;0,5\n7,0;-2,0;1,0'],
  ['sep=', 'sep=|\n0|1500|0.5\n7|-2|1'],
  ['a pasted block', '0\t1,500\t0.5\n7\t−2\t1\n'],
  ['spaces', '0   1500 0.5\n7 -2   1'],
  ['grouped digits', '0,"1,500.00",0.5\n7,-2,1'],
])('reads a table with %s', (_, text) => {
  expect(read(text)).toEqual([
    [0, 1500, 0.5],
    [7, -2, 1],
  ]);
});

test.each([
  ['Title\n\nX_Pos,Y_Pos,Slope,Note\n0,0,0,"a\nb"\n1,1o,0', /unreadable.*"line":6,"name":"Y_Pos"/],
  ['0;1.500;0', /ambiguous/],
  ['0,"1,500",0', /ambiguous/],
  ['X_Pos,Y_Pos,Slope\n0,1,0,5', /tooWide.*"line":2/],
  ['X_Pos,Y_Pos,Slope\n0,,5', /number.empty/],
  ['0,0,0\n1,"1,1\n2,2,2', /table.quote.*"line":2/],
  ['0,0,0\nX_Pos,Y_Pos,Slope\n1,1,1', /aboveHeader/],
  ['X_Pos,Y_Pos,y\n1,1,1', /columnTwice/],
  ['X_Pos,Y_Pos\n1,1\nY_Pos,X_Pos\n2,3', /secondHeader/],
  ['0,0,0\n'.repeat(4), /tooLong/],
  ['No,X_Pos,Y_Pos,Slope\n1,0,0,0\n2,1,1,1\nTotal,1,1,1', /notIndexed.*"line":4/],
  ['0,0,0\n#REF!,1,1', /unreadable/],
  ['Dear all,\nhello', /notFound/],
])('refuses %j', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test('written text stays text, and numbers stay numbers', () => {
  const written = Buffer.from(writeCsv([['=1+1', '轴,1', -0.1]])).toString();
  expect(written).toBe('\ufeff"\'=1+1","轴,1",-0.1\r\n');
});
