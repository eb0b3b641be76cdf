/** How often a page says that a jog is still held. */
export const JOG_BEAT_MS = 50;

/** Four missed beats. It leaves 50 ms of the promised 250 for a late timer. */
export const JOG_DEADLINE_MS = 4 * JOG_BEAT_MS;
