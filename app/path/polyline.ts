import { positionAt } from '../motion/profile';
import type { Plan, TimedLeg } from './plan';
import { TURN, type Shape } from './shape';

const CORNER_STEPS = 4;
const FINE_STEPS_PER_TURN = 128;
const COARSE_STEPS_PER_TURN = 16;
/** Long paths draw their arcs with fewer points, to stay near this total. */
const ARC_POINT_BUDGET = 50_000;

/** How a leg is drawn: the blended corner that leads into it, then the part that it runs alone. */
interface Stroke {
  readonly before: TimedLeg | undefined;
  readonly leg: TimedLeg;
  readonly cornerSteps: number;
  readonly from: number;
  readonly to: number;
  readonly steps: number;
}

const turnsOver = ({ sweep, length }: Shape, distance: number) =>
  sweep === 0 ? 0 : (Math.abs(sweep) / TURN) * (distance / length);

const distanceAt = ({ profile, startTime, endTime, shape }: TimedLeg, time: number) =>
  time < endTime ? positionAt(profile, time - startTime) : shape.length;

function strokesOf({ legs }: Plan): Stroke[] {
  const turns = legs.reduce((sum, { shape }) => sum + Math.abs(shape.sweep) / TURN, 0);
  const perTurn = Math.max(COARSE_STEPS_PER_TURN, Math.min(FINE_STEPS_PER_TURN, ARC_POINT_BUDGET / turns));
  return legs.map((leg, row) => {
    const previous = legs[row - 1];
    const before = previous && previous.endTime > leg.startTime ? previous : undefined;
    const from = before ? distanceAt(leg, before.endTime) : 0;
    const to = distanceAt(leg, legs[row + 1]?.startTime ?? Infinity);
    const tail = before ? turnsOver(before.shape, before.shape.length - distanceAt(before, leg.startTime)) : 0;
    // Steps of equal time through a ramp are up to twice as long as their mean.
    const cornerSteps = before
      ? Math.max(CORNER_STEPS, Math.ceil(2 * perTurn * (tail + turnsOver(leg.shape, from))))
      : 0;
    const steps = Math.max(1, Math.ceil(perTurn * turnsOver(leg.shape, to - from)));
    return { before, leg, cornerSteps, from, to, steps };
  });
}

function draw(
  { before, leg, cornerSteps, from, to, steps }: Stroke,
  ppu: readonly number[],
  points: Float64Array,
): void {
  const { shape, startTime } = leg;
  let at = 0;
  for (let step = 0; before && step < cornerSteps; step++) {
    const time = startTime + ((before.endTime - startTime) * step) / cornerSteps;
    const behind = distanceAt(before, time);
    const ahead = distanceAt(leg, time);
    for (let axis = 0; axis < ppu.length; axis++) {
      const pulses = before.shape.coordinate(axis, behind) + shape.coordinate(axis, ahead) - (shape.start[axis] ?? 0);
      points[at++] = pulses / (ppu[axis] ?? 1);
    }
  }
  for (let step = 0; step <= steps; step++) {
    const distance = step === steps ? to : from + ((to - from) * step) / steps;
    for (let axis = 0; axis < ppu.length; axis++) points[at++] = shape.coordinate(axis, distance) / (ppu[axis] ?? 1);
  }
}

/** One for each leg, in user units. Each begins where the one before ends. */
export function polylines(plan: Plan, ppu: readonly number[]): Float64Array[] {
  const strokes = strokesOf(plan);
  const sizeOf = ({ cornerSteps, steps }: Stroke) => (cornerSteps + steps + 1) * ppu.length;
  const all = new Float64Array(strokes.reduce((sum, stroke) => sum + sizeOf(stroke), 0));
  let at = 0;
  return strokes.map((stroke) => {
    const points = all.subarray(at, at + sizeOf(stroke));
    at += points.length;
    draw(stroke, ppu, points);
    return points;
  });
}
