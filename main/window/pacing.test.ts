import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pacingFor } from './pacing';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function openLink({ minimized }) {
  const state = { isDestroyed: () => false, isMinimized: () => minimized, isVisible: () => true };
  const window = Object.assign(new EventEmitter(), state);
  const passed = [];
  const link = pacingFor(window)({ request: async (name) => passed.push(name) });
  for (const name of ['status.next', 'recorder.take', 'stop.all', 'jog.beat']) void link.request(name, {});
  return { window, passed };
}

test('a window in view is not slowed', () => {
  expect(openLink({ minimized: false }).passed).toEqual(['status.next', 'recorder.take', 'stop.all', 'jog.beat']);
});

test('while minimised only the streams wait, and for less than half a second', async () => {
  const { passed } = openLink({ minimized: true });
  expect(passed).toEqual(['stop.all', 'jog.beat']);
  await vi.advanceTimersByTimeAsync(499);
  expect(passed.slice(2)).toEqual(['status.next', 'recorder.take']);
});

test('restoring the window ends the wait at once', async () => {
  const { window, passed } = openLink({ minimized: true });
  window.emit('restore');
  await vi.advanceTimersByTimeAsync(0);
  expect(passed).toHaveLength(4);
});
