import type { TracePoint } from '#app/cam/checks';
import type { ChartSource } from '../../../charts/model';

/** Leaves room for the marks of the first and last points. */
const MARGIN = 0.01;

/** One curve for each reading of the trace. */
export function camSource(trace: readonly TracePoint[], ...readings: ((point: TracePoint) => number)[]): ChartSource {
  const x = trace.map(({ master }) => master);
  const curves = readings.map((read) => ({ x, y: trace.map(read) }));
  const end = x.at(-1) ?? 0;
  return { extent: () => [-end * MARGIN, end * (1 + MARGIN)], read: () => curves };
}
