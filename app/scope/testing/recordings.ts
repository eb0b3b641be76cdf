import { Recording } from '../recording';

export function infoOf(channels = 1, periodMs = 1) {
  return {
    card: { name: 'PCI-1245 (simulated)', number: 0x27000000, simulated: true },
    startedAt: '2026-01-02T03:04:05.000Z',
    periodMs,
    channels: Array.from({ length: channels }, (_, index) => ({ kind: 'command', index, unit: 'pulse', perUnit: 1 })),
    config: { device: {}, axes: [{ VelHigh: 8000 }] },
  };
}

export const evenTimes = (count) => Array.from({ length: count }, (_, sample) => sample);

/** A millisecond apart, each up to 0.3 ms late, in a pattern that never repeats. */
export const unevenTimes = (count) => evenTimes(count).map((ms) => ms + 0.3 * ((ms * Math.SQRT2) % 1));

/** Each signal is a function of the time in seconds. */
export function recordingOf(times, ...signals) {
  const columns = signals.map((signal) => times.map((ms) => signal(ms / 1000)));
  return Recording.from(infoOf(signals.length), times, columns);
}
