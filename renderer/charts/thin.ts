import type { ChartSource, Range, Trace } from './model';

/** Points with a rising x, wherever they are stored. */
export interface Points {
  length: number;
  x(index: number): number;
  y(index: number): number;
}

/** The first index whose x is `beyond`, or the length. */
function search(points: Points, beyond: (x: number) => boolean): number {
  let low = 0;
  let high = points.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (beyond(points.x(middle))) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Keeps the first, lowest, highest and last point of each pixel column, and a gap if it has one, so that a spike of
 * one sample survives. The nearest point beyond each end is kept too: the curve runs to the edges.
 */
export function thin(points: Points, [from, to]: Range, pixels: number): Trace {
  const x: number[] = [];
  const y: number[] = [];
  const columnWidth = (to - from) / Math.max(1, pixels);
  const end = Math.min(points.length, search(points, (at) => at > to) + 1);
  let index = Math.max(0, search(points, (at) => at >= from) - 1);
  while (index < end) {
    // Columns are counted from 0, not from the view's edge, or a scrolling curve would shimmer.
    const columnEnd = (Math.floor(points.x(index) / columnWidth) + 1) * columnWidth;
    const first = index;
    let [lowest, highest, gap] = [first, first, first];
    let [low, high] = [Infinity, -Infinity];
    do {
      const value = points.y(index);
      if (value < low) {
        low = value;
        lowest = index;
      }
      if (value > high) {
        high = value;
        highest = index;
      }
      if (Number.isNaN(value)) gap = index;
      index++;
    } while (index < end && points.x(index) < columnEnd);
    const kept =
      index - first === 1 ? [first] : new Set([first, lowest, highest, gap, index - 1].sort((a, b) => a - b));
    for (const each of kept) {
      x.push(points.x(each));
      y.push(points.y(each));
    }
  }
  return { x, y };
}

export function pointsOf({ x, y }: Trace): Points {
  return { length: x.length, x: (index) => x[index] ?? NaN, y: (index) => y[index] ?? NaN };
}

/** A source for curves that are complete, each with a rising x. Keep it with `useMemo`. */
export function fixedSource(traces: readonly Trace[]): ChartSource {
  const ends = traces.filter(({ x }) => x.length > 0).flatMap(({ x }) => [x[0] ?? 0, x[x.length - 1] ?? 0]);
  return {
    extent: () => (ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : undefined),
    read: (range, pixels) => traces.map((trace) => thin(pointsOf(trace), range, pixels)),
  };
}
