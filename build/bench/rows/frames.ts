import { setTimeout as pause } from 'node:timers/promises';
import { MAX_SAMPLES } from '#app/scope/signals';
import { shown, type Row, type Target } from '../outcome';
import { ALL_AXES, startRecorder } from '../scenes';
import { withWindow, type BenchWindow } from '../window';

/** Until the curves span the chart. */
const FILL_MS = 10_000;
const COUNT_MS = 10_000;

async function countWhenFull(window: BenchWindow) {
  await pause(FILL_MS);
  const rates = await window.page('countFrames', COUNT_MS);
  await window.page('requireMoving', ALL_AXES);
  return rates;
}

export const frames: Row = {
  title: 'Frame rate with 6 axes moving and a live chart',
  async measure() {
    const empty = await withWindow('empty', ({ page }) => page('countFrames', COUNT_MS));
    const charts = await withWindow('app', async (window) => {
      await window.page('keepMoving', ALL_AXES);
      const speedChart = await countWhenFull(window);
      await startRecorder(window, MAX_SAMPLES);
      return Object.entries({ 'Speed Chart': speedChart, 'Scope, 16 channels': await countWhenFull(window) });
    });
    const figures = charts.map(([name, rates]) => [
      name,
      `${shown(rates.frames)} frames a second, ${shown(rates.charts)} of them with the chart drawn anew`,
    ]);
    return {
      figures: { ...Object.fromEntries(figures), 'Empty animation loop': `${shown(empty.frames)} frames a second` },
      // Only frames with the chart drawn anew count, or a chart that lagged would pass.
      targets: charts.map(([what, rates]): Target => {
        return { what, value: (100 * rates.charts) / empty.frames, unit: '%', must: 'at least', limit: 90 };
      }),
    };
  },
};
