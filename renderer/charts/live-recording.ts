import { SampleRing } from '#app/scope/sample-ring';
import type { ChartSource, Range, Trace } from './model';
import { thin, type Points } from './thin';

/** How long a chart runs on after the last change, so that the curves are seen to have come to rest. */
const RUN_ON_S = 0.5;

/**
 * A source for values that arrive one row at a time, in fixed memory. While they are flat it stores nothing and tells
 * nobody: the chart holds still, with the last change in view.
 */
export class LiveRecording implements ChartSource {
  private ring: SampleRing;
  private readonly listeners = new Set<() => void>();
  private latest?: Float64Array;
  private latestIsStored = false;
  private changedAt = 0;

  constructor(
    private readonly columns: number,
    private readonly capacity = 30_000,
  ) {
    this.ring = new SampleRing(columns + 1, capacity);
  }

  append(seconds: number, values: readonly number[]): void {
    const { latest } = this;
    if (!latest || values.some((value, column) => !Object.is(value, latest[column + 1]))) {
      if (latest && !this.latestIsStored) this.ring.append(latest);
      this.changedAt = seconds;
    }
    this.latest = Float64Array.of(seconds, ...values);
    this.latestIsStored = seconds - this.changedAt <= RUN_ON_S;
    if (!this.latestIsStored) return;
    this.ring.append(this.latest);
    this.notify();
  }

  /** The curves break off after the latest row. */
  appendGap(): void {
    if (this.latest) this.append(this.latest[0] ?? 0, Array<number>(this.columns).fill(NaN));
  }

  clear(): void {
    this.ring = new SampleRing(this.columns + 1, this.capacity);
    this.latest = undefined;
    this.notify();
  }

  extent(): Range | undefined {
    const { ring } = this;
    return ring.length > 0 ? [ring.at(0, 0), ring.at(ring.length - 1, 0)] : undefined;
  }

  points(column: number): Points {
    const { ring } = this;
    return { length: ring.length, x: (row) => ring.at(row, 0), y: (row) => ring.at(row, column + 1) };
  }

  read(range: Range, pixels: number): Trace[] {
    return Array.from({ length: this.columns }, (_, column) => thin(this.points(column), range, pixels));
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
