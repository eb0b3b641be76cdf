import type { Recording } from '#app/scope/recording';

/** Tuning takes one short recording after another, and a question before each would only be clicked away. */
const QUICKLY_REPEATED_MS = 60_000;

const saved = new WeakSet<Recording>();

export function markSaved(recording: Recording): void {
  saved.add(recording);
}

export const isUnsaved = (recording: Recording): boolean => recording.length > 0 && !saved.has(recording);

/** The wait for a trigger counts: a rare fault makes a short capture. */
export const isCostlyToLose = (recording: Recording): boolean =>
  isUnsaved(recording) && recording.msAt(recording.end - 1) >= QUICKLY_REPEATED_MS;
