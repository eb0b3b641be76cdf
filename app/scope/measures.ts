import { gapLimitMs, type Recording } from './recording';
import type { Span } from './series';

type Read = (sample: number) => number;

/** A command that stands still for this long has ended one move. */
const PAUSE_MS = 100;

interface LagMeasures {
  /** The largest in size, with its sign. */
  peak: number;
  rms: number;
}

/** The RMS is over time, not over samples, which come unevenly. Gaps are left out. */
export function measureLag(recording: Recording, lag: Read, span: Span): LagMeasures | undefined {
  let peak = 0;
  let squares = 0;
  let duration = 0;
  for (const { first, end } of recording.runsIn(span)) {
    let before = 0;
    for (let sample = first; sample < end; sample++) {
      const value = lag(sample);
      if (Math.abs(value) > Math.abs(peak)) peak = value;
      const interval = sample === first ? 0 : recording.msAt(sample) - recording.msAt(sample - 1);
      squares += (interval * (before * before + value * value)) / 2;
      duration += interval;
      before = value;
    }
  }
  return duration > 0 ? { peak, rms: Math.sqrt(squares / duration) } : undefined;
}

interface MoveMeasures {
  /** With its sign. */
  distance: number;
  /** How far the feedback went past the target; 0 if it never did. */
  overshoot: number;
  /** From the command's arrival until the feedback stays within the band. Undefined if it ends outside. */
  settlingMs?: number;
  /** A gap between the arrival and the settling may hide a peak or blur the time. */
  hasGap: boolean;
}

/** Measures the last move in the span. Undefined unless the command moves and then comes to rest. */
export function measureMove(
  recording: Recording,
  { command, feedback }: { command: Read; feedback: Read },
  { first, end }: Span,
  band: number,
): MoveMeasures | undefined {
  if (end - first < 2) return undefined;
  const last = end - 1;
  const target = command(last);
  const msBetween = (from: number, to: number) => recording.msAt(to) - recording.msAt(from);
  let arrival = last;
  while (arrival > first && command(arrival - 1) === target) arrival--;
  if (arrival === first || msBetween(arrival, last) < gapLimitMs(recording.info.periodMs)) return undefined;

  const direction = Math.sign(target - command(arrival - 1));
  let start = arrival - 1;
  for (let sample = start; sample > first; sample--) {
    const step = direction * (command(sample) - command(sample - 1));
    if (step > 0) start = sample - 1;
    else if (step < 0 || msBetween(sample - 1, start) >= PAUSE_MS) break;
  }

  let overshoot = 0;
  let settled = arrival;
  for (let sample = start; sample < end; sample++) {
    const beyond = direction * (feedback(sample) - target);
    overshoot = Math.max(overshoot, beyond);
    // Scaled lengths differ in their last digits, which must not push a value on the band's edge outside.
    if (sample >= arrival && Math.abs(beyond) > band * (1 + 1e-6)) settled = sample + 1;
  }
  return {
    distance: target - command(start),
    overshoot,
    settlingMs: settled < end ? msBetween(arrival, settled) : undefined,
    hasGap: recording.hasGap(arrival - 1, Math.min(settled, last)),
  };
}

/** The shown time of the last sample before the value first changes. */
export function firstChange(recording: Recording, read: Read): number | undefined {
  const initial = read(recording.first);
  for (let sample = recording.first + 1; sample < recording.end; sample++) {
    if (read(sample) !== initial) return recording.secondsAt(sample - 1);
  }
  return undefined;
}
