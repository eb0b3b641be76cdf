import type { Axis } from '../cards/card';
import { now } from '../clock';

// A stop that the card refused stays owed: whoever asked for it may be gone, and cannot ask again.

const RETRY_MS = 100;

const owed = new WeakMap<Axis, { emergency: boolean; dueAt: number }>();

export function oweStop(axis: Axis, emergency: boolean): void {
  owed.set(axis, { emergency: emergency || owed.get(axis)?.emergency === true, dueAt: now() + RETRY_MS });
}

export function forgetOwedStop(axis: Axis): void {
  owed.delete(axis);
}

/** Gives the axis's owed stop once, when it is time to try it again. */
export function takeDueStop(axis: Axis): { emergency: boolean } | undefined {
  const stop = owed.get(axis);
  if (!stop || now() < stop.dueAt) return undefined;
  owed.delete(axis);
  return stop;
}
