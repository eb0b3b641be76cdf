import { Problem } from '../../message';
import { CENTER_COLUMNS, END_PATH, PATH_COMMANDS, type PathSegment } from '../../path/commands';

/** The cards of the family have from 2 to 8 axes, and a path file has an EndPoint column for each. */
export const FILE_AXES = { min: 2, max: 8, integer: true } as const;

export const centerColumn = (axis: number): string => `Center${axis}`;
export const endColumn = (axis: number): string => `EndPoint${axis}`;

export function pathColumns(axes: number): string[] {
  return [
    'Cmd',
    'Mode',
    'vel_high',
    'vel_low',
    ...Array.from({ length: CENTER_COLUMNS }, (_, axis) => centerColumn(axis)),
    ...Array.from({ length: axes }, (_, axis) => endColumn(axis)),
  ];
}

const FIRST_CENTER = 4;
const FIRST_END = FIRST_CENTER + CENTER_COLUMNS;

/** A row's numbers, in the order of `pathColumns`. */
export function valuesOf({ cmd, mode, velHigh, velLow, center, end }: PathSegment, axes: number): number[] {
  const values = [cmd, mode, velHigh, velLow];
  for (let axis = 0; axis < CENTER_COLUMNS; axis++) values.push(center[axis] ?? 0);
  for (let axis = 0; axis < axes; axis++) values.push(end[axis] ?? 0);
  return values;
}

export function segmentOf(values: readonly number[]): PathSegment {
  const [cmd = 0, mode = 0, velHigh = 0, velLow = 0] = values;
  return { cmd, mode, velHigh, velLow, center: values.slice(FIRST_CENTER, FIRST_END), end: values.slice(FIRST_END) };
}

/** Whether a command reads a column. A file does not say which plane its arcs lie in, so some are only `possible`. */
export function columnUse(cmd: number, column: number): 'needed' | 'possible' | 'unused' {
  const { kind = 'end', axes = 0 } = PATH_COMMANDS[cmd] ?? {};
  if (kind === 'end') return 'unused';
  if (kind === 'delay') return column === 2 ? 'needed' : column < FIRST_CENTER ? 'possible' : 'unused';
  if (column < FIRST_CENTER) return 'needed';
  if (column < FIRST_END) return kind === 'line' || kind === 'direct' ? 'unused' : 'possible';
  if (kind === 'arc') return column - FIRST_END < CENTER_COLUMNS ? 'possible' : 'unused';
  return column - FIRST_END < axes ? 'needed' : 'unused';
}

/** Drops the closing EndPath. `refuse` words the fault of one that has rows after it. */
export function withoutEnd(segments: readonly PathSegment[], refuse: (index: number) => Problem): PathSegment[] {
  const rows = segments.slice(0, segments.findLastIndex(({ cmd }) => cmd !== END_PATH) + 1);
  const early = rows.findIndex(({ cmd }) => cmd === END_PATH);
  if (early >= 0) throw refuse(early);
  if (rows.length === 0) throw new Problem('pathFile.noRows');
  return rows;
}

/** Gives every row `axes` EndPoint columns, unless that would lose part of a move. */
export function fitToAxes(segments: readonly PathSegment[], axes: number): PathSegment[] {
  return segments.map((segment, index) => {
    const { cmd, end } = segment;
    const use = (axis: number) => columnUse(cmd, FIRST_END + axis);
    if (use(axes) === 'needed' || (use(axes) === 'possible' && end[axes])) {
      throw new Problem('pathFile.tooFewAxes', { row: index + 1, name: PATH_COMMANDS[cmd]?.name ?? cmd, axes });
    }
    return segmentOf(valuesOf(segment, axes));
  });
}

/** The smallest of the usual cards, with 4, 6 or 8 axes, that has this many. */
export function cardAxesFor(axes: number): number {
  return Math.max(4, 2 * Math.ceil(axes / 2));
}
