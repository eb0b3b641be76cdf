import type { DeviceListing } from '../card/status';
import type { Config } from '../config/config';
import { firstWhere, Series, type Span } from './series';
import type { Channel } from './signals';

export interface RecordingInfo {
  card: Pick<DeviceListing, 'name' | 'number' | 'simulated'>;
  /** In ISO 8601, UTC. Sample times count from here. */
  startedAt: string;
  /** What was asked for. The samples' own times say what was got. */
  periodMs: number;
  channels: Channel[];
  /** The card's settings when the recording ended; until then, or if they could not be read then, when it began. */
  config: Config;
}

/** A longer silence is a gap. The floor is for Windows, whose timers may tick only every 15.6 ms. */
export const gapLimitMs = (periodMs: number): number => Math.max(3 * periodMs, 20);

/** The latest `capacity` samples of each channel, with the time at which the host read each. */
export class Recording implements Span {
  end = 0;
  /** When the trigger fired, if it has. */
  triggerMs?: number;
  /** One for each channel, in the channel's unit. */
  readonly series: readonly Series[];
  private readonly times: Float64Array;
  private readonly columns: Float64Array[];
  /** The samples that follow a gap, rising. */
  private readonly gaps: number[] = [];

  constructor(
    readonly info: RecordingInfo,
    readonly capacity: number,
  ) {
    this.times = new Float64Array(capacity);
    this.columns = info.channels.map(() => new Float64Array(capacity));
    this.series = this.columns.map((column, channel) =>
      Series.ofRing(column, info.channels[channel]?.perUnit ?? 1, () => this),
    );
  }

  /** From whole columns of recorded values, all as long as `times`. */
  static from(info: RecordingInfo, times: ArrayLike<number>, columns: readonly ArrayLike<number>[]): Recording {
    const recording = new Recording(info, Math.max(1, times.length));
    for (const [channel, column] of columns.entries()) recording.columns[channel]?.set(column);
    for (let sample = 0; sample < times.length; sample++) recording.stamp(times[sample] ?? NaN);
    recording.catchUp();
    return recording;
  }

  get first(): number {
    return Math.max(0, this.end - this.capacity);
  }

  get length(): number {
    return this.end - this.first;
  }

  /** Each row of `width` numbers begins with its time and a value for each channel. */
  append(rows: Float64Array, width: number): void {
    for (let row = 0; row < rows.length; row += width) {
      const slot = this.end % this.capacity;
      let cell = row;
      for (const column of this.columns) column[slot] = rows[++cell] ?? NaN;
      this.stamp(rows[row] ?? NaN);
    }
    this.gaps.splice(0, this.gapsUpTo(this.first));
    this.catchUp();
  }

  msAt(sample: number): number {
    return this.times[sample % this.capacity] ?? NaN;
  }

  /** The time as it is shown: from the trigger, or else from the start. */
  secondsAt(sample: number): number {
    return (this.msAt(sample) - (this.triggerMs ?? 0)) / 1000;
  }

  /** The first sample at or after a shown time, or `end`. */
  sampleFrom(seconds: number): number {
    return firstWhere(this, (sample) => this.secondsAt(sample) >= seconds);
  }

  /** Undefined where nothing was recorded: in a gap, or off either end. */
  sampleNear(seconds: number): number | undefined {
    const after = this.sampleFrom(seconds);
    const distance = (sample: number) =>
      sample < this.first || sample >= this.end ? Infinity : Math.abs(this.secondsAt(sample) - seconds);
    const nearest = distance(after - 1) < distance(after) ? after - 1 : after;
    const isBridged = after > this.first && after < this.end && !this.hasGap(after - 1, after);
    return isBridged || distance(nearest) * 1000 <= this.info.periodMs / 2 ? nearest : undefined;
  }

  get gapCount(): number {
    return this.gaps.length;
  }

  /** Whether a gap lies anywhere between these two samples. */
  hasGap(from: number, to: number): boolean {
    return this.gaps.length > 0 && (this.gaps[this.gapsUpTo(from)] ?? Infinity) <= to;
  }

  /** The span, cut at its gaps. */
  runsIn({ first, end }: Span): Span[] {
    const starts = [first, ...this.gaps.slice(this.gapsUpTo(first), this.gapsUpTo(end - 1))];
    return starts.map((start, run) => ({ first: start, end: starts[run + 1] ?? end }));
  }

  /** The times, then each channel as recorded, oldest first. They may share the recording's memory. */
  toColumns(): Float64Array[] {
    const oldest = this.first % this.capacity;
    return [this.times, ...this.columns].map((ring) => {
      if (oldest === 0) return ring.subarray(0, this.length);
      const column = new Float64Array(this.capacity);
      column.set(ring.subarray(oldest));
      column.set(ring.subarray(0, oldest), this.capacity - oldest);
      return column;
    });
  }

  private stamp(ms: number): void {
    if (this.end > 0 && ms - this.msAt(this.end - 1) > gapLimitMs(this.info.periodMs)) this.gaps.push(this.end);
    this.times[this.end++ % this.capacity] = ms;
  }

  private catchUp(): void {
    for (const series of this.series) series.catchUp();
  }

  private gapsUpTo(sample: number): number {
    return firstWhere({ first: 0, end: this.gaps.length }, (gap) => (this.gaps[gap] ?? Infinity) > sample);
  }
}
