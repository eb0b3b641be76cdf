import { SAMPLED, sampleWidth, type CardStatus, type StatusFrame } from '#app/card/status';
import type { statusCommands } from '#app/contract/cards';
import type { Message } from '#app/message';
import { SampleRing } from '#app/sample-ring';
import type { Axis, Card } from '../cards/card';
import { now } from '../clock';
import type { Context, Handlers, SessionId } from '../context';

const KEEPALIVE_MS = 500;
/** Ten seconds of motion. A page further behind than that gets a gap, not a backlog. */
const KEPT_ROWS = 1024;
const KEPT_NOTICES = 20;
const NOTICE_LIFE_MS = 30_000;

interface Trail {
  ring: SampleRing;
  shown: Pick<Axis, 'status' | 'settings'>[];
}

function same<Flat extends object>(a: Flat, b: Flat | undefined): boolean {
  return a === b || (Object.keys(a) as (keyof Flat)[]).every((key) => a[key] === b?.[key]);
}

function statusOf(card: Card, session: SessionId): CardStatus {
  return {
    info: card.info,
    readAt: card.readAt,
    unavailable: card.unavailable,
    lost: card.lost !== undefined,
    commandedElsewhere: (card.commander ?? session) !== session,
    axes: card.axes.map((axis) => axis.status),
    settings: card.axes.map((axis) => axis.settings),
  };
}

/** The status stream. Pages pull it, so each gets frames exactly as fast as it can draw them. */
export function statusService({ cards, events }: Context): Handlers<typeof statusCommands> {
  const trails = new WeakMap<Card, Trail>();
  const waiting = new Set<() => void>();
  let notices: { at: number; text: Message }[] = [];
  let changedAt = now();

  function changed(): void {
    changedAt = now();
    for (const wake of waiting) wake();
  }

  events.on('poll', (card) => {
    const trail = trails.get(card) ?? { ring: new SampleRing(sampleWidth(card.axes.length), KEPT_ROWS), shown: [] };
    trails.set(card, trail);
    const row = card.axes.flatMap(({ status }) => SAMPLED.map((what) => status[what]));
    trail.ring.append(Float64Array.of(card.readAt, ...row));
    const unchanged = card.axes.every(
      ({ index, status, settings }) =>
        same(status, trail.shown[index]?.status) && same(settings, trail.shown[index]?.settings),
    );
    if (unchanged) return;
    trail.shown = card.axes.map(({ status, settings }) => ({ status, settings }));
    changed();
  });
  events.on('notice', (text) => {
    notices = [...notices, { at: now(), text }].slice(-KEPT_NOTICES);
    changed();
  });
  events.on('command', ({ name, kind }) => {
    if (kind === 'write' || name === 'card.open') changed();
  });
  events.on('sessionEnd', changed);

  function nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        waiting.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, KEEPALIVE_MS);
      waiting.add(wake);
    });
  }

  return {
    'status.next': async ({ since }, { session }): Promise<StatusFrame> => {
      if (changedAt <= since) await nextChange();
      const at = now();
      return {
        at,
        cards: cards.all.map((card) => statusOf(card, session)),
        samples: cards.all.map((card) => ({
          device: card.info.number,
          rows: trails.get(card)?.ring.rowsAfter(since) ?? new Float64Array(),
        })),
        notices: notices.filter((notice) => notice.at > Math.max(since, at - NOTICE_LIFE_MS)).map(({ text }) => text),
      };
    },
  };
}
