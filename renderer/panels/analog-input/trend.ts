import type { AnalogReading } from '#app/contract/io';
import { SampleRing } from '#app/scope/sample-ring';
import type { ChartSource, Range, Trace } from '../../charts/model';

const KEPT_READINGS = 3000;

/** A card's analog readings against seconds. Time in which none were taken is a gap. */
export class Trend implements ChartSource {
  private ring: SampleRing;
  private startedAt?: number;
  private dueBy = Infinity;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly channels: number) {
    this.ring = new SampleRing(1 + channels, KEPT_READINGS);
  }

  add({ at, channels }: AnalogReading, periodMs: number): void {
    this.startedAt ??= at;
    const seconds = (at - this.startedAt) / 1000;
    if (at > this.dueBy) this.ring.append(Float64Array.of(seconds - 0.001, ...channels.map(() => NaN)));
    this.ring.append(Float64Array.of(seconds, ...channels.map((channel) => channel?.volts ?? NaN)));
    this.dueBy = at + 2 * periodMs + 500;
    for (const listener of this.listeners) listener();
  }

  clear(): void {
    this.ring = new SampleRing(1 + this.channels, KEPT_READINGS);
    this.startedAt = undefined;
    this.dueBy = Infinity;
    for (const listener of this.listeners) listener();
  }

  extent(): Range | undefined {
    const { ring } = this;
    return ring.length > 0 ? [ring.at(0, 0), ring.at(ring.length - 1, 0)] : undefined;
  }

  read(): Trace[] {
    const column = (index: number) =>
      Float64Array.from({ length: this.ring.length }, (_, row) => this.ring.at(row, index));
    const x = column(0);
    return Array.from({ length: this.channels }, (_, channel) => ({ x, y: column(1 + channel) }));
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

const trends = new Map<number, Trend>();

export function trendOf(device: number, channels: number): Trend {
  const trend = trends.get(device) ?? new Trend(channels);
  trends.set(device, trend);
  return trend;
}
