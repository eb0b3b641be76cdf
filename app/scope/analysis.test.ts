import { describe, expect, test } from 'vitest';
import { derive } from './derive';
import { firstChange, measureLag, measureMove } from './measures';
import { spectrumOf } from './spectrum';
import { evenTimes, recordingOf, unevenTimes } from './testing/recordings';

const sine = (amplitude, hz) => (seconds) => amplitude * Math.sin(2 * Math.PI * hz * seconds);
const withGap = (times, from, to) => times.filter((ms) => ms < from || ms >= to);

describe('derivatives', () => {
  const parabola = (seconds) => 7 + 300 * seconds - 2500 * seconds ** 2;

  test.each([1, 5])('of a parabola are exact at uneven times, with a reach of %i', (reach) => {
    const recording = recordingOf(unevenTimes(200), parabola);
    const [velocity, acceleration] = [1, 2].map((order) => derive(recording, recording.series[0], order, reach));
    expect(velocity.span()).toEqual({ first: reach, end: 200 - reach });
    for (let sample = reach; sample < 200 - reach; sample++) {
      expect(velocity.at(sample)).toBeCloseTo(300 - 5000 * recording.secondsAt(sample), 6);
      expect(acceleration.at(sample)).toBeCloseTo(-5000, 4);
    }
  });

  test('have no value where they would reach over a gap', () => {
    const recording = recordingOf(withGap(evenTimes(200), 50, 150), parabola);
    const velocity = derive(recording, recording.series[0], 1, 2);
    expect(
      evenTimes(98)
        .slice(2)
        .filter((sample) => Number.isNaN(velocity.at(sample))),
    ).toEqual([48, 49, 50, 51]);
    velocity.catchUp();
    expect(velocity.extremes(2, 98)).toEqual({ min: expect.closeTo(300 - 5 * 197), max: expect.closeTo(300 - 5 * 2) });
  });
});

describe('lag', () => {
  const lagOf = (recording) => measureLag(recording, recording.series[0].at, recording);

  test('of a sine about an offset', () => {
    const { peak, rms } = lagOf(recordingOf(unevenTimes(2001), (seconds) => sine(40, 5)(seconds) - 10));
    expect(peak).toBeCloseTo(-50, 1);
    expect(rms).toBeCloseTo(Math.sqrt(10 ** 2 + 40 ** 2 / 2), 1);
  });

  test('is weighted by time, not by samples, and leaves gaps out', () => {
    const times = [...evenTimes(1001), ...evenTimes(101).map((step) => 5000 + 10 * step)];
    expect(lagOf(recordingOf(times, (seconds) => (seconds < 2 ? 3 : 4))).rms).toBeCloseTo(Math.sqrt((9 + 16) / 2), 9);
  });
});

describe('a move', () => {
  const after = (start, response) => (seconds) => (seconds < start ? 0 : response(seconds - start));
  const step = (size) => after(0.2, () => size);
  const firstOrder = after(0.2, (seconds) => 1000 * (1 - Math.exp(-seconds / 0.05)));

  function moveOf(command, feedback, band, times = evenTimes(2000)) {
    const recording = recordingOf(times, command, feedback);
    const [{ at: commanded }, { at: reached }] = recording.series;
    return measureMove(recording, { command: commanded, feedback: reached }, recording, band);
  }

  test.each([1000, -1000])('of %i through a second-order system overshoots by exp(-πζ/√(1-ζ²))', (size) => {
    const [damping, natural] = [0.3, 40];
    const root = Math.sqrt(1 - damping ** 2);
    const response = (seconds) =>
      size *
      (1 - (Math.exp(-damping * natural * seconds) / root) * Math.sin(natural * root * seconds + Math.acos(damping)));
    const { distance, overshoot } = moveOf(step(size), after(0.2, response), 20);
    expect(distance).toBe(size);
    expect(overshoot).toBeCloseTo(1000 * Math.exp((-Math.PI * damping) / root), 0);
  });

  test('through a first-order system settles to 2% in τ ln 50, with no overshoot', () => {
    const settlingMs = Math.ceil(50 * Math.log(50));
    expect(moveOf(step(1000), firstOrder, 20)).toEqual({ distance: 1000, overshoot: 0, settlingMs, hasGap: false });
  });

  test('settles only when it has left the band for the last time', () => {
    const knocked = (seconds) => step(1000)(seconds) + (seconds === 0.9 ? 30 : 0);
    expect(moveOf(step(1000), knocked, 20)).toMatchObject({ overshoot: 30, settlingMs: 701 });
  });

  test('is the last of several, from its own start', () => {
    const twoRamps = (seconds) => Math.min(100, seconds * 1000) + Math.max(0, Math.min(300, (seconds - 1) * 1000));
    expect(moveOf(twoRamps, twoRamps, 0)).toMatchObject({ distance: 300, overshoot: 0, settlingMs: 0 });
  });

  test('says when it cannot tell', () => {
    expect(moveOf(step(1000), step(900), 20).settlingMs).toBeUndefined();
    expect(moveOf(step(1000), firstOrder, 20, withGap(evenTimes(2000), 300, 350)).hasGap).toBe(true);
    expect(moveOf(step(0), step(0), 20)).toBeUndefined();
    expect(moveOf((seconds) => seconds, step(0), 20)).toBeUndefined();
  });

  test('starts at the last sample at rest', () => {
    const recording = recordingOf(evenTimes(500), step(5), step(0));
    expect(recording.series.map(({ at }) => firstChange(recording, at))).toEqual([0.199, undefined]);
  });
});

describe('the spectrum', () => {
  const spectrum = (recording) => spectrumOf(recording, recording.series[0], recording);

  test.each([1000, 8192, 30_000])('finds two tones over an offset in %i uneven samples', (count) => {
    const signal = (seconds) => 5000 + sine(12, 37.3)(seconds) + sine(3, 61)(seconds);
    const { peak, amplitudes, binHz } = spectrum(recordingOf(unevenTimes(count), signal));
    expect(Math.abs(peak.hz - 37.3)).toBeLessThanOrEqual(binHz);
    expect(peak.amplitude / 12).toBeCloseTo(1, 1);
    expect(amplitudes[Math.round(61 / binHz)] / 3).toBeCloseTo(1, 1);
    expect(amplitudes[Math.round(200 / binHz)]).toBeLessThan(0.05);
    expect(binHz * (amplitudes.length - 1)).toBeCloseTo(500, 0);
  });

  test('gives a tone its amplitude within 1% at even times', () => {
    expect(Math.abs(spectrum(recordingOf(evenTimes(1024), sine(100, 123.4))).peak.amplitude - 100)).toBeLessThan(1);
  });

  test('takes the longest stretch without a gap, also of a derivative', () => {
    const recording = recordingOf(withGap(evenTimes(3000), 500, 1000), (seconds) =>
      sine(1, seconds < 1 ? 90 : 10)(seconds),
    );
    expect(spectrum(recording)).toMatchObject({ seconds: 1.999, peak: { hz: expect.closeTo(10, 0) } });
    const { peak } = spectrumOf(recording, derive(recording, recording.series[0], 1, 1), recording);
    expect(peak.amplitude / (2 * Math.PI * 10)).toBeCloseTo(1, 1);
  });

  test('needs enough samples', () => {
    expect(spectrum(recordingOf(evenTimes(31), sine(1, 100)))).toBeUndefined();
  });
});
