import type { DigitalHistory, DigitalState } from '#app/contract/io';
import { HISTORY_MS, WATCH_PERIOD_MS } from '#app/card/digital-history';
import type { Api } from '../api';
import type { Card } from '../cards/card';
import { now } from '../clock';

const LINGER_MS = 60_000;
const PORT = 0;

/** Reads the card's DI and DO far more often than a page draws, so that a brief pulse is not missed. */
export class DigitalWatch {
  private states: DigitalState[] = [];
  private timer?: NodeJS.Timeout;
  private askedAt = 0;

  constructor(
    private readonly api: Api,
    private readonly card: Card,
  ) {}

  history(): DigitalHistory {
    this.sample();
    this.askedAt = now();
    this.timer ??= setInterval(() => this.tick(), WATCH_PERIOD_MS);
    return { now: this.askedAt, states: this.states };
  }

  /** What was not watched is not known, so the history goes too. */
  end(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.states = [];
  }

  private tick(): void {
    if (this.card.unavailable || this.card.released || now() - this.askedAt > LINGER_MS) return this.end();
    try {
      this.sample();
    } catch {
      // The page's next request meets the same failure, and reports it.
      this.end();
    }
  }

  private sample(): void {
    const { handle, info } = this.card;
    const inputs = info.features.digitalInputs > 0 ? this.api.read('DaqDiGetByte', handle, PORT) : 0;
    const outputs = info.features.digitalOutputs > 0 ? this.api.read('DaqDoGetByte', handle, PORT) : 0;
    const last = this.states.at(-1);
    if (last?.inputs === inputs && last.outputs === outputs) return;
    const at = now();
    const stillShown = this.states.filter((_, index) => (this.states[index + 1]?.at ?? at) > at - HISTORY_MS);
    this.states = [...stillShown, { at, inputs, outputs }];
  }
}
