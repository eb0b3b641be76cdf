import { expect, test, vi } from 'vitest';
import { LiveRecording } from './live-recording';

test('holds still while the values are flat, and takes up the flat line at the next change', () => {
  const recording = new LiveRecording(1);
  recording.append(0, [5]);
  const listener = vi.fn();
  recording.subscribe(listener);
  for (let second = 1; second <= 60; second++) recording.append(second, [5]);
  expect(listener).not.toHaveBeenCalled();
  expect(recording.extent()).toEqual([0, 0]);

  recording.append(61, [6]);
  expect(listener).toHaveBeenCalledOnce();
  expect(recording.read([0, 100], 1000)).toEqual([{ x: [0, 60, 61], y: [5, 5, 6] }]);
});

test('drops its oldest rows when full, and all of them when cleared', () => {
  const recording = new LiveRecording(1, 10);
  for (let second = 0; second < 100; second++) recording.append(second, [second]);
  expect(recording.extent()).toEqual([90, 99]);
  recording.clear();
  expect(recording.extent()).toBeUndefined();
});
