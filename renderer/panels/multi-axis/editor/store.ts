import { create } from 'zustand';
import { FILE_AXES, pathColumns, segmentOf, valuesOf } from '#app/formats/path/columns';
import { message, Problem } from '#app/message';
import { parseNumber } from '#app/numbers';
import { MAX_SEGMENTS, type PathSegment } from '#app/path/commands';
import { record, redo, startHistory, undo, type History } from '../../../state/history';

export type Rows = readonly PathSegment[];

/** `column` is a place in `pathColumns`. */
export interface Cell {
  row: number;
  column: number;
}

interface Editor {
  history: History<Rows>;
  /** The rows as they were last opened or saved. */
  saved: Rows;
  /** Of that file. */
  name?: string;
  /** What new rows are while no row says. */
  absolute: boolean;
  /** The selection is the block between these two. */
  anchor: Cell;
  cursor: Cell;
  /** The text in the cursor's cell, while it is being typed. */
  typed?: string;
}

const FIRST_CELL: Cell = { row: 0, column: 0 };
const NO_ROWS: Rows = [];
const COLUMNS = pathColumns(FILE_AXES.max);

export const useEditor = create<Editor>(() => ({
  history: startHistory(NO_ROWS),
  saved: NO_ROWS,
  absolute: false,
  anchor: FIRST_CELL,
  cursor: FIRST_CELL,
}));

export const useRows = (): Rows => useEditor(({ history }) => history.present);

export const isUnsaved = ({ history: { present }, saved, typed }: Editor): boolean =>
  present.length > 0 && (present !== saved || typed !== undefined);

export function blockOf({ anchor, cursor }: Pick<Editor, 'anchor' | 'cursor'>) {
  return {
    top: Math.min(anchor.row, cursor.row),
    bottom: Math.max(anchor.row, cursor.row),
    left: Math.min(anchor.column, cursor.column),
    right: Math.max(anchor.column, cursor.column),
  };
}

function show(history: History<Rows>, { anchor, cursor }: Pick<Editor, 'anchor' | 'cursor'>): void {
  const within = ({ row, column }: Cell) => ({ row: Math.max(0, Math.min(row, history.present.length - 1)), column });
  useEditor.setState({ history, anchor: within(anchor), cursor: within(cursor), typed: undefined });
}

export function startOver(rows: Rows, name?: string): void {
  useEditor.setState({ saved: rows, name });
  show(startHistory(rows), { anchor: FIRST_CELL, cursor: FIRST_CELL });
}

/** One step that can be undone. */
export function setRows(rows: Rows): void {
  if (rows.length > MAX_SEGMENTS) throw new Problem('pathFile.tooLong', { rows: rows.length, limit: MAX_SEGMENTS });
  const editor = useEditor.getState();
  show(record(editor.history, rows), editor);
}

export function withValue(row: PathSegment, column: number, value: number): PathSegment {
  const values = valuesOf(row, FILE_AXES.max);
  return values[column] === value ? row : segmentOf(values.with(column, value));
}

export function setCell({ row, column }: Cell, value: number): void {
  const rows = useEditor.getState().history.present;
  const before = rows[row];
  const after = before && withValue(before, column, value);
  setRows(after && after !== before ? rows.with(row, after) : rows);
}

/** The rows with whatever is being typed. If that is no number it throws, so nothing acts on the cell's old value. */
export function committedRows(): Rows {
  const { typed, cursor } = useEditor.getState();
  if (typed !== undefined) {
    const field = message('pathFile.rowField', { row: cursor.row + 1, name: COLUMNS[cursor.column] ?? '' });
    setCell(cursor, parseNumber(typed, field));
  }
  return useEditor.getState().history.present;
}

export function select(cursor: Cell, anchor = cursor): void {
  committedRows();
  show(useEditor.getState().history, { anchor, cursor });
}

/** Puts the cursor on the first row that changed, which may be far out of sight. */
function travel(step: typeof undo): void {
  const { history, cursor } = useEditor.getState();
  const next = step(history);
  if (next === history) return;
  const changed = next.present.findIndex((row, index) => row !== history.present[index]);
  const cell = { row: changed < 0 ? next.present.length : changed, column: cursor.column };
  show(next, { anchor: cell, cursor: cell });
}

export const undoEdit = (): void => travel(undo);
export const redoEdit = (): void => travel(redo);
