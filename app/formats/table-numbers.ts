import { Problem } from '../message';
import { parseNumber, type FieldName } from '../numbers';

/** Undefined where a file does not show which it uses. */
export type DecimalMark = '.' | ',' | undefined;

const NUMBER_LIKE = /^[+-]?[.,]?\d[\d.,' ]*(e[+-]?\d+)?$/i;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

const plain = (cell: string) => cell.normalize('NFKC').replaceAll('−', '-').replaceAll('’', "'").trim();

export const looksLikeNumber = (cell: string): boolean => NUMBER_LIKE.test(plain(cell));

function markShownBy(cell: string): DecimalMark {
  const text = plain(cell);
  if (!NUMBER_LIKE.test(text) || EITHER_WAY.test(text)) return undefined;
  const marks = text.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (last === undefined) return undefined;
  const groupsOnly = marks.length > 1 && marks[0] === last;
  return (last === '.') === groupsOnly ? ',' : '.';
}

/** The decimal mark that a file's numbers prove, where they all agree. */
export function decimalMarkOf(cells: Iterable<string>): DecimalMark {
  const shown = new Set<DecimalMark>();
  for (const cell of cells) shown.add(markShownBy(cell));
  if (shown.has('.') === shown.has(',')) return undefined;
  return shown.has('.') ? '.' : ',';
}

/** Reads a number as a spreadsheet shows it, thousands separators included. What could be read two ways is refused. */
export function parseSheetNumber(cell: string, mark: DecimalMark, field: FieldName): number {
  const text = plain(cell);
  if (EITHER_WAY.test(text)) {
    const whole = text.replace(/[.,]/, '');
    const fraction = text.replace(',', '.');
    if (mark) return Number(text.includes(mark) ? fraction : whole);
    throw new Problem('number.ambiguous', { field, text, whole, fraction: `${fraction}0` });
  }
  const [, whole, separator, fraction] = GROUPED.exec(text) ?? [];
  if (whole && separator) return Number(`${whole.replaceAll(separator, '')}.${fraction ?? 0}`);
  return parseNumber(text, field);
}
