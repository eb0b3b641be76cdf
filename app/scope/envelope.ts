import type { Recording } from './recording';
import { firstWhere, overlap, type Series, type Span } from './series';

/** Up to this many in a column are drawn as they are. */
const FEW_SAMPLES = 3;

/** The samples that fall on one pixel. */
export interface PixelColumn extends Span {
  afterGap: boolean;
}

/** The columns between two shown times, and the sample beyond each, so that a curve runs to the edges. */
export function pixelColumns(recording: Recording, from: number, to: number, pixels: number): PixelColumn[] {
  const width = (to - from) / pixels;
  const last = Math.min(recording.end, recording.sampleFrom(to) + 1);
  const columns: PixelColumn[] = [];
  for (let first = Math.max(recording.first, recording.sampleFrom(from) - 1); first < last;) {
    // Counted from 0, not from the view's edge, or a scrolling curve would shimmer.
    const edge = (Math.floor(recording.secondsAt(first) / width) + 1) * width;
    const end = firstWhere({ first: first + 1, end: last }, (sample) => recording.secondsAt(sample) >= edge);
    columns.push({ first, end, afterGap: recording.hasGap(first - 1, first) });
    first = end;
  }
  return columns;
}

/** Each column's lowest and highest value, so that no spike is lost. A y of NaN breaks the line. */
export function envelope(recording: Recording, series: Series, columns: readonly PixelColumn[], shiftSeconds = 0) {
  series.catchUp();
  const span = series.span();
  const x: number[] = [];
  const y: number[] = [];
  function add(sample: number, value: number): void {
    x.push(recording.secondsAt(sample) + shiftSeconds);
    y.push(value);
  }
  for (const column of columns) {
    const { first, end } = overlap(column, span);
    if (first === end) continue;
    if (column.afterGap) add(first, NaN);
    if (end - first <= FEW_SAMPLES) {
      for (let sample = first; sample < end; sample++) add(sample, series.at(sample));
      continue;
    }
    const { min, max } = series.extremes(first, end);
    // Going to the nearer extreme first keeps a slope smooth, and halves the line drawn through noise.
    const falls = (y.at(-1) ?? NaN) > (min + max) / 2;
    add(first, min > max ? NaN : falls ? max : min);
    add(end - 1, min > max ? NaN : falls ? min : max);
  }
  return { x, y };
}

/** The shown times that gaps cover. Those too narrow to tell apart are given as the column that holds them. */
export function gapsIn(recording: Recording, columns: readonly PixelColumn[]): [from: number, to: number][] {
  const gaps: [number, number][] = [];
  for (const { first, end, afterGap } of columns) {
    if (afterGap) gaps.push([recording.secondsAt(first - 1), recording.secondsAt(first)]);
    if (recording.hasGap(first, end - 1)) gaps.push([recording.secondsAt(first), recording.secondsAt(end - 1)]);
  }
  return gaps;
}
