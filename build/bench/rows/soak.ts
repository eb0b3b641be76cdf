import { setTimeout as pause } from 'node:timers/promises';
import { MEMORY_LIMITS } from '../../../main/device/field-kit/log/log';
import { mean, shown, type Row } from '../outcome';
import { ALL_AXES, startRecorder } from '../scenes';
import { memoryOf } from '../usage';
import { withWindow, type BenchWindow } from '../window';

const MINUTES = 10;
/** After the log, the slowest buffer to fill is the page's 30,000 status rows: a little over five minutes of motion. */
const WARM_UP_LAPS = 6;
/** The longest recording would take 17 minutes to fill, and a leak would show less beside it. */
const RECORDED_SAMPLES = 100_000;
const LAPS = 10;
const READINGS_PER_TAB = 10;

/** Shows each chart for half the time, and gives the mean of the memory's readings. */
async function lap(window: BenchWindow, lapMs: number): Promise<number> {
  const readings: number[] = [];
  for (const tab of ['Single-Axis', 'Scope']) {
    await window.page('press', tab);
    for (let count = 0; count < READINGS_PER_TAB; count++) {
      await pause(lapMs / 2 / READINGS_PER_TAB);
      readings.push((await memoryOf(window)).anonymous);
    }
    if ((await window.page('countFrames', 500)).charts === 0) throw new Error(`${tab} draws no chart.`);
  }
  await window.page('requireMoving', ALL_AXES);
  return mean(readings);
}

export const soak: Row = {
  title: 'Memory growth over 10 minutes of motion and charts, once buffers are full',
  async measure({ soakMinutes = MINUTES }) {
    const laps: number[] = [];
    await withWindow('app', async (window) => {
      await window.page('keepMoving', ALL_AXES);
      // Left to the motion's own commands, it would go on growing all through the measurement.
      await window.page('fillLog', 0, MEMORY_LIMITS.entries);
      await startRecorder(window, RECORDED_SAMPLES);
      // One more, so that the first lap's middle and the last one's are the whole time apart.
      while (laps.length < WARM_UP_LAPS + LAPS + 1) laps.push(await lap(window, (soakMinutes * 60_000) / LAPS));
    });
    const measured = laps.slice(WARM_UP_LAPS);
    const growth = 100 * ((measured.at(-1) ?? NaN) / (measured[0] ?? NaN) - 1);
    const what = soakMinutes < MINUTES ? `growth in a trial of ${soakMinutes} min, buffers not full` : 'growth';
    return {
      figures: {
        'Anonymous MB, warming up': laps.slice(0, WARM_UP_LAPS).map(shown).join(' '),
        'Anonymous MB, measured': measured.map(shown).join(' '),
      },
      targets: [{ what, value: growth, unit: '%', must: 'under', limit: 5 }],
    };
  },
};
