import FFT from 'fft.js';
import type { Recording } from './recording';
import { overlap, type Series, type Span } from './series';

export const MIN_SPECTRUM_SAMPLES = 32;
/** Longer stretches are averaged over segments of this length, which overlap by half or more. */
const SEGMENT = 8192;
/** Zeros after each segment put bins between the bins, so a tone between two loses under 1% of its height. */
const PADDING = 4;

export interface Spectrum {
  binHz: number;
  /** A sine of amplitude A shows as A. From 0 Hz to half the mean sampling rate. */
  amplitudes: Float64Array;
  peak: { hz: number; amplitude: number };
  /** The length of the stretch that was used. */
  seconds: number;
}

/** The longest stretch with no gap, less the samples at its ends for which a derived series has no value. */
function longestRun(recording: Recording, series: Series, span: Span): Span {
  const runs = recording.runsIn(overlap(span, series.span()));
  let { first, end } = runs.reduce((a, b) => (b.end - b.first > a.end - a.first ? b : a));
  while (first < end && Number.isNaN(series.at(first))) first++;
  while (first < end && Number.isNaN(series.at(end - 1))) end--;
  return { first, end };
}

/** As many values again, evenly spaced in time. */
function resample(recording: Recording, series: Series, { first, end }: Span, stepMs: number): Float64Array {
  const even = new Float64Array(end - first);
  let sample = first;
  for (let point = 0; point < even.length; point++) {
    const ms = recording.msAt(first) + point * stepMs;
    while (sample < end - 2 && recording.msAt(sample + 1) < ms) sample++;
    const share = (ms - recording.msAt(sample)) / (recording.msAt(sample + 1) - recording.msAt(sample));
    even[point] = series.at(sample) * (1 - share) + series.at(sample + 1) * share;
  }
  return even;
}

/** Welch's method with a Hann window, each segment's mean removed. */
function amplitudesOf(values: Float64Array): Float64Array {
  const length = Math.min(values.length, SEGMENT);
  const size = PADDING * 2 ** Math.ceil(Math.log2(length));
  const fft = new FFT(size);
  const hann = Float64Array.from({ length }, (_, point) => Math.sin((Math.PI * point) / length) ** 2);
  const input = new Float64Array(size);
  const output = new Float64Array(2 * size);
  const power = new Float64Array(size / 2 + 1);
  const hops = Math.ceil((2 * (values.length - length)) / length);
  for (let hop = 0; hop <= hops; hop++) {
    const start = hop && Math.round((hop * (values.length - length)) / hops);
    const segment = values.subarray(start, start + length);
    const mean = segment.reduce((sum, value) => sum + value) / length;
    for (let point = 0; point < length; point++) input[point] = ((segment[point] ?? 0) - mean) * (hann[point] ?? 0);
    fft.realTransform(output, input);
    for (let bin = 0; bin < power.length; bin++) {
      power[bin] = (power[bin] ?? 0) + (output[2 * bin] ?? 0) ** 2 + (output[2 * bin + 1] ?? 0) ** 2;
    }
  }
  // The window halves a sine, and half of the rest lies at negative frequencies.
  return power.map((sum) => (4 * Math.sqrt(sum / (hops + 1))) / length);
}

/** Undefined if the span has too few samples in a row. */
export function spectrumOf(recording: Recording, series: Series, span: Span): Spectrum | undefined {
  const run = longestRun(recording, series, span);
  if (run.end - run.first < MIN_SPECTRUM_SAMPLES) return undefined;
  const ms = recording.msAt(run.end - 1) - recording.msAt(run.first);
  const stepMs = ms / (run.end - run.first - 1);
  const amplitudes = amplitudesOf(resample(recording, series, run, stepMs));
  const binHz = 500 / stepMs / (amplitudes.length - 1);
  const highest = amplitudes.reduce((best, amplitude, bin) => (amplitude > (amplitudes[best] ?? 0) ? bin : best), 0);
  return { binHz, amplitudes, peak: { hz: highest * binHz, amplitude: amplitudes[highest] ?? 0 }, seconds: ms / 1000 };
}
