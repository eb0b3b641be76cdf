import type { KeyboardEvent } from 'react';
import { valuesOf } from '#app/formats/path/columns';
import { formatNumber } from '#app/numbers';
import { addRows, deleteSelection, selectRows } from './edits';
import { applies, isChoice, type Sheet } from './sheet';
import { redoEdit, select, undoEdit, useEditor, type Cell } from './store';

const PAGE_ROWS = 10;

type Key = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;
type Action = () => void;

/** Starts typing in the cursor's cell, over its value or with `text` in its place. */
export function startTyping({ axes, setup }: Sheet, text?: string): void {
  const { history, cursor } = useEditor.getState();
  const row = history.present[cursor.row];
  if (!row || isChoice(cursor.column) || !applies(row.cmd, cursor.column, setup)) return;
  useEditor.setState({ anchor: cursor, typed: text ?? formatNumber(valuesOf(row, axes)[cursor.column] ?? 0) });
}

function destination({ key, ctrlKey }: Key, { row, column }: Cell, { columns }: Sheet): Cell | undefined {
  const last = columns.length - 1;
  const cells: Partial<Record<string, Cell>> = {
    ArrowUp: { row: ctrlKey ? 0 : row - 1, column },
    ArrowDown: { row: ctrlKey ? Infinity : row + 1, column },
    PageUp: { row: row - PAGE_ROWS, column },
    PageDown: { row: row + PAGE_ROWS, column },
    Home: { row: ctrlKey ? 0 : row, column: 0 },
    End: { row: ctrlKey ? Infinity : row, column: last },
    // With Ctrl these two jog an axis.
    ArrowLeft: ctrlKey ? undefined : { row, column: Math.max(0, column - 1) },
    ArrowRight: ctrlKey ? undefined : { row, column: Math.min(last, column + 1) },
  };
  return cells[key];
}

/** The next cell of the row that can be typed in, or else the cursor's own. */
function nextField(step: number, sheet: Sheet): Cell {
  const { history, cursor } = useEditor.getState();
  const cmd = history.present[cursor.row]?.cmd ?? 0;
  for (let column = cursor.column + step; column >= 0 && column < sheet.columns.length; column += step) {
    if (applies(cmd, column, sheet.setup)) return { ...cursor, column };
  }
  return cursor;
}

function whileTyping({ key, shiftKey }: Key, sheet: Sheet): Action | undefined {
  const { row, column } = useEditor.getState().cursor;
  const step = shiftKey || key === 'ArrowUp' ? -1 : 1;
  if (key === 'Escape') return () => useEditor.setState({ typed: undefined });
  if (key === 'Tab') return () => select(nextField(step, sheet));
  if (key === 'Enter' || key === 'ArrowUp' || key === 'ArrowDown') return () => select({ row: row + step, column });
  return undefined;
}

function shortcut({ key, shiftKey }: Key, sheet: Sheet): Action | undefined {
  const actions: Partial<Record<string, Action>> = {
    z: shiftKey ? redoEdit : undoEdit,
    y: redoEdit,
    a: () => selectRows(Infinity, 0, sheet),
  };
  return actions[key.toLowerCase()];
}

/** What a key does in the table, if anything. `openChoice` drops down the list in the cursor's cell. */
export function actionFor(event: Key, sheet: Sheet, openChoice: Action): Action | undefined {
  const { typed, cursor, anchor } = useEditor.getState();
  const { key, shiftKey } = event;
  if (typed !== undefined) return whileTyping(event, sheet);
  if (event.altKey) return key === 'ArrowDown' ? openChoice : undefined;
  const cell = destination(event, cursor, sheet);
  if (cell) return () => select(cell, shiftKey ? anchor : cell);
  if (event.ctrlKey || event.metaKey) return shortcut(event, sheet);
  if (key === ' ' && shiftKey) return () => selectRows(anchor.row, cursor.row, sheet);
  if (key === 'Insert' && !shiftKey) return () => addRows(1, 'before', sheet);
  if (key === 'Delete' && !shiftKey) return () => deleteSelection(sheet);
  if (key !== 'Enter' && key !== 'F2' && key !== 'Backspace' && key.length > 1) return undefined;
  if (isChoice(cursor.column)) return openChoice;
  return () => startTyping(sheet, key === 'Backspace' ? '' : key.length === 1 ? key : undefined);
}
