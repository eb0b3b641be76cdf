import { commandIn, modeIn } from '#app/formats/path/cells';
import { copyCells, pasteCells } from '#app/formats/path/clipboard';
import { looksLikeNumber } from '#app/formats/table-numbers';
import { message } from '#app/message';
import { rowAfter, withOrigin } from '#app/path/edit';
import { notify } from '../../../state/notices';
import { applies, isChoice, type Sheet } from './sheet';
import { blockOf, committedRows, select, setRows, useEditor, withValue } from './store';

// Each of these is one step of the history, or throws a Problem and changes nothing.

const block = () => blockOf(useEditor.getState());

export function selectRows(from: number, to: number, { columns }: Sheet): void {
  select({ row: to, column: 0 }, { row: from, column: columns.length - 1 });
}

function areWholeRows({ columns }: Sheet): boolean {
  const { left, right } = block();
  return left === 0 && right >= columns.length - 1;
}

export function addRows(count: number, where: 'before' | 'after', { absolute, setup }: Sheet): void {
  const rows = committedRows();
  const at = Math.min(rows.length, where === 'before' ? block().top : block().bottom + 1);
  const above = rows.slice(0, at);
  const row = rowAfter(above, absolute, setup);
  setRows([...above, ...Array.from({ length: count }, () => ({ ...row })), ...rows.slice(at)]);
  select({ row: at, column: useEditor.getState().cursor.column });
}

export function deleteRows(): void {
  const { top, bottom } = block();
  const { history, cursor } = useEditor.getState();
  setRows(history.present.toSpliced(top, bottom - top + 1));
  select({ row: top, column: cursor.column });
}

/** Whole rows go. In a block of cells, the numbers become 0. */
export function deleteSelection(sheet: Sheet): void {
  if (areWholeRows(sheet)) {
    deleteRows();
    return;
  }
  const { top, bottom, left, right } = block();
  const rows = committedRows();
  const zeroed = rows.map((row, index) => {
    let changed = row;
    for (let column = left; index >= top && index <= bottom && column <= right; column++) {
      if (!isChoice(column) && applies(row.cmd, column, sheet.setup)) changed = withValue(changed, column, 0);
    }
    return changed;
  });
  if (zeroed.some((row, index) => row !== rows[index])) setRows(zeroed);
}

export function copySelection({ axes }: Sheet): string {
  const { top, bottom, left, right } = block();
  return copyCells(committedRows().slice(top, bottom + 1), axes, left, right);
}

/** One cell's worth of text fills the whole selection, as in a spreadsheet. */
export function paste(text: string, { axes, absolute, setup }: Sheet): void {
  const rows = committedRows();
  const { top, bottom, left, right } = block();
  const value = text.trim();
  const isOneCell =
    !/[\t\n]/.test(value) && (looksLikeNumber(value) || (commandIn(value) ?? modeIn(value)) !== undefined);
  const line = `${Array.from({ length: right - left + 1 }, () => value).join('\t')}\n`;
  const newRow = rowAfter(rows, absolute, setup);
  const column = rows.length === 0 ? 0 : left;
  setRows(pasteCells(rows, isOneCell ? line.repeat(bottom - top + 1) : text, { row: top, column, axes, newRow }));
}

export function switchOrigin(absolute: boolean, { setup }: Sheet): void {
  const rows = committedRows();
  const rewritten = withOrigin(rows, absolute, setup);
  useEditor.setState({ absolute });
  if (rewritten.every((row, index) => row === rows[index])) return;
  setRows(rewritten);
  notify('done', message('editor.converted', { start: setup.axes.map(({ position }) => position).join(', ') }));
}
