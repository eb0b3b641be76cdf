import { beforeEach, expect, test } from 'vitest';
import { row, setupOf } from '#app/path/testing/paths';
import { addRows, copySelection, paste, selectRows } from './edits';
import { actionFor } from './keys';
import { Column, sheetOf } from './sheet';
import { committedRows, isUnsaved, select, startOver, useEditor } from './store';

const sheet = sheetOf(4, false, setupOf(2));
const X = Column.FirstEnd;
const xs = () => committedRows().map(({ end }) => end[0] ?? 0);
const press = (key, modifiers = {}) => actionFor({ key, ...modifiers }, sheet, () => {})?.();

beforeEach(() => startOver([1, 2, 3].map((x) => row('Rel2DLine', [x, 9]))));

test('rows go in after or before the selection, each time as one step', () => {
  select({ row: 1, column: X });
  addRows(2, 'after', sheet);
  expect(xs()).toEqual([1, 2, 0, 0, 3]);
  select({ row: 0, column: X });
  press('Insert');
  expect(xs()).toEqual([0, 1, 2, 0, 0, 3]);
  press('z', { ctrlKey: true });
  press('z', { ctrlKey: true });
  expect(xs()).toEqual([1, 2, 3]);
  expect(isUnsaved(useEditor.getState())).toBe(false);
});

test('more rows than the card holds are refused whole', () => {
  expect(() => addRows(9998, 'after', sheet)).toThrow('pathFile.tooLong');
  expect(xs()).toEqual([1, 2, 3]);
});

test('Delete removes whole rows, and zeroes a block of cells', () => {
  select({ row: 0, column: X });
  press('ArrowDown', { shiftKey: true });
  press('Delete');
  expect(committedRows().map(({ end }) => end.slice(0, 2))).toEqual([
    [0, 9],
    [0, 9],
    [3, 9],
  ]);
  selectRows(0, 1, sheet);
  press('Delete');
  expect(xs()).toEqual([3]);
});

test('text that is no number holds the cursor and the rows, until it is mended or dropped', () => {
  select({ row: 0, column: X });
  press('x');
  expect(() => press('Enter')).toThrow('number.unreadable');
  expect(committedRows).toThrow('number.unreadable');
  expect(useEditor.getState()).toMatchObject({ cursor: { row: 0 }, typed: 'x' });
  press('Escape');
  expect(xs()).toEqual([1, 2, 3]);
});

test('a cell that the command ignores takes no typing, and Tab passes over it', () => {
  select({ row: 0, column: Column.FirstCenter });
  press('5');
  expect(useEditor.getState().typed).toBeUndefined();
  select({ row: 0, column: Column.VelLow });
  press('5');
  press('Tab');
  expect(useEditor.getState().cursor.column).toBe(X);
  expect(committedRows()[0].velLow).toBe(5);
});

test('one pasted value fills the selection, and a bad paste changes nothing', () => {
  select({ row: 2, column: X + 1 }, { row: 1, column: X });
  paste('7\r\n', sheet);
  expect(copySelection(sheet)).toBe('7\t7\n7\t7\n');
  expect(() => paste('8\nnine\n', sheet)).toThrow('nine');
  expect(xs()).toEqual([1, 7, 7]);
});

test('the jog keys are left alone', () => {
  expect(actionFor({ key: 'ArrowRight', ctrlKey: true }, sheet, () => {})).toBeUndefined();
});
