import { create } from 'zustand';
import type { CardStatus, StatusFrame } from '#app/card/status';
import { describeError, type Message } from '#app/message';
import { send } from './commands';
import { notify } from './notices';
import { takeSamples } from './samples';
import { share } from './share';

/** Older than this, a reading is shown as stale. A resting card is read ten times a second. */
const STALE_READING_MS = 600;
/** Frames come at least twice a second. */
const STALE_FRAME_MS = 1200;
const RETRY_MS = 500;

export interface ShownCard extends Omit<CardStatus, 'readAt'> {
  stale: boolean;
}

interface Status {
  /** The open cards, by device number. */
  cards: Record<number, ShownCard>;
  /** Why no status arrives, if that is known. */
  fault?: Message;
}

export const useStatus = create<Status>(() => ({ cards: {} }));

function show({ at, cards }: StatusFrame): void {
  const shown = cards.map(({ readAt, ...card }) => {
    const stale = card.unavailable !== undefined || at - readAt > STALE_READING_MS;
    return [card.info.number, { ...card, stale }] as const;
  });
  useStatus.setState((old) => share(old, { cards: Object.fromEntries(shown) }), true);
}

function showAllStale(fault?: Message): void {
  const { cards } = useStatus.getState();
  const stale = Object.values(cards).map((card) => [card.info.number, { ...card, stale: true }] as const);
  useStatus.setState((old) => share(old, { cards: Object.fromEntries(stale), fault }), true);
}

/** Pulls one frame of status per frame drawn, for as long as the page lives. */
export async function followStatus(): Promise<never> {
  let since = 0;
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  for (;;) {
    try {
      const frame = await send('status.next', { since });
      clearTimeout(watchdog);
      watchdog = setTimeout(showAllStale, STALE_FRAME_MS);
      since = frame.at;
      takeSamples(frame);
      show(frame);
      for (const notice of frame.notices) notify('warning', notice);
      await new Promise(requestAnimationFrame);
    } catch (error) {
      clearTimeout(watchdog);
      showAllStale(describeError(error));
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}
