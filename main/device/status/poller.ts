import { AxisState } from '#app/card/constants';
import { isAtRest } from '#app/card/status';
import { describeError } from '#app/message';
import type { Axis, Card } from '../cards/card';
import { now } from '../clock';
import type { Context } from '../context';
import { stopOurs } from '../stop/stops';
import { readAxisSettings, readAxisStatus } from './read';

const ACTIVE_PERIOD_MS = 10;
const RESTING_PERIOD_MS = 100;
/** How long polling stays fast after a command or a change. A card may also take this long to show a move begun. */
const AFTERGLOW_MS = 400;
/** Another program may change properties. They cost more than status, so one axis is read at a time. */
const SETTINGS_PERIOD_MS = 250;
const FAILURES_UNTIL_LOST = 3;
const LOST_STOP_PERIOD_MS = 1000;

interface Progress {
  failures: number;
  nextAxis: number;
  nextSlowWorkAt: number;
}

/** Reads every open card on a timer of its own, whether or not a page is looking. */
export class Poller {
  private readonly progress = new WeakMap<Card, Progress>();
  private timer?: NodeJS.Timeout;
  private dueAt = Infinity;
  private activeUntil = 0;

  constructor(private readonly context: Context) {}

  /** After a command: polls fast for a while. */
  wake(): void {
    this.activeUntil = now() + AFTERGLOW_MS;
    if (this.dueAt > now() + ACTIVE_PERIOD_MS) this.schedule(ACTIVE_PERIOD_MS);
  }

  /** After a write: the next frame shows what the driver now holds, for one axis or for all. */
  readBack(card: Card, axis?: number): void {
    this.poll(card, axis === undefined ? card.axes : card.axes.slice(axis, axis + 1));
  }

  stop(): void {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
  }

  private schedule(delay: number): void {
    this.stop();
    this.dueAt = now() + delay;
    this.timer = setTimeout(() => this.tick(), delay);
  }

  private tick(): void {
    const cards = this.context.cards.all;
    for (const card of cards) this.poll(card, this.slowWork(card));
    if (cards.length === 0) this.stop();
    else this.schedule(now() < this.activeUntil ? ACTIVE_PERIOD_MS : RESTING_PERIOD_MS);
  }

  /** Gives the axes whose settings are due. A lost card is not read, but what we started on it still has to stop. */
  private slowWork(card: Card): readonly Axis[] {
    const progress = this.progressOf(card);
    if (now() < progress.nextSlowWorkAt) return [];
    if (card.lost && card.axes.some((axis) => axis.startedAt !== undefined)) {
      if (!stopOurs(this.context.api, card)) for (const axis of card.axes) axis.startedAt = undefined;
    }
    progress.nextSlowWorkAt = now() + (card.lost ? LOST_STOP_PERIOD_MS : SETTINGS_PERIOD_MS);
    progress.nextAxis = (progress.nextAxis + 1) % card.axes.length;
    return card.axes.slice(progress.nextAxis, progress.nextAxis + 1);
  }

  private poll(card: Card, withSettings: readonly Axis[]): void {
    if (card.unavailable || card.released) return;
    const { api, events } = this.context;
    const progress = this.progressOf(card);
    let moving = false;
    try {
      for (const axis of withSettings) axis.settings = readAxisSettings(api, axis.handle);
      for (const axis of card.axes) moving = this.update(axis) || moving;
    } catch (error) {
      if (++progress.failures < FAILURES_UNTIL_LOST) return;
      card.lost = describeError(error);
      events.emit('notice', card.unavailable ?? card.lost);
      return;
    }
    progress.failures = 0;
    card.readAt = now();
    if (moving) this.activeUntil = card.readAt + AFTERGLOW_MS;
    events.emit('poll', card);
  }

  /** Says whether the axis is moving. */
  private update(axis: Axis): boolean {
    const before = axis.status;
    const status = readAxisStatus(this.context.api, axis.handle, before);
    axis.status = status;
    if (isAtRest(status.state)) {
      if (axis.startedAt !== undefined && now() - axis.startedAt > AFTERGLOW_MS) axis.startedAt = undefined;
      if (before.state === AxisState.SyncMotion || axis.startedAt === undefined) axis.coupling = undefined;
    }
    return status.speed !== 0 || status.command !== before.command || status.feedback !== before.feedback;
  }

  private progressOf(card: Card): Progress {
    let progress = this.progress.get(card);
    if (!progress) this.progress.set(card, (progress = { failures: 0, nextAxis: 0, nextSlowWorkAt: 0 }));
    return progress;
  }
}
