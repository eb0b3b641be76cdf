import { create } from 'zustand';
import { describeError, type Message } from '#app/message';

type Tone = 'done' | 'warning' | 'error';

export interface Notice {
  id: number;
  tone: Tone;
  text: Message;
}

const SHOWN_MS: Record<Tone, number> = { done: 4000, warning: 15_000, error: 15_000 };
const MOST_SHOWN = 3;

/** `latest` stays in the status bar after its toast has gone. */
export const useNotices = create<{ shown: Notice[]; latest?: Notice }>(() => ({ shown: [] }));

let lastId = 0;

export function dismiss(id: number): void {
  useNotices.setState(({ shown }) => ({ shown: shown.filter((notice) => notice.id !== id) }));
}

export function notify(tone: Tone, text: Message): void {
  const notice = { id: ++lastId, tone, text };
  const isOther = (other: Notice) => JSON.stringify(other.text) !== JSON.stringify(text);
  useNotices.setState(({ shown }) => ({
    shown: [...shown.filter(isOther), notice].slice(-MOST_SHOWN),
    latest: notice,
  }));
  setTimeout(() => dismiss(notice.id), SHOWN_MS[tone]);
}

/** Runs what the user asked for, and shows whatever it throws. Tells whether it went through. */
export async function attempt(work: () => unknown): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    notify('error', describeError(error));
    return false;
  }
}
