// Read once: the getter costs as much as a driver call.
const { timeOrigin } = performance;

/** Milliseconds since 1970. It never steps, and a restarted worker carries on from the same scale. */
export const now = (): number => timeOrigin + performance.now();

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Lets waiting messages in, a stop among them. Long work awaits it between steps. */
export const yieldToStops = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
