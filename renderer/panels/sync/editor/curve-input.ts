import { dragPoint, pointAfter, removePoints } from '#app/cam/edit';
import type { ChartFrame } from '../../../charts/model';
import { POSITION_SCALE } from './marks';
import { commit, currentTable, insert, select, useEditor } from './store';

const GRAB_PX = 9;
/** An arrow key moves a point by a round number of pulses that takes at most this many pixels. */
const KEY_STEP_PX = 20;

export interface Pixel {
  x: number;
  y: number;
}

function pulsesPerPixel(frame: ChartFrame): Pixel {
  const [from, to] = frame.xRange;
  const y = 1000 / (frame.yToPixel(0, POSITION_SCALE) - frame.yToPixel(1000, POSITION_SCALE));
  return { x: (to - from) / frame.width, y };
}

const roundStep = (pulses: number) => 10 ** Math.max(0, Math.floor(Math.log10(pulses)));

/** In round numbers: a pointer says no more than a pixel's worth. */
export function placeAt(frame: ChartFrame, pixel: Pixel): Pixel {
  const scale = pulsesPerPixel(frame);
  const snapped = (pixels: number, pulses: number) =>
    Math.round((pixels * pulses) / roundStep(pulses)) * roundStep(pulses) + 0;
  return {
    x: snapped(pixel.x - frame.xToPixel(0), scale.x),
    y: snapped(frame.yToPixel(0, POSITION_SCALE) - pixel.y, scale.y),
  };
}

export const isInPlot = ({ left, top, width, height }: ChartFrame, { x, y }: Pixel): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height;

/** The nearest point within reach. */
export function pointAt(frame: ChartFrame, pixel: Pixel): number | undefined {
  const distances = currentTable().points.map(({ x, y }) =>
    Math.hypot(frame.xToPixel(x) - pixel.x, frame.yToPixel(y, POSITION_SCALE) - pixel.y),
  );
  const nearest = Math.min(...distances);
  return nearest <= GRAB_PX ? distances.indexOf(nearest) : undefined;
}

const ARROWS: Partial<Record<string, Pixel>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: -1 },
  ArrowUp: { x: 0, y: 1 },
};

/** What a key does to the points, if anything. The chart keeps the other keys, to pan and zoom. */
export function keyAction(key: string, fine: boolean, frame: ChartFrame): (() => void) | undefined {
  const table = currentTable();
  const { selected } = useEditor.getState();
  const index = selected.at(-1);
  const last = table.points.length - 1;
  if (key === 'PageDown') return () => select(Math.min((index ?? 0) + 1, last));
  if (key === 'PageUp') return () => select(Math.max((index ?? last) - 1, 0));
  if (key === 'Insert' || key === 'Enter') return () => insert(pointAfter(table, index ?? 0));
  const point = index === undefined ? undefined : table.points[index];
  if (index === undefined || !point) return undefined;
  if (key === 'Delete') return () => commit(removePoints(table, selected), []);
  const arrow = ARROWS[key];
  if (!arrow) return undefined;
  const scale = pulsesPerPixel(frame);
  const moved = (along: 'x' | 'y') => point[along] + arrow[along] * (fine ? 1 : roundStep(scale[along] * KEY_STEP_PX));
  return () => commit(dragPoint(table, index, { x: moved('x'), y: moved('y') }));
}
