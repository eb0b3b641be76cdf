const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PARENT_CHECK_MS = 200;

/**
 * Replaces dying on a signal with `handler`, until the returned function is called. A second Ctrl+C is
 * caught too: it must not cut short the stopping of an axis.
 */
export function onEndSignal(handler: () => void): () => void {
  for (const signal of SIGNALS) process.on(signal, handler);
  const watch = process.env.npm_lifecycle_event === 'start' ? watchParent(handler) : undefined;
  return () => {
    clearInterval(watch);
    for (const signal of SIGNALS) process.off(signal, handler);
  };
}

/** `npm start` passes a signal on to its shell, which dies of it without telling us. */
function watchParent(onGone: () => void): NodeJS.Timeout {
  const parent = process.ppid;
  return setInterval(() => process.ppid !== parent && onGone(), PARENT_CHECK_MS).unref();
}

/** For a command that serves until it is told to end. Later signals are ignored while it cleans up. */
export function untilEndSignal(): Promise<void> {
  return new Promise((resolve) => void onEndSignal(resolve));
}
