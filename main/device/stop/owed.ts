import type { Axis } from '../cards/card';
import { now } from '../clock';

// A stop that the card refused stays owed: whoever asked for it may be gone, and cannot ask again.

const RETRY_MS = 100;

export function oweStop(axis: Axis, emergency: boolean): void {
  axis.owedStop = { emergency: emergency || axis.owedStop?.emergency === true, dueAt: now() + RETRY_MS };
}

export function forgetOwedStop(axis: Axis): void {
  axis.owedStop = undefined;
}

/** Gives the axis's owed stop once, when it is time to try it again. */
export function takeDueStop(axis: Axis): { emergency: boolean } | undefined {
  const stop = axis.owedStop;
  if (!stop || now() < stop.dueAt) return undefined;
  axis.owedStop = undefined;
  return stop;
}
