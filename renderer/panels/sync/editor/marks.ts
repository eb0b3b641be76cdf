import { backwardPoints } from '#app/cam/checks';
import { isEndPoint } from '#app/cam/edit';
import type { CamTable } from '#app/formats/cam/cam-table';
import { controlPoints } from '#app/motion/cam-curve';
import type { ChartFrame } from '../../../charts/model';
import { readPalette } from '../../../charts/palette';

export const POSITION_SCALE = 'position';
const RED = 4;
const ORANGE = 1;
/** With more points than this, only the selected ones show their handles. */
const MOST_WITH_HANDLES = 24;

/** The points, their handles, and a band wherever the master would run backwards. */
export function drawMarks(
  context: CanvasRenderingContext2D,
  frame: ChartFrame,
  table: CamTable,
  selected: readonly number[],
): void {
  const palette = readPalette();
  const { points } = table;
  const pixels = controlPoints(points).map(
    ({ x, y }) => [frame.xToPixel(x), frame.yToPixel(y, POSITION_SCALE)] as const,
  );
  const crowded = points.length > MOST_WITH_HANDLES;

  context.fillStyle = palette.series(RED);
  context.globalAlpha = 0.15;
  for (const index of backwardPoints(points)) {
    const [from = 0, to = 0] = [index, index + 1].map((at) => pixels[3 * at + 1]?.[0]);
    context.fillRect(from, frame.top, Math.max(2, to - from), frame.height);
  }
  context.globalAlpha = 1;

  for (const index of points.keys()) {
    const [back, middle, forward] = pixels.slice(3 * index, 3 * index + 3);
    if (!back || !middle || !forward) continue;
    const isSelected = selected.includes(index);
    if (isSelected || !crowded) {
      context.strokeStyle = context.fillStyle = isSelected ? palette.series(ORANGE) : palette.muted;
      context.lineWidth = 1;
      context.beginPath();
      context.moveTo(...back);
      context.lineTo(...forward);
      context.stroke();
      for (const [x, y] of [back, forward]) context.fillRect(x - 1.5, y - 1.5, 3, 3);
    }
    const radius = isSelected ? 5.5 : crowded ? 2.5 : 4;
    context.beginPath();
    if (isEndPoint(table, index)) context.rect(middle[0] - radius, middle[1] - radius, 2 * radius, 2 * radius);
    else context.arc(...middle, radius, 0, 2 * Math.PI);
    context.fillStyle = palette.series(isSelected ? ORANGE : RED);
    context.fill();
  }
}
