import { setTimeout as pause } from 'node:timers/promises';
import { MAX_SAMPLES } from '#app/scope/signals';
import { median, percentile, shown, type Row } from '../outcome';
import { ALL_AXES, startRecorder } from '../scenes';
import { withWindow } from '../window';

const TRIALS = 300;
/** Until the curves span the chart. */
const FILL_MS = 10_000;
/** With no ramp, the jogged axis is at rest again as soon as it is stopped. */
const JOG_SPEEDS = { velLow: 2000, velHigh: 2000, acc: 10_000, dec: 10_000, curve: 0 };
const OTHER_AXES = ALL_AXES.slice(1);

function text(times: readonly number[]): string {
  const [middle, high, highest] = [50, 99, 100].map((percent) => shown(percentile(times, percent)));
  return `median ${middle} ms, p99 ${high} ms, worst ${highest} ms (n = ${times.length})`;
}

export const stop: Row = {
  title: "Key release to the driver's stop call, with 6 axes moving and the recorder drawing",
  async measure() {
    const times = await withWindow('timed-app', async (window) => {
      await window.page('setSpeeds', 0, JOG_SPEEDS);
      await window.page('keepMoving', OTHER_AXES);
      await startRecorder(window, MAX_SAMPLES);
      await window.page('press', 'Jog');
      await pause(FILL_MS);
      const measured = await window.main('timeStops', TRIALS);
      await window.page('requireMoving', OTHER_AXES);
      if ((await window.page('countFrames', 1000)).charts === 0) throw new Error('The recorder was not drawing.');
      return measured;
    });
    const ratio = median(times.stop) / median(times.roundTrip);
    return {
      figures: {
        'Key release to stop call': text(times.stop),
        'Bare IPC round trip': text(times.roundTrip),
        'Bare key, echoed by IPC': text(times.bareKey),
      },
      targets: [
        { what: 'ratio of medians', value: ratio, unit: 'x', must: 'at most', limit: 2 },
        { what: 'p99', value: percentile(times.stop, 99), unit: ' ms', must: 'under', limit: 16 },
      ],
    };
  },
};
