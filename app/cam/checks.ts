import { propertyFault } from '../card/property-rules';
import { camFault, type CamTable } from '../formats/cam/cam-table';
import { message, type Message } from '../message';
import { camCurve, camSampleAt, type CamPoint, type CamSample } from '../motion/cam-curve';

const SAMPLES_PER_SPAN = 16;
/** Rescaling may leave two handles that touch overlapping by this much. */
const OVERLAP_NOISE = 1e-4;
const LEAST_SLOPE_STEP = 1e-3;

/** The points whose forward handle reaches past the next point's backward one: there the master runs backwards. */
export function backwardPoints(points: readonly CamPoint[]): number[] {
  return points.flatMap(({ x, range }, index) => {
    const next = points[index + 1];
    return next && x + range > next.x - next.range + OVERLAP_NOISE ? [index] : [];
  });
}

export function backwardsFault({ points }: CamTable): Message | undefined {
  const [index] = backwardPoints(points);
  if (index === undefined) return undefined;
  const [from, to] = points.slice(index, index + 2);
  if (!from || !to) return undefined;
  return message('cam.backwards', {
    from: index + 1,
    to: index + 2,
    ranges: from.range + to.range,
    gap: to.x - from.x,
  });
}

/** Why a card must not be given the table. */
export function downloadFault(table: CamTable): Message | undefined {
  return camFault(table) ?? propertyFault('CFG_AxModuleRange', table.moduleRange) ?? backwardsFault(table);
}

/** It spans one period and ends at the height where it began, so it can repeat. */
export function isClosed({ moduleRange, points }: CamTable): boolean {
  const [first, last] = [points[0], points.at(-1)];
  return first?.x === 0 && last?.x === moduleRange && first.y === last.y;
}

/** The slope with which the curve leaves a point towards a neighbour. Without a range, it aims at that one's handle. */
function slopeTowards(point: CamPoint, neighbour: CamPoint): number {
  const reach = Math.sign(point.x - neighbour.x) * neighbour.range;
  const run = neighbour.x + reach - point.x;
  if (point.range > 0) return point.slope;
  return run === 0 ? neighbour.slope : (neighbour.y + reach * neighbour.slope - point.y) / run;
}

/** The first place where the slave's speed changes in one step, which no acceleration curve can show. */
export function cornerWarning({ points }: CamTable): Message | undefined {
  for (const [index, point] of points.entries()) {
    const [previous, next] = [points[index - 1], points[index + 1]];
    if (!previous || !next) continue;
    const step = slopeTowards(point, next) - slopeTowards(point, previous);
    if (Math.abs(step) > LEAST_SLOPE_STEP) return message('cam.corner', { point: index + 1 });
  }
  const [first, second, lastButOne, last] = [0, 1, -2, -1].map((index) => points.at(index));
  if (!first || !second || !lastButOne || !last) return undefined;
  const step = slopeTowards(first, second) - slopeTowards(last, lastButOne);
  return Math.abs(step) > LEAST_SLOPE_STEP ? message('cam.seam') : undefined;
}

export interface TracePoint extends CamSample {
  master: number;
}

/** Samples every span alike, so that a narrow one, where the peaks are, is never stepped over. */
export function traceCam(points: readonly CamPoint[]): TracePoint[] {
  const curve = camCurve(points);
  const knots = [...curve.map(({ x }) => x[0]), points.at(-1)?.x ?? 0];
  return knots.flatMap((from, index) => {
    const to = knots[index + 1];
    const steps = to === undefined ? 1 : SAMPLES_PER_SPAN;
    return Array.from({ length: steps }, (_, step) => {
      const master = from + (((to ?? from) - from) * step) / steps;
      return { master, ...camSampleAt(curve, master) };
    });
  });
}
