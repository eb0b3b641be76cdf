import type { DigitalState } from '../contract/io';

export const HISTORY_MS = 30_000;
export const WATCH_PERIOD_MS = 10;

/** The stretches of time in which a bit was on. */
export function stretchesOn(
  states: readonly DigitalState[],
  now: number,
  port: 'inputs' | 'outputs',
  bit: number,
): [from: number, to: number][] {
  const stretches: [number, number][] = [];
  for (const [index, state] of states.entries()) {
    if (!((state[port] >> bit) & 1)) continue;
    const end = states[index + 1]?.at ?? now;
    const last = stretches.at(-1);
    if (last?.[1] === state.at) last[1] = end;
    else stretches.push([state.at, end]);
  }
  return stretches;
}
