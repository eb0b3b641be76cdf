import { MAX_CHANNELS, MAX_SAMPLES } from '#app/scope/signals';

/** A full recording's times in ms, and its channels: waves of a few seconds to a few minutes, with noise on them. */
export function fullRecording(): { times: Float64Array; columns: Float64Array[] } {
  const times = Float64Array.from({ length: MAX_SAMPLES }, (_, sample) => sample);
  let seed = 1;
  const noise = () => (seed = (seed * 48_271) % 0x7fffffff) / 0x7fffffff - 0.5;
  const columns = Array.from({ length: MAX_CHANNELS }, (_, channel) => {
    const periodMs = 5000 * 1.3 ** channel;
    return times.map((ms) => Math.round(2000 * (channel + Math.sin((2 * Math.PI * ms) / periodMs)) + 200 * noise()));
  });
  return { times, columns };
}
