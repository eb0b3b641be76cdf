// The last two are Ctrl+\ and, on Windows, Ctrl+Break.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'] as const;
const PARENT_CHECK_MS = 200;

const handlers = new Set<{ handler: () => void }>();
let giveBack: (() => void) | undefined;

function dispatch(): void {
  for (const { handler } of handlers) handler();
}

/** `npm start` passes a signal on to its shell, which dies of it without telling us. */
function watchParent(): NodeJS.Timeout {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    dispatch();
  }, PARENT_CHECK_MS);
  return watch.unref();
}

/** A library's clean-up listener sends the signal again, which on Windows ends the process on the spot. */
function takeOver(): () => void {
  const others = SIGNALS.map((signal) => ({ signal, listeners: process.rawListeners(signal) as (() => void)[] }));
  for (const { signal, listeners } of others) {
    process.on(signal, dispatch);
    for (const listener of listeners) process.off(signal, listener);
  }
  const watch = process.env.npm_lifecycle_event === 'start' ? watchParent() : undefined;
  return () => {
    clearInterval(watch);
    for (const { signal, listeners } of others) {
      for (const listener of listeners) process.on(signal, listener);
      process.off(signal, dispatch);
    }
  };
}

/**
 * Replaces dying on a signal with `handler`, until the returned function is called. A second Ctrl+C is
 * caught too: it must not cut short the stopping of an axis, or a firmware download.
 */
export function onEndSignal(handler: () => void): () => void {
  const entry = { handler };
  handlers.add(entry);
  giveBack ??= takeOver();
  return () => {
    handlers.delete(entry);
    if (handlers.size > 0) return;
    giveBack?.();
    giveBack = undefined;
  };
}

/** For a command that serves until it is told to end. Later signals are ignored while it cleans up. */
export function untilEndSignal(): Promise<void> {
  return new Promise((resolve) => void onEndSignal(resolve));
}
