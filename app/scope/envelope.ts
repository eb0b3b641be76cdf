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
  const grain = 1 << (31 - Math.clz32(Math.max(1, (end - first) * OVERHANG)));
  return Math.ceil(end / grain) * grain;
}

/** The columns between two shown times, and the sample beyond each, so that a curve runs to the edges. */
export function pixelColumns(recording: Recording, from: number, to: number, pixels: number): PixelColumn[] {
  const width = (to - from) / pixels;
  const inView = { first: recording.sampleFrom(from), end: recording.sampleFrom(to) };
  const columns: PixelColumn[] = [];
  for (let first = Math.max(recording.first, inView.first - 1); first < Math.min(recording.end, inView.end + 1);) {
    // A sample beyond the view stands alone, or it would take its column's extremes out of sight.
    const last = first < inView.first || first >= inView.end ? first + 1 : inView.end;
    const start = recording.secondsAt(first);
    // Counted from 0, not from the view's edge, or a scrolling curve would shimmer.
    const edge = (Math.floor(start / width) + 1) * width;
    const isBeyond = (sample: number) => recording.secondsAt(sample) >= edge;
    // The period says where to look, which spares a search of the whole recording for each pixel.
    const guess = first + Math.ceil(((edge - start) * 1000) / recording.info.periodMs) + 1;
    const reach = guess < last && isBeyond(guess) ? guess : last;
    const exactEnd = firstWhere({ first: first + 1, end: reach }, isBeyond);
    const round = Math.min(last, roundEnd(first, exactEnd));
    const end = recording.secondsAt(round - 1) < edge + OVERHANG * width ? round : exactEnd;
    const afterGap = recording.hasGap(first - 1, first);
    columns.push({ first, end, afterGap, from: start, to: recording.secondsAt(end - 1) });
    first = end;
  }
  return columns;
}

/** Draws one series. It works at every frame, so it reuses its memory. */
export class Envelope {
  private x = new Float64Array();
  private y = new Float64Array();
  private length = 0;

  constructor(
    private readonly recording: Recording,
    private readonly series: Series,
    private readonly shiftSeconds = 0,
  ) {}

  /**
   * Each column's lowest and highest value, so that no spike is lost. A y of NaN breaks the line. The points last until
   * the next call.
   */
  over(columns: readonly PixelColumn[]): { x: Float64Array; y: Float64Array } {
    const { recording, series } = this;
    this.startOver(columns.length * (FEW_SAMPLES + 1));
    series.catchUp();
    const { first: firstKnown, end: endKnown } = series.span();
    for (const column of columns) {
      const first = Math.max(column.first, firstKnown);
      const end = Math.min(column.end, endKnown);
      if (first >= end) continue;
      const from = first === column.first ? column.from : recording.secondsAt(first);
      const to = end === column.end ? column.to : recording.secondsAt(end - 1);
      if (column.afterGap) this.add(from, NaN);
      if (end - first <= FEW_SAMPLES) {
        for (let sample = first; sample < end; sample++) this.add(recording.secondsAt(sample), series.at(sample));
        continue;
      }
      const { min, max } = series.extremes(first, end);
      // Going to the nearer extreme first keeps a slope smooth.
      const falls = this.length > 0 && (this.y[this.length - 1] ?? NaN) > (min + max) / 2;
      this.add(from, min > max ? NaN : falls ? max : min);
      this.add(to, min > max ? NaN : falls ? min : max);
    }
    return { x: this.x.subarray(0, this.length), y: this.y.subarray(0, this.length) };
  }

  private startOver(mostPoints: number): void {
    this.length = 0;
    if (this.x.length >= mostPoints) return;
    this.x = new Float64Array(2 * mostPoints);
    this.y = new Float64Array(2 * mostPoints);
  }

  private add(seconds: number, value: number): void {
    this.x[this.length] = seconds + this.shiftSeconds;
    this.y[this.length++] = value;
  }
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
