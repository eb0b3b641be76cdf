import type { CardStatus, StatusFrame } from '#app/card/status';
import type { statusCommands } from '#app/contract/cards';
import type { Message } from '#app/message';
import type { Card } from '../cards/card';
import { now } from '../clock';
import type { Context, Handlers, SessionId } from '../context';
import { Trail } from './trail';

const KEEPALIVE_MS = 500;
const KEPT_NOTICES = 20;
const NOTICE_LIFE_MS = 30_000;

function statusOf(card: Card, session: SessionId): CardStatus {
  return {
    info: card.info,
    readAt: card.readAt,
    unavailable: card.unavailable,
    lost: card.lost !== undefined,
    commandedElsewhere: card.isCommandedByAnother(session),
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

  function changed(at = now()): void {
    changedAt = at;
    if (waiting.size > 0) for (const wake of waiting) wake();
  }

  events.on('poll', (card) => {
    let trail = trails.get(card);
    if (!trail) trails.set(card, (trail = new Trail(card)));
    if (trail.takeReading()) changed(card.readAt);
  });
  events.on('notice', (text) => {
    notices = [...notices, { at: now(), text }].slice(-KEPT_NOTICES);
    changed();
  });
  events.on('command', ({ name, kind }) => {
    if (kind === 'write' || name === 'card.open') changed();
  });
  events.on('sessionEnd', () => changed());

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
