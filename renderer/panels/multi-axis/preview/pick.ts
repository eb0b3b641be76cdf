import type { Preview } from '#app/path/preview';
import type { Projection } from './projection';

const REACH_PIXELS = 8;

/** The row whose track passes nearest to a pixel, if any is within reach. Of rows that coincide, the first. */
export function rowAt({ rows, extents }: Preview, { x, y }: Projection, left: number, top: number): number | undefined {
  const stride = extents.length;
  let [nearest, found]: [number, number | undefined] = [REACH_PIXELS, undefined];
  for (const [row, { points }] of rows.entries()) {
    for (let at = stride; at < points.length; at += stride) {
      const [fromX, fromY] = [x(points, at - stride) - left, y(points, at - stride) - top];
      const [alongX, alongY] = [x(points, at) - left - fromX, y(points, at) - top - fromY];
      const foot = -(fromX * alongX + fromY * alongY) / (alongX ** 2 + alongY ** 2 || 1);
      const share = Math.max(0, Math.min(1, foot));
      const distance = Math.hypot(fromX + share * alongX, fromY + share * alongY);
      if (distance < nearest - 1e-6) [nearest, found] = [distance, row];
    }
  }
  return found;
}
