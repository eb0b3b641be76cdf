import uPlot from 'uplot';
import { fullRecording } from './signals';

// Runs in the empty window, as the global `bareUplot`.

/** As in the app. */
const WHEEL_ZOOM_PER_PX = 0.002;

/** Gives uPlot every point, and lets the wheel zoom about the middle or pan. */
export function show(width: number, height: number): void {
  const { times, columns } = fullRecording();
  const box = document.createElement('div');
  document.body.replaceChildren(box);
  const series = columns.map((_, channel) => ({ stroke: `hsl(${22 * channel} 70% 45%)`, width: 1 }));
  const plot = new uPlot(
    {
      width,
      height,
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false } },
      series: [{}, ...series],
    },
    [times, ...columns],
    box,
  );
  box.addEventListener('wheel', ({ deltaX, deltaY }) => {
    const { min = 0, max = 1 } = plot.scales.x ?? {};
    const middle = (min + max) / 2 + (deltaX / plot.bbox.width) * (max - min);
    const half = ((max - min) / 2) * Math.exp(deltaY * WHEEL_ZOOM_PER_PX);
    requestAnimationFrame(() => plot.batch(() => plot.setScale('x', { min: middle - half, max: middle + half })));
  });
}
