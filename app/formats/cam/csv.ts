import { Problem, throwIfFault } from '../../message';
import { cellField, cellNumber, readTable, writeCsv, type TableShape } from '../table';
import { camFault, MAX_CAM_POINTS, type CamColumn, type CamTable } from './cam-table';

const COLUMNS = ['X_Pos', 'Y_Pos', 'Range', 'Slope'] as const;

const SHAPE: TableShape<CamColumn | 'ModuleRange'> = {
  columns: [...COLUMNS, 'ModuleRange'],
  aliases: { x: 'X_Pos', master: 'X_Pos', y: 'Y_Pos', slave: 'Y_Pos', pointRange: 'Range', pointSlope: 'Slope' },
  hasIndex: (rows) => rows.every(({ cells }) => cells.length > COLUMNS.length),
  maxRows: MAX_CAM_POINTS,
};

/** Reads a file's text or a pasted block. The period is the last X_Pos, unless a ModuleRange column gives it. */
export function readCamCsv(text: string): CamTable {
  const { columns, rows, hasHeader } = readTable(text, SHAPE);
  const absent = COLUMNS.find((column) => !columns.includes(column));
  if (absent) throw new Problem('camFile.noColumn', { column: absent });
  const periodRow = rows.find((row) => row.cells.ModuleRange !== undefined);
  if (periodRow && !hasHeader) {
    const text = periodRow.cells.ModuleRange ?? '';
    throw new Problem('table.tooWide', { line: periodRow.line, text, limit: COLUMNS.length });
  }
  const points = rows.map((row) => ({
    x: cellNumber(row, 'X_Pos'),
    y: cellNumber(row, 'Y_Pos'),
    range: cellNumber(row, 'Range'),
    slope: cellNumber(row, 'Slope'),
  }));
  const table = { moduleRange: periodRow ? cellNumber(periodRow, 'ModuleRange') : (points.at(-1)?.x ?? 0), points };
  throwIfFault(camFault(table, (index, column) => cellField(rows[index]?.line ?? 0, column)));
  return table;
}

export function writeCamCsv({ moduleRange, points }: CamTable): Uint8Array {
  const header = ['No', ...COLUMNS];
  const rows = points.map(({ x, y, range, slope }, index) => [index + 1, x, y, range, slope]);
  if (points.at(-1)?.x === moduleRange) return writeCsv([header, ...rows]);
  return writeCsv([[...header, 'ModuleRange'], ...rows.map((row, index) => [...row, index === 0 ? moduleRange : ''])]);
}
