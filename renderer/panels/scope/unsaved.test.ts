import { expect, test } from 'vitest';
import { Recording } from '#app/scope/recording';
import { infoOf } from '#app/scope/testing/recordings';
import { isCostlyToLose, isUnsaved, markSaved } from './unsaved';

function recordedAt(...times) {
  const recording = new Recording(infoOf(), 100);
  recording.append(Float64Array.from(times.flatMap((ms) => [ms, 0])), 2);
  return recording;
}

test.each([
  [[], false, false],
  [[0, 59_999], true, false],
  [[0, 60_000], true, true],
  [[3_600_000, 3_600_001], true, true],
])('samples at %j ms: unsaved %s, costly to lose %s', (times, unsaved, costly) => {
  const recording = recordedAt(...times);
  expect([isUnsaved(recording), isCostlyToLose(recording)]).toEqual([unsaved, costly]);
  markSaved(recording);
  expect([isUnsaved(recording), isCostlyToLose(recording)]).toEqual([false, false]);
});
