import type { Bounds, ChartScale, Range } from './model';

const MARGIN = 0.06;
/** Beyond these, doubles no longer tell one tick from the next. */
const NARROWEST_SHARE = 1e-9;
const NARROWEST = 1e-9;
const WIDEST = 1e15;

const lengthOf = ([from, to]: Range): number => to - from;
export const valueAt = (range: Range, share: number): number => range[0] + share * lengthOf(range);

/** Leaves gaps out. */
export function rangeOf(values: ArrayLike<number>): Range | undefined {
  let low = Infinity;
  let high = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? NaN;
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  return low <= high ? [low, high] : undefined;
}

export const union = (ranges: readonly (Range | undefined)[]): Range | undefined =>
  rangeOf(ranges.flatMap((range) => range ?? []));

export function isDrawable(range: Range): boolean {
  const length = lengthOf(range);
  return length > Math.max(NARROWEST, Math.abs(range[0]) * NARROWEST_SHARE) && length < WIDEST;
}

export function padded(range: Range): Range {
  const margin = isDrawable(range) ? lengthOf(range) * MARGIN : Math.max(1, Math.abs(range[0]) * 1e-3);
  return [range[0] - margin, range[1] + margin];
}

/** A bound that is given holds, even where it leaves all the data out of view. */
export function bounded(automatic: Range, { min, max }: Bounds = {}): Range {
  const range: Range = [min ?? automatic[0], max ?? automatic[1]];
  if (isDrawable(range)) return range;
  const length = Math.max(lengthOf(automatic), 1, Math.abs(range[0]) * 1e-3);
  return min === undefined && max !== undefined ? [max - length, max] : [range[0], range[0] + length];
}

export function fitScale(scale: ChartScale, data: Range | undefined): Range {
  const [low, high] = data ?? [0, 0];
  if (scale.limit !== undefined) return bounded([low < 0 ? -scale.limit : 0, scale.limit]);
  if (scale.includeZero && low === 0 && high === 0) return bounded(padded([0, 1]), scale);
  return bounded(padded(scale.includeZero ? [Math.min(0, low), Math.max(0, high)] : [low, high]), scale);
}

/** The range over the plot's whole height that puts `range` into its band. */
export function inBand(range: Range, band: Range = [0, 1]): Range {
  const length = lengthOf(range) / lengthOf(band);
  return [range[0] - band[0] * length, range[1] + (1 - band[1]) * length];
}

export function latest(extent: Range | undefined, length: number): Range {
  const [first, last] = extent ?? [0, 0];
  const from = Math.max(first, last - length);
  return [from, from + length];
}

/** The part of a range between two shares of it. Shares outside 0 to 1 zoom out or pan. */
export function part(range: Range, [from, to]: Range): Range {
  const result: Range = [valueAt(range, from), valueAt(range, to)];
  return isDrawable(result) ? result : range;
}

/** The shares that scale a range by `factor` while the place `about` stays put. */
export const scaledAbout = (about: number, factor: number): Range => [
  about * (1 - factor),
  about + (1 - about) * factor,
];

/** Widens one of the two about its middle, until a unit takes as many pixels in both. */
export function equalised(x: Range, y: Range, width: number, height: number): [x: Range, y: Range] {
  const ratio = lengthOf(x) / width / (lengthOf(y) / height);
  return ratio > 1 ? [x, part(y, scaledAbout(0.5, ratio))] : [part(x, scaledAbout(0.5, 1 / ratio)), y];
}
