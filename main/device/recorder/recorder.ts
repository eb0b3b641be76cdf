import type { RecorderBatch } from '#app/contract/recorder';
import { describeError, type Message } from '#app/message';
import { SampleRing } from '#app/scope/sample-ring';
import type { Signal } from '#app/scope/signals';
import type { Api } from '../api';
import type { Card } from '../cards/card';
import { rowReader } from './probes';

/** A page further behind than this gets a gap, not a backlog. */
export const KEPT_ROWS = 8192;
/** A row that takes twice as long as the last one, and this much more, was interrupted. */
const INTERRUPTION_MS = 1;

/** Polls signals on a timer. A tick is a few quick reads, so a stop never waits for more than one. */
export class Recorder {
  private readonly startMs = performance.now();
  private readonly row: Float64Array;
  private readonly ring: SampleRing;
  private readonly readRow: (row: Float64Array) => void;
  private timer?: NodeJS.Timeout;
  private trouble?: Message;
  private takenMs = -1;
  private lastReadMs = Infinity;

  /** Throws if a signal cannot be read. */
  constructor(
    api: Api,
    readonly card: Card,
    signals: readonly Signal[],
    periodMs: number,
  ) {
    this.row = new Float64Array(1 + signals.length);
    this.ring = new SampleRing(this.row.length, KEPT_ROWS);
    this.readRow = rowReader(api, card, signals);
    this.sample();
    this.timer = setInterval(() => this.tick(), periodMs);
  }

  stop(cause?: Message): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.trouble = cause;
  }

  take(): RecorderBatch {
    const rows = this.ring.rowsAfter(this.takenMs);
    this.takenMs = rows.at(-this.row.length) ?? this.takenMs;
    return { rows, trouble: this.trouble, ended: this.timer === undefined };
  }

  /** What cannot be read is left out, and shows as a gap in the times. */
  private tick(): void {
    this.trouble = this.card.unavailable;
    if (this.trouble || this.card.released) return;
    try {
      this.sample();
    } catch (error) {
      this.trouble = describeError(error);
    }
  }

  private sample(): void {
    const before = performance.now();
    this.readRow(this.row);
    const readMs = performance.now() - before;
    const interrupted = readMs > 2 * this.lastReadMs + INTERRUPTION_MS;
    this.lastReadMs = readMs;
    // No one time is true for such a row, and it would show as a spike in a derivative.
    if (interrupted) return;
    this.row[0] = Math.round((before + readMs / 2 - this.startMs) * 1000) / 1000;
    this.ring.append(this.row);
  }
}
