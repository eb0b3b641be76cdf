import { message, Problem, type Message } from './message';

export interface NumberRange {
  min: number;
  max: number;
  /** The value must be greater than `min`, not equal to it. */
  aboveMin?: boolean;
  integer?: boolean;
}

/** A field's name in a refusal: a key of ours, or text such as a file's own key. */
export type FieldName = Message | string;

// Only these are folded: folding everything would read 10² as 102.
const FULL_WIDTH = /[！-～]/g;
const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
// "1,500" is one and a half in Berlin and fifteen hundred in Taipei. A point is always decimal, as we print it.
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Reads a number as a person typed it: with a decimal point or comma, in half- or full-width characters. */
export function parseNumber(typed: string, field: FieldName): number {
  const text = typed
    .replaceAll(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .replaceAll('−', '-')
    .replaceAll('。', '.')
    .trim();
  if (text === '') throw new Problem('number.empty', { field });
  if (MAYBE_THOUSANDS.test(text)) {
    throw new Problem('number.ambiguous', {
      field,
      text,
      whole: text.replace(',', ''),
      fraction: text.replace(',', '.'),
    });
  }
  const value = DECIMAL.test(text) ? Number(text.replace(',', '.')) : NaN;
  if (!Number.isFinite(value)) throw new Problem('number.unreadable', { field, text: text.slice(0, 40) });
  return value === 0 ? 0 : value;
}

export function rangeFault(value: number, range: NumberRange, field: FieldName): Message | undefined {
  const { min, max, aboveMin = false, integer = false } = range;
  const inside = (aboveMin ? value > min : value >= min) && value <= max;
  if (inside && (!integer || Number.isInteger(value))) return undefined;
  const key = integer ? 'number.wholeRange' : aboveMin ? 'number.aboveRange' : 'number.range';
  return message(key, { field, value, min: integer && aboveMin ? min + 1 : min, max });
}

/** A limit such as 5000000 / 3 has more digits than are shown. Typed as it is shown, it is the limit itself. */
export function requireInRange(value: number, range: NumberRange, field: FieldName): number {
  const fault = rangeFault(value, range, field);
  if (!fault) return value;
  const limits = range.integer ? [] : range.aboveMin ? [range.max] : [range.min, range.max];
  const limit = limits.find((exact) => Number.isFinite(exact) && Number(formatNumber(exact)) === value);
  if (limit === undefined) throw Problem.from(fault);
  return limit;
}

/** Rounds to that many significant digits. Never −0. */
export const significant = (value: number, digits: number): number => Number(value.toPrecision(digits)) + 0;

/** Making one takes far longer than using it. */
let decimalFormat: Intl.NumberFormat | undefined;

/** Plain decimal text in any locale, without the noise that binary fractions leave in the last digits. */
export function formatNumber(value: number): string {
  if ((value | 0) === value) return String(value);
  decimalFormat ??= new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: 14 });
  return decimalFormat.format(value);
}
