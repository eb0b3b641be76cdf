import { message, Problem } from '../../message';
import { CENTER_COLUMNS, END_PATH, MAX_SEGMENTS, MoveMode, PATH_COMMANDS, type PathSegment } from '../../path/commands';
import { cellField, readTable, writeCsv, type SheetRow, type TableRow, type TableShape } from '../table';
import { excerpt } from '../text';
import type { PathFile } from './binary';
import { cellsOf, commandIn, modeIn, parseCell } from './cells';
import { centerColumn, columnUse, endColumn, FILE_AXES, pathColumns, segmentOf, withoutEnd } from './columns';

const ALL_AXES = Array.from({ length: FILE_AXES.max }, (_, axis) => axis);
const PLANE_AXES = ALL_AXES.slice(0, CENTER_COLUMNS);
const INDEX_HEADING = /^(#|index|idx|id|no\.?|nr\.?|n|row|line|step|序[号號])$/i;
const POINT_HEADING = /^(end|cent(er|re))[\s_]*(point)?[\s_]*\d+$/i;

/** With an index in front, the commands and modes are one cell further right. */
export function hasIndex(rows: readonly SheetRow[]): boolean {
  const most = (test: (cells: readonly string[]) => boolean) =>
    rows.filter(({ cells }) => test(cells)).length > rows.length / 2;
  const isName = (cell = '') => /[a-z]/i.test(cell) && commandIn(cell) !== undefined;
  if (rows.some(({ cells }) => isName(cells[0]))) return false;
  if (rows.some(({ cells }) => isName(cells[1]))) return true;
  const shifted = most((cells) => commandIn(cells[1]) !== undefined && modeIn(cells[2]) !== undefined);
  if (!shifted || !most((cells) => modeIn(cells[1]) !== undefined)) return shifted;
  // Both readings fit: Abs2DLine behind an index looks like a mode before a speed of 0 or 1.
  if (rows.length === 1) return (rows[0]?.cells.length ?? 0) % 2 === 0;
  return rows.every(({ cells }, index) => index === 0 || Number(cells[0]) > Number(rows[index - 1]?.cells[0]));
}

const SHAPE: TableShape<string> = {
  columns: pathColumns(FILE_AXES.max),
  aliases: {
    Command: 'Cmd',
    MoveCmd: 'Cmd',
    MoveMode: 'Mode',
    FH: 'vel_high',
    FL: 'vel_low',
    ...Object.fromEntries(PLANE_AXES.map((axis) => [`Centre${axis}`, centerColumn(axis)])),
    ...Object.fromEntries(ALL_AXES.map((axis) => [`End${axis}`, endColumn(axis)])),
  },
  hasIndex,
  maxRows: MAX_SEGMENTS + 1,
};

/** An empty cell is 0 only where the command can do without it: a point that is left out must not move an axis. */
function readRow({ line, cells, decimalMark }: TableRow<string>, axes: number): PathSegment {
  if (cells.Cmd === undefined) throw new Problem('pathFile.noCommand', { line });
  const cmd = parseCell(cells.Cmd, 0, decimalMark, cellField(line, 'Cmd'));
  if (cmd === END_PATH) return segmentOf([END_PATH]);
  const { name = '', kind } = PATH_COMMANDS[cmd] ?? {};
  const missing = (column: string) => new Problem('pathFile.missing', { field: cellField(line, column), name });
  const values = SHAPE.columns.map((column, at) => {
    const cell = cells[column];
    if (at === 0) return cmd;
    if (cell !== undefined) return parseCell(cell, at, decimalMark, cellField(line, column));
    if (columnUse(cmd, at) === 'needed') throw missing(column);
    return at === 1 ? MoveMode.NoBlending : 0;
  });
  if (kind === 'arc' || kind === 'helix') {
    for (const columnOf of [centerColumn, endColumn]) {
      const [first, second] = PLANE_AXES.map(columnOf).filter((column) => cells[column] === undefined);
      if (first && second) throw missing(first);
    }
  }
  return segmentOf(values.slice(0, values.length - FILE_AXES.max + axes));
}

export function readPathText(text: string): PathFile {
  const { columns, otherHeadings, rows } = readTable(text, SHAPE);
  const stray = otherHeadings.find((heading) => POINT_HEADING.test(heading));
  if (stray) throw new Problem('pathFile.strayColumn', { text: excerpt(stray) });
  if (rows.length > 0 && !columns.includes('Cmd')) throw new Problem('pathFile.noCommandColumn');
  // A row with hardly a number in it would otherwise pass for a title.
  const above = text.split('\n', (rows[0]?.line ?? 1) - 1);
  const skipped = above.findIndex((line) => commandIn(/^[\s\d",;]*(\w+)"?[,;\t]/.exec(line.slice(0, 80))?.[1]));
  if (skipped >= 0) throw new Problem('pathFile.incompleteRow', { line: skipped + 1 });

  const axes = Math.max(FILE_AXES.min, ALL_AXES.findLastIndex((axis) => columns.includes(endColumn(axis))) + 1);
  const segments = withoutEnd(
    rows.map((row) => readRow(row, axes)),
    (index) => new Problem('pathFile.earlyEndLine', { line: rows[index]?.line ?? 0 }),
  );
  if (segments.length > MAX_SEGMENTS) throw new Problem('pathFile.tooLong', { rows: rows.length, limit: MAX_SEGMENTS });
  const ignored = otherHeadings.filter((heading) => !INDEX_HEADING.test(heading));
  return {
    segments,
    axes,
    notes: ignored.map((heading) => message('pathFile.ignoredColumn', { text: excerpt(heading) })),
  };
}

export function writePathCsv(segments: readonly PathSegment[], axes: number): Uint8Array {
  return writeCsv([pathColumns(axes), ...segments.map((segment) => cellsOf(segment, axes))]);
}
