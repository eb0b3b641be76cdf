import { message, type Message } from '../message';
import { significant } from '../numbers';
import { DELAY, MoveMode, type PathSegment } from './commands';
import { planeAxes, type GroupSetup } from './group';
import type { Shape } from './shape';

// A tangent follower takes a corner within one cycle of the card, and trips if that is beyond its acceleration.

const CYCLE_SECONDS = 0.001;

/** The manual's formula, in degrees. Both arguments are in pulses. */
export const sharpestTurn = (maxAcc: number, moduleRange: number): number =>
  (maxAcc * CYCLE_SECONDS ** 2 * 360) / moduleRange;

export const directionOf = (across: number, up: number): number => (Math.atan2(up, across) * 180) / Math.PI;

/** In degrees, at either end of a track. Undefined if it does not move in the reference plane. */
export function headingOf(shape: Shape, at: 'start' | 'end', { plane, axes }: GroupSetup): number | undefined {
  const [across = 0, up = 0] = planeAxes(plane, axes.length).map((axis) =>
    shape.slope(axis, at === 'start' ? 0 : shape.length),
  );
  return across === 0 && up === 0 ? undefined : directionOf(across, up);
}

/** The way that the tool points once these tracks have run. */
export const headingAfter = (shapes: readonly Shape[], setup: GroupSetup): number | undefined =>
  shapes.map((shape) => headingOf(shape, 'end', setup)).findLast((heading) => heading !== undefined);

export const facing = (setup: GroupSetup, heading: number | undefined): GroupSetup =>
  setup.follower && heading !== undefined ? { ...setup, follower: { ...setup.follower, heading } } : setup;

interface TurnFault {
  readonly row: number;
  readonly field: 'end';
  readonly message: Message;
}

/** The rows that set off too far from where the tool points. A corner that a blending time rounds is not judged. */
export function turnFaults(shapes: readonly Shape[], segments: readonly PathSegment[], setup: GroupSetup): TurnFault[] {
  const { follower, blendTime } = setup;
  if (!follower) return [];
  const { name, moduleRange, maxAcc } = follower;
  const sharpest = sharpestTurn(maxAcc, moduleRange);
  // The tool's own heading is known only to the pulse.
  const allowed = sharpest + 360 / moduleRange;
  const faults: TurnFault[] = [];
  let { heading } = follower;
  for (const [row, shape] of shapes.entries()) {
    const before = segments[row - 1];
    const rounded = blendTime > 0 && before?.mode === MoveMode.Blending && before.cmd !== DELAY;
    const change = (headingOf(shape, 'start', setup) ?? heading) - heading;
    const turn = Math.abs(change - 360 * Math.round(change / 360));
    if (turn > allowed && !rounded) {
      const params = { axis: name, turn: significant(turn, 3), max: significant(sharpest, 3) };
      faults.push({ row, field: 'end', message: message('group.tangent.tooSharp', params) });
    }
    heading = headingOf(shape, 'end', setup) ?? heading;
  }
  return faults;
}
