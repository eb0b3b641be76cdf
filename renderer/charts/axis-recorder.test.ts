import { expect, test } from 'vitest';
import { sampleWidth } from '#app/card/status';
import { SampleRing } from '#app/scope/sample-ring';
import { AxisRecorder, speedUnit } from './axis-recorder';

const inPulses = (axis) => ({ axis, name: 'pulse', factor: 1 });

function record(...axes) {
  const ring = new SampleRing(sampleWidth(2), 1000);
  const recorder = new AxisRecorder(() => ring, axes);
  let time = 1e12;
  return {
    recorder,
    poll: (x, y = 0, { speed = 0, after = 10 } = {}) => {
      ring.append(Float64Array.of((time += after), x, x - 1, speed, y, y - 1, 0));
      recorder.catchUp();
    },
    column: (index) => recorder.recording.read([0, 100], 1e6)[index].y,
  };
}

test("records one axis's reported speed and positions in its display units", () => {
  const { poll, column } = record({ axis: 0, name: 'mm', factor: 0.5 });
  poll(100, 0, { speed: 8000 });
  poll(180, 0, { speed: 6000 });
  poll(200);
  poll(200);
  expect(column(0)).toEqual([4000, 3000, 0, 0]);
  expect(column(1)).toEqual([50, 90, 100, 100]);
  expect(column(2)).toEqual([49.5, 89.5, 99.5, 99.5]);
});

test('3000 and 4000 pulses a second make 5000 along the path, however unevenly they are polled', () => {
  const { poll, column } = record(inPulses(0), inPulses(1));
  let ms = 0;
  for (const after of [10, 10, 13, 9, 40, 10, 11, 10, 10]) poll(3 * (ms += after), 4 * ms, { after });
  for (const speed of column(0).slice(2)) expect(speed).toBeCloseTo(5000);
  for (let turn = 0; turn < 10; turn++) poll(3 * ms, 4 * ms);
  expect(column(0).at(-1)).toBe(0);
});

test('an axis that moves with a reported speed of 0 gets its speed from its positions', () => {
  const { poll, column } = record(inPulses(0));
  for (let step = 0; step < 10; step++) poll(-20 * step);
  expect(column(0).at(-1)).toBeCloseTo(2000);
});

test('a counter that is reset at rest is no motion', () => {
  const { poll, column } = record(inPulses(0));
  for (const position of [90_000, 90_000, 90_000, 0, 0, 0]) poll(position, 0, { after: 100 });
  expect(column(0)).toEqual([0, 0, 0, 0, 0, 0]);
});

test('a counter that wraps makes no spike', () => {
  const { poll, column } = record(inPulses(0));
  for (let step = 0; step < 30; step++) poll((9700 + 20 * step) % 10_000);
  for (const speed of column(0).slice(2)) expect(speed).toBeCloseTo(2000);
});

test('polls that were missed, and time spent stopped, are gaps', () => {
  const { recorder, poll, column } = record(inPulses(0));
  poll(1);
  poll(2, 0, { after: 5000 });
  recorder.setRunning(false);
  poll(3);
  recorder.setRunning(true);
  poll(4);
  expect(column(1)).toEqual([1, NaN, 2, NaN, 4]);
});

test("a path through millimetres and degrees is measured in the driver's units", () => {
  expect(speedUnit([{ name: 'mm' }, { name: 'mm' }])).toBe('mm');
  expect(speedUnit([{ name: 'mm' }, { name: 'degree' }])).toBe('ppu');
});
