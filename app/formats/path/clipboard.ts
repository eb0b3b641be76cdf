import { Problem } from '../../message';
import { END_PATH, MAX_SEGMENTS, PATH_COMMANDS, type PathSegment } from '../../path/commands';
import { cellField, readSheet, type SheetRow } from '../table';
import { looksLikeNumber } from '../table-numbers';
import { excerpt } from '../text';
import { cellsOf, commandIn, modeIn, parseCell } from './cells';
import { columnUse, fitToAxes, pathColumns, segmentOf, valuesOf } from './columns';
import { hasIndex, readPathText } from './csv';
import { MAX_PATH_BYTES } from './file';

/** Rows as tab-separated text: whole, or from `firstColumn` to `lastColumn` of `pathColumns`. */
export function copyCells(
  segments: readonly PathSegment[],
  axes: number,
  firstColumn = 0,
  lastColumn = Infinity,
): string {
  const line = (segment: PathSegment) =>
    cellsOf(segment, axes)
      .slice(firstColumn, lastColumn + 1)
      .join('\t');
  return segments.map((segment) => `${line(segment)}\n`).join('');
}

interface PasteTarget {
  readonly row: number;
  /** A place in `pathColumns`. */
  readonly column: number;
  readonly axes: number;
  /** What a row that the paste has to add holds in the columns that it does not cover. */
  readonly newRow: PathSegment;
}

const isValue = (cell: string) =>
  cell === '' || looksLikeNumber(cell) || commandIn(cell) !== undefined || modeIn(cell) !== undefined;

/** A table with its header, title or index, or the text of a CSV file, as opposed to a bare block of cells. */
function isWholeTable(rows: readonly SheetRow[], column: number): boolean {
  const words = (rows[0]?.cells ?? []).filter((cell) => !isValue(cell));
  const wide = rows.some(({ cells }) => cells.length > 7 || (cells[0] ?? '').split(/[,;]/, 8).length > 7);
  if (words.length >= 2 || (wide && words.length > 0)) return true;
  return wide && column === 0 && (hasIndex(rows) || commandIn(rows.at(-1)?.cells[0]) === END_PATH);
}

/** A row that brings its command is held to a file's rule: no empty cell may take on the old row's number. */
function clearBlanks(values: number[], { line, cells }: SheetRow, covered: readonly string[]): void {
  const [cmd = 0] = values;
  for (const [column, heading] of covered.entries()) {
    if (cells[column]) continue;
    if (columnUse(cmd, column) === 'needed') {
      throw new Problem('pathFile.missing', { field: cellField(line, heading), name: PATH_COMMANDS[cmd]?.name ?? cmd });
    }
    if (column >= 2) values[column] = 0;
  }
}

/** The path after a paste, which overwrites from the target cell on and adds rows as needed. All of it, or a Problem. */
export function pasteCells(segments: readonly PathSegment[], text: string, target: PasteTarget): PathSegment[] {
  if (text.length > MAX_PATH_BYTES) throw new Problem('file.tooLarge', { size: text.length, limit: MAX_PATH_BYTES });
  const { rows, decimalMark } = readSheet(text, '\t');
  const result = [...segments];
  const put = (offset: number, segment: PathSegment) => {
    const row = target.row + offset;
    if (row >= MAX_SEGMENTS) throw new Problem('pathFile.tooLong', { rows: row + 1, limit: MAX_SEGMENTS });
    while (result.length < row) result.push(target.newRow);
    result[row] = segment;
  };
  if (isWholeTable(rows, target.column)) {
    for (const [offset, segment] of fitToAxes(readPathText(text).segments, target.axes).entries()) put(offset, segment);
    return result;
  }
  const columns = pathColumns(target.axes);
  const lines = text.split(/\r\n?|\n/);
  for (const [index, { line, cells }] of rows.entries()) {
    // An empty line keeps a block of cells in step with the rows it lands on. Between whole rows it means nothing.
    const offset = target.column === 0 && cells.length > 2 ? index : line - 1;
    const values = valuesOf(result[target.row + offset] ?? target.newRow, target.axes);
    for (const [at, cell] of cells.entries()) {
      const column = target.column + at;
      const name = columns[column];
      if (name === undefined && (cell === '' || cell === '0')) continue;
      if (name === undefined) throw new Problem('pathFile.pasteTooWide', { line, text: excerpt(cell) });
      if (cell !== '') values[column] = parseCell(cell, column, decimalMark, cellField(line, name));
    }
    if (target.column === 0 && cells[0]) {
      clearBlanks(values, { line, cells }, columns.slice(0, lines[line - 1]?.split('\t').length));
    }
    put(offset, segmentOf(values));
  }
  return result;
}
