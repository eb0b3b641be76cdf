import type { Recording } from './recording';
import { Series } from './series';

/**
 * A position's velocity (order 1) or acceleration (order 2), from the parabola through each sample and those `reach`
 * before and after it, at their true times. It stores no values, and has none where it would reach over a gap.
 */
export function derive(recording: Recording, position: Series, order: 1 | 2, reach: number): Series {
  function at(sample: number): number {
    const earlier = sample - reach;
    const later = sample + reach;
    if (recording.hasGap(earlier, later)) return NaN;
    const before = (recording.msAt(sample) - recording.msAt(earlier)) / 1000;
    const after = (recording.msAt(later) - recording.msAt(sample)) / 1000;
    const here = position.at(sample);
    const slopeBefore = (here - position.at(earlier)) / before;
    const slopeAfter = (position.at(later) - here) / after;
    const rise = order === 1 ? slopeBefore * after + slopeAfter * before : 2 * (slopeAfter - slopeBefore);
    return rise / (before + after);
  }
  return new Series(at, () => ({ first: recording.first + reach, end: recording.end - reach }), recording.capacity);
}
