import { pathColumns, valuesOf } from '#app/formats/path/columns';
import type { Fault } from '#app/path/check';
import { CENTER_COLUMNS, PATH_COMMANDS } from '#app/path/commands';
import { planeAxes, usedColumns, type GroupSetup } from '#app/path/group';
import type { Rows } from './store';

export const Column = { Cmd: 0, Mode: 1, VelHigh: 2, VelLow: 3, FirstCenter: 4, FirstEnd: 4 + CENTER_COLUMNS } as const;

/** What the table's rows are shown and edited against. */
export interface Sheet {
  /** How many EndPoint columns there are. */
  axes: number;
  columns: readonly string[];
  absolute: boolean;
  setup: GroupSetup;
}

/** One for each of the card's axes, and more if a row from a larger card needs them. */
export function endColumns(rows: Rows, cardAxes: number): number {
  return rows.reduce((most, { cmd }) => Math.max(most, PATH_COMMANDS[cmd]?.axes ?? 0), cardAxes);
}

export const sheetOf = (axes: number, absolute: boolean, setup: GroupSetup): Sheet => ({
  axes,
  columns: pathColumns(axes),
  absolute,
  setup,
});

const PIXELS = { cmd: 124, mode: 92, number: 52, end: 60, digit: 7, padding: 10 };
const MOST_DIGITS = 16;

/** Wide enough for each column's heading and longest number, in pixels. */
export function columnWidths(rows: Rows, { axes, columns }: Sheet): number[] {
  const digits = columns.map(() => 0);
  for (const row of rows) {
    valuesOf(row, axes).forEach((value, column) => {
      if (value !== 0) digits[column] = Math.max(digits[column] ?? 0, String(value).length);
    });
  }
  return digits.map((count, column) => {
    if (isChoice(column)) return column === Column.Cmd ? PIXELS.cmd : PIXELS.mode;
    const heading = column < Column.FirstEnd ? PIXELS.number : PIXELS.end;
    return Math.max(heading, Math.min(MOST_DIGITS, count) * PIXELS.digit + PIXELS.padding);
  });
}

export const isChoice = (column: number): boolean => column <= Column.Mode;

/** Whether a row with this command reads the column. The others cannot be typed in. */
export function applies(cmd: number, column: number, { plane, axes }: GroupSetup): boolean {
  const command = PATH_COMMANDS[cmd];
  if (column === Column.Cmd || !command) return true;
  if (command.kind === 'delay') return column === Column.VelHigh;
  if (column < Column.FirstCenter) return true;
  const { center, end } = usedColumns(command, planeAxes(plane, axes.length));
  return column < Column.FirstEnd
    ? center.includes(column - Column.FirstCenter)
    : end.includes(column - Column.FirstEnd);
}

const FIELDS: readonly Fault['field'][] = ['cmd', 'mode', 'velHigh', 'velLow'];

export const fieldOf = (column: number): Fault['field'] =>
  FIELDS[column] ?? (column < Column.FirstEnd ? 'center' : 'end');

export const firstColumnOf = (field: Fault['field']): number =>
  field === 'end' ? Column.FirstEnd : field === 'center' ? Column.FirstCenter : FIELDS.indexOf(field);
