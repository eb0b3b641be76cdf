const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Replaces dying on a signal with `handler`, until the returned function is called. A second Ctrl+C is
 * caught too: it must not cut short the stopping of an axis.
 */
export function onEndSignal(handler: () => void): () => void {
  for (const signal of SIGNALS) process.on(signal, handler);
  return () => {
    for (const signal of SIGNALS) process.off(signal, handler);
  };
}

/** For a command that serves until it is told to end. Later signals are ignored while it cleans up. */
export function untilEndSignal(): Promise<void> {
  return new Promise((resolve) => void onEndSignal(resolve));
}
