import type { Recording } from './recording';
import { firstWhere, type Series, type Span } from './series';

/** Up to this many in a column are drawn as they are. */
const FEW_SAMPLES = 3;
/** The share of the next pixel that a column may take in. */
const OVERHANG = 0.5;

/** The samples that fall on one pixel. */
export interface PixelColumn extends Span {
  afterGap: boolean;
  /** The shown times of its first and last samples. */
  from: number;
  to: number;
}

/** A column that ends on a round sample number is made of whole blocks of a series, and is quick to sum up. */
function roundEnd(first: number, end: number): number {
  const grain = 2 ** Math.floor(Math.log2(Math.max(1, (end - first) * OVERHANG)));
  return Math.ceil(end / grain) * grain;
}

/** The columns between two shown times, and the sample beyond each, so that a curve runs to the edges. */
export function pixelColumns(recording: Recording, from: number, to: number, pixels: number): PixelColumn[] {
  const width = (to - from) / pixels;
  const last = Math.min(recording.end, recording.sampleFrom(to) + 1);
  const columns: PixelColumn[] = [];
  for (let first = Math.max(recording.first, recording.sampleFrom(from) - 1); first < last;) {
    // Counted from 0, not from the view's edge, or a scrolling curve would shimmer.
    const edge = (Math.floor(recording.secondsAt(first) / width) + 1) * width;
    const exactEnd = firstWhere({ first: first + 1, end: last }, (sample) => recording.secondsAt(sample) >= edge);
    const round = Math.min(last, roundEnd(first, exactEnd));
    const end = recording.secondsAt(round - 1) < edge + OVERHANG * width ? round : exactEnd;
    const afterGap = recording.hasGap(first - 1, first);
    columns.push({ first, end, afterGap, from: recording.secondsAt(first), to: recording.secondsAt(end - 1) });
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
  function add(seconds: number, value: number): void {
    x.push(seconds);
    y.push(value);
  }
  for (const column of columns) {
    const first = Math.max(column.first, span.first);
    const end = Math.min(column.end, span.end);
    if (first >= end) continue;
    const from = (first === column.first ? column.from : recording.secondsAt(first)) + shiftSeconds;
    const to = (end === column.end ? column.to : recording.secondsAt(end - 1)) + shiftSeconds;
    if (column.afterGap) add(from, NaN);
    if (end - first <= FEW_SAMPLES) {
      for (let sample = first; sample < end; sample++)
        add(recording.secondsAt(sample) + shiftSeconds, series.at(sample));
      continue;
    }
    const { min, max } = series.extremes(first, end);
    if (min > max) {
      add(from, NaN);
      add(to, NaN);
      continue;
    }
    // Going to the nearer extreme first keeps a slope smooth, and halves the line drawn through noise.
    const latest = y[y.length - 1] ?? NaN;
    const falls = latest > (min + max) / 2;
    // It needs no point of its own if the stroke through the pixel before has been as far.
    const before = y[y.length - 2] ?? NaN;
    const isNext = from - (x[x.length - 1] ?? NaN) < to - from;
    const isReached = isNext && (falls ? Math.max(before, latest) >= max : Math.min(before, latest) <= min);
    if (!isReached) add(from, falls ? max : min);
    add(to, falls ? min : max);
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
