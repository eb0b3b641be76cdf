import type { BrowserWindow } from 'electron';
import type { CommandName } from '#app/contract/commands';
import type { Link } from '#app/contract/link';

/** The streams that a page pulls as fast as it can draw them. The worker keeps eight seconds or more of each. */
const STREAMS: readonly string[] = ['status.next', 'recorder.take'] satisfies CommandName[];
/** Short enough that the page does not take its status for stale. */
const UNSEEN_PAUSE_MS = 400;

/**
 * Chromium is told never to slow the page, so it would draw every frame of a minimised window. A link that has been
 * through the function given here then brings the same samples, in a few large batches. No other command waits.
 */
export function pacingFor(window: BrowserWindow): (link: Link) => Link {
  const waiting = new Set<() => void>();
  const resume = () => waiting.forEach((wake) => wake());
  window.on('restore', resume).on('show', resume);
  const isUnseen = () => !window.isDestroyed() && (window.isMinimized() || !window.isVisible());

  function pause(): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        waiting.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, UNSEEN_PAUSE_MS);
      waiting.add(wake);
    });
  }

  return (link) => ({
    request: (name, args) =>
      STREAMS.includes(name) && isUnseen() ? pause().then(() => link.request(name, args)) : link.request(name, args),
  });
}
