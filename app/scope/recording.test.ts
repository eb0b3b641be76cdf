import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Envelope, gapsIn, pixelColumns } from './envelope';
import { Recording } from './recording';
import { evenTimes, infoOf, recordingOf, unevenTimes } from './testing/recordings';

const drawn = (recording, from, to, pixels) =>
  new Envelope(recording, recording.series[0]).over(pixelColumns(recording, from, to, pixels));

test('the pyramid gives the extremes of any span, however the ring has rolled', () => {
  const batches = fc.array(fc.array(fc.integer(), { maxLength: 900, size: 'max' }), { minLength: 1, maxLength: 6 });
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const holds = fc.property(fc.integer({ min: 1, max: 1500 }), batches, share, share, (capacity, values, a, b) => {
    const recording = new Recording(infoOf(), capacity);
    let ms = 0;
    for (const batch of values) recording.append(Float64Array.from(batch.flatMap((value) => [ms++, value])), 2);
    const all = values.flat();
    expect(recording.length).toBe(Math.min(capacity, all.length));
    const [first, end] = [a, b]
      .toSorted((x, y) => x - y)
      .map((at) => recording.first + Math.round(at * recording.length));
    const span = all.slice(first, end);
    expect(recording.series[0].extremes(first, end)).toEqual({ min: Math.min(...span), max: Math.max(...span) });
    expect([...recording.toColumns()[1]]).toEqual(all.slice(-capacity));
  });
  fc.assert(holds, { seed: 7, numRuns: 150 });
});

test('it does so for spans of whole blocks too', () => {
  const values = fc.sample(fc.integer(), { seed: 7, numRuns: 5120 });
  const recording = new Recording(infoOf(), 4096);
  recording.append(Float64Array.from(values.flatMap((value, ms) => [ms, value])), 2);
  for (const step of [16, 32, 64, 256, 1024]) {
    for (const length of [1, 3, 17, 40].map((steps) => steps * step)) {
      for (let first = 1024; first + length <= values.length; first += step) {
        const span = values.slice(first, first + length);
        const expected = { min: Math.min(...span), max: Math.max(...span) };
        expect(recording.series[0].extremes(first, first + length)).toEqual(expected);
      }
    }
  }
});

test('spikes of one sample in a million show at every zoom, in a few points a pixel', () => {
  const values = new Float64Array(1_000_000);
  values[654_321] = 9;
  values[654_322] = -4;
  const recording = Recording.from(infoOf(), evenTimes(values.length), [values]);
  for (let seconds = 4000; seconds > 0.005; seconds /= 3) {
    const { x, y } = drawn(recording, 654.321 - seconds * 0.37, 654.321 + seconds * 0.63, 800);
    expect([Math.min(...y), Math.max(...y)]).toEqual([-4, 9]);
    expect(Math.abs(x[y.indexOf(9)] - 654.321)).toBeLessThanOrEqual(seconds / 800);
    expect(y.length).toBeLessThanOrEqual(3 * 803);
  }
});

test('a spike just inside the view is drawn there, however late the sample beyond it', () => {
  const times = Array.from({ length: 30_100 }, (_, sample) => (sample <= 30_002 ? sample : sample + 17));
  const recording = Recording.from(infoOf(), times, [times.map((ms) => Number(ms === 30_001))]);
  for (let from = 5; from < 5.06; from += 0.001) {
    const { x, y } = drawn(recording, from, 30.003, 1000);
    expect(x[y.indexOf(1)]).toBeLessThan(30.003);
  }
});

test('the line reaches every sample of a noisy curve within three pixels of its time', () => {
  const signals = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 200, maxLength: 1500, size: 'max' });
  const holds = fc.property(signals, fc.integer({ min: 5, max: 60 }), (values, pixels) => {
    const times = unevenTimes(values.length);
    const seconds = values.length / 1000;
    const { x, y } = drawn(Recording.from(infoOf(), times, [values]), 0, seconds, pixels);
    const unreached = values.filter((value, sample) => {
      const near = y.filter((_, point) => Math.abs(x[point] - times[sample] / 1000) <= (3 * seconds) / pixels);
      return value < Math.min(...near) || value > Math.max(...near);
    });
    expect(unreached).toEqual([]);
  });
  fc.assert(holds, { seed: 7, numRuns: 60 });
});

test('a gap breaks the line, is marked at any zoom, and has no value under a cursor', () => {
  const recording = recordingOf([0, 1, 2, 100, 101], (seconds) => Math.round(seconds * 1000));
  expect(recording.gapCount).toBe(1);
  expect([...drawn(recording, 0, 0.102, 1000).y]).toEqual([0, 1, 2, NaN, 100, 101]);
  expect(gapsIn(recording, pixelColumns(recording, 0, 0.102, 1000))).toEqual([[0.002, 0.1]]);
  expect(gapsIn(recording, pixelColumns(recording, 0, 1000, 1000))).toEqual([[0, 0.101]]);
  const near = [-1, 0.0014, 0.0016, 0.05, 0.1, 0.101, 1].map((seconds) => recording.sampleNear(seconds));
  expect(near).toEqual([undefined, 1, 2, undefined, 3, 4, undefined]);
});

test('a gap is forgotten once it has rolled out', () => {
  const recording = new Recording(infoOf(), 3);
  recording.append(Float64Array.of(0, 0, 100, 0, 101, 0), 2);
  expect(recording.gapCount).toBe(1);
  recording.append(Float64Array.of(102, 0), 2);
  expect(recording.gapCount).toBe(0);
});
