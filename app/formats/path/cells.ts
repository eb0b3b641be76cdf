import { Problem } from '../../message';
import type { FieldName } from '../../numbers';
import { DELAY, MoveMode, PATH_COMMANDS, type PathSegment } from '../../path/commands';
import { parseSheetNumber, type DecimalMark } from '../table-numbers';
import { excerpt } from '../text';
import { valuesOf } from './columns';

const nameKey = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(/[\s_]|(?<=\p{L})-/gu, '')
    .replace(/(?<=^\d+)[.,]0*$/, '');

const byKey = (names: readonly (readonly [string, number])[]) =>
  new Map([...names, ...names.map(([name, value]) => [nameKey(name), value] as const)]);

const COMMANDS = byKey([
  ...PATH_COMMANDS.flatMap(({ name, number }) =>
    // Later headers of the driver call a helix a spiral.
    [name, String(number), name.replace('Helix', 'Spiral')].map((text) => [text, number] as const),
  ),
  ['Delay', DELAY],
]);

// The first of each is the one we write. A name is safer than a number, as the manual has the numbers reversed.
const BLENDING = ['Blending', 'BlendingEn', 'Blend', '交接', String(MoveMode.Blending)] as const;
const NO_BLENDING = [
  'No Blending',
  'Non-Blending',
  'BlendingDis',
  'Buffer',
  '不交接',
  String(MoveMode.NoBlending),
] as const;
const MODES = byKey([
  ...BLENDING.map((name) => [name, MoveMode.Blending] as const),
  ...NO_BLENDING.map((name) => [name, MoveMode.NoBlending] as const),
]);

export const commandIn = (cell = ''): number | undefined => COMMANDS.get(cell) ?? COMMANDS.get(nameKey(cell));
export const modeIn = (cell = ''): number | undefined => MODES.get(cell) ?? MODES.get(nameKey(cell));

// Most cells of a long path are these, and they read the same in every region.
const PLAIN_INTEGER = /^-?\d{1,15}$/;

/** The number that a cell stands for. `column` is its place in `pathColumns`. */
export function parseCell(cell: string, column: number, mark: DecimalMark, field: FieldName): number {
  if (column >= 2) return PLAIN_INTEGER.test(cell) ? Number(cell) + 0 : parseSheetNumber(cell, mark, field);
  const value = column === 0 ? commandIn(cell) : modeIn(cell);
  if (value !== undefined) return value;
  throw new Problem(column === 0 ? 'pathFile.badCommand' : 'pathFile.badMode', { field, text: excerpt(cell) });
}

/** A row as a spreadsheet should show it. */
export function cellsOf(segment: PathSegment, axes: number): (string | number)[] {
  const { cmd, mode } = segment;
  const modeName = mode === MoveMode.Blending ? BLENDING[0] : mode === MoveMode.NoBlending ? NO_BLENDING[0] : mode;
  return [PATH_COMMANDS[cmd]?.name ?? cmd, modeName, ...valuesOf(segment, axes).slice(2)];
}
