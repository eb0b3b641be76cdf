import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeCapture } from '#app/formats/capture/file';
import { Recording } from '#app/scope/recording';
import type { Channel } from '#app/scope/signals';
import type { WheelTurn } from '../inside/page/timing';
import { fullRecording } from '../inside/signals';
import { mean, percentile, shown, type Row } from '../outcome';
import { withFolder } from '../runtime';
import { withWindow, type BenchWindow } from '../window';

/** The wheel's travel that zooms tenfold. */
const DECADE_PX = Math.log(10) / 0.002;
const STEPS = 20;

/** Zooms in by some powers of ten, pans there and back halfway down, and zooms out again. */
function tour(decades: number): WheelTurn[] {
  const turns = (turn: WheelTurn) => Array.from({ length: STEPS }, () => turn);
  const deltaY = (decades * DECADE_PX) / (2 * STEPS);
  const [inward, outward] = [turns({ deltaY: -deltaY }), turns({ deltaY })];
  return [...inward, ...turns({ deltaX: 30 }), ...turns({ deltaX: -30 }), ...inward, ...outward, ...outward];
}

function writeFullCapture(path: string): void {
  const { times, columns } = fullRecording();
  const channels = columns.map((_, place): Channel => {
    return { kind: place % 2 ? 'feedback' : 'command', index: Math.floor(place / 2), unit: 'pulse', perUnit: 1 };
  });
  const card = { name: 'Benchmark', number: 0, simulated: true };
  const info = { card, startedAt: new Date().toISOString(), periodMs: 1, channels, config: { device: {}, axes: [] } };
  writeFileSync(path, writeCapture(Recording.from(info, times, columns)));
}

const steer = async ({ page }: BenchWindow) => ({
  wide: await page('steerChart', tour(1)),
  deep: await page('steerChart', tour(4)),
});

function text({ work, interval }: { work: number[]; interval: number[] }): string {
  return `mean work ${shown(mean(work))} ms a frame, p95 frame ${shown(percentile(interval, 95))} ms`;
}

export const panZoom: Row = {
  title: 'Pan and zoom over 16 x 1,000,000 samples',
  async measure() {
    const { width, height, ...app } = await withFolder((folder) => {
      const file = join(folder, 'full.mucap');
      writeFullCapture(file);
      return withWindow('app', async (window) => {
        await window.main('pickFile', file);
        await window.page('press', 'File');
        await window.page('press', 'Open a Capture');
        await window.page('waitForText', 'full.mucap');
        const { curves, ...size } = await window.page('describeChart');
        if (!curves.includes('Axis 7 Feedback')) throw new Error(`The chart shows only: ${curves}`);
        return { ...size, ...(await steer(window)) };
      });
    });
    const bare = await withWindow('empty', async (window) => {
      await window.bareUplot('show', width, height);
      return steer(window);
    });
    const slowFrame = Math.max(percentile(app.wide.interval, 95), percentile(app.deep.interval, 95));
    const speedUp = mean(bare.wide.work) / mean(app.wide.work);
    return {
      figures: {
        'The scope, down to a tenth': text(app.wide),
        'Bare uPlot, down to a tenth': text(bare.wide),
        'The scope, down to 100 samples': text(app.deep),
        'Bare uPlot, down to 100 samples': text(bare.deep),
        Chart: `${width} x ${height} pixels`,
      },
      targets: [
        { what: 'faster, down to a tenth', value: speedUp, unit: 'x', must: 'at least', limit: 10 },
        { what: 'p95 frame, the worse tour', value: slowFrame, unit: ' ms', must: 'under', limit: 33 },
      ],
    };
  },
};
