import { sampleWidth, type AxisSettings, type AxisStatus } from '#app/card/status';
import { SampleRing } from '#app/scope/sample-ring';
import type { Card } from '../cards/card';

/** Ten seconds of motion. A page further behind than that gets a gap, not a backlog. */
const KEPT_ROWS = 1024;

function same<Flat extends object>(a: Flat, b: Flat | undefined): boolean {
  return a === b || (Object.keys(a) as (keyof Flat)[]).every((key) => a[key] === b?.[key]);
}

/** What the polls of one card have read. It works at every poll, so it reuses its memory. */
export class Trail {
  readonly ring: SampleRing;
  private readonly row: Float64Array;
  private readonly statuses: AxisStatus[] = [];
  private readonly settings: AxisSettings[] = [];

  constructor(private readonly card: Card) {
    this.row = new Float64Array(sampleWidth(card.axes.length));
    this.ring = new SampleRing(this.row.length, KEPT_ROWS);
  }

  /** Adds the card's latest reading, and says whether it differs from the one before. */
  takeReading(): boolean {
    const { card, row } = this;
    let differs = false;
    let cell = 0;
    row[cell++] = card.readAt;
    for (const { index, status, settings } of card.axes) {
      // In the order of `SAMPLED`.
      row[cell++] = status.command;
      row[cell++] = status.feedback;
      row[cell++] = status.speed;
      const before = this.statuses[index];
      differs ||= status.command !== before?.command || !same(status, before) || !same(settings, this.settings[index]);
      this.statuses[index] = status;
      this.settings[index] = settings;
    }
    this.ring.append(row);
    return differs;
  }
}
