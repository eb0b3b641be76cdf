import { MAX_PULSES } from '../card/constants';
import { PATH_COMMANDS, type MoveKind, type PathSegment } from './commands';
import { planeAxes, usedColumns, type GroupSetup, type PlaneAxes } from './group';
import { Arc, circumcenter, flatten, nearestOnCircle, orientation, separation, Straight } from './shape';
import type { Point, Shape } from './shape';

/** One interpolated move, in user units. */
export interface GroupMove {
  readonly kind: MoveKind;
  readonly absolute: boolean;
  readonly clockwise?: boolean;
  /** `center` then holds a point that the arc passes through. */
  readonly threePoint?: boolean;
  /** For a line or direct move, how many of the group's first axes take part. All of them, unless given. */
  readonly axes?: number;
  readonly center: readonly number[];
  readonly end: readonly number[];
}

/** Halves round away from zero, so that a move and its reverse cancel. */
function toPulses(units: number, ppu: number): number {
  return Math.sign(units) * Math.round(Math.abs(units) * ppu) + 0;
}

/** What turns a move's numbers into pulses. */
export interface Frame {
  readonly ppu: readonly number[];
  readonly plane: PlaneAxes;
}

export function frameOf({ axes, plane }: GroupSetup): Frame {
  return { ppu: axes.map((axis) => axis.ppu), plane: planeAxes(plane, axes.length) };
}

export function startOf({ axes }: GroupSetup): Point {
  return axes.map(({ position, ppu }) => toPulses(position, ppu));
}

/** Undefined for a row that has no track: a delay, or a command that no card of the family runs. */
export function moveOf({ cmd, center, end }: PathSegment): GroupMove | undefined {
  const command = PATH_COMMANDS[cmd];
  if (!command) return undefined;
  const { kind, axes, absolute = false, clockwise } = command;
  if (kind === 'delay' || kind === 'end' || kind === 'spaceArc') return undefined;
  return { kind, axes, absolute, clockwise, center, end };
}

function axesOf({ kind, axes }: GroupMove, groupAxes: number): number {
  return kind === 'arc' ? 2 : kind === 'helix' ? 3 : (axes ?? groupAxes);
}

export type TrackFault =
  | { readonly cause: 'outOfRange'; readonly field: 'center' | 'end'; readonly axis: number }
  | { readonly cause: 'noRadius' | 'collinear' }
  | { readonly cause: 'offCircle'; readonly nearestEnd: number[] };

export interface Track {
  /** With a fault it only stands in for the move: a straight line to the end, or no motion if that is out of range. */
  readonly shape: Shape;
  readonly fault?: TrackFault;
}

/** Rounding the start, centre and end of a true arc to whole pulses can set its two radii this far apart. */
const RADIUS_TOLERANCE = 2 * Math.SQRT2;

/** Where `values` puts the given axes. The card knows only pulses, so each value is rounded to the nearest one. */
function locate(values: readonly number[], columns: readonly number[], origin: Point, absolute: boolean, frame: Frame) {
  return origin.map((from, axis) => {
    if (!columns.includes(axis)) return from;
    return (absolute ? 0 : from) + toPulses(values[axis] ?? 0, frame.ppu[axis] ?? 1);
  });
}

function keyPoints(move: GroupMove, start: Point, frame: Frame): { center: Point; end: Point } {
  const columns = usedColumns({ kind: move.kind, axes: axesOf(move, start.length) }, frame.plane);
  return {
    center: locate(move.center, columns.center, start, move.absolute, frame),
    end: locate(move.end, columns.end, start, move.absolute, frame),
  };
}

const beyondCounter = (pulses: number) => !(Math.abs(pulses) <= MAX_PULSES);

/** The track of a move that begins at `start`. Arcs are circles in pulses, whatever each axis's PPU. */
export function trackOf(move: GroupMove, start: Point, frame: Frame): Track {
  const points = keyPoints(move, start, frame);
  for (const field of ['end', 'center'] as const) {
    const axis = points[field].findIndex((pulses, index) => pulses !== start[index] && beyondCounter(pulses));
    if (axis >= 0) return { shape: new Straight(start, start), fault: { cause: 'outOfRange', field, axis } };
  }
  const { end } = points;
  if (move.kind === 'line' || move.kind === 'direct') return { shape: new Straight(start, end, move.kind) };

  const { plane } = frame;
  const faulty = (fault: TrackFault): Track => ({ shape: new Straight(start, end), fault });
  const [from, given, to] = [flatten(start, plane), flatten(points.center, plane), flatten(end, plane)];
  const center = move.threePoint ? circumcenter(from, given, to) : given;
  if (!center) return faulty({ cause: 'collinear' });
  const radius = separation(center, from);
  if (radius === 0) return faulty({ cause: 'noRadius' });
  const endRadius = separation(center, to);
  if (!move.threePoint && (endRadius === 0 || Math.abs(endRadius - radius) > RADIUS_TOLERANCE)) {
    const nearest = nearestOnCircle(center, from, to);
    const nearestEnd = start.map((_, axis) => move.end[axis] ?? 0);
    for (const side of [0, 1] as const) {
      nearestEnd[plane[side]] = (nearest[side] - (move.absolute ? 0 : from[side])) / (frame.ppu[plane[side]] ?? 1) + 0;
    }
    return faulty({ cause: 'offCircle', nearestEnd });
  }
  return { shape: new Arc(start, end, center, plane, move.clockwise ?? false) };
}

/** The direction in which a three-point arc passes its middle point on the way to its end. */
export function passesClockwise(move: GroupMove, setup: GroupSetup): boolean {
  const [start, frame] = [startOf(setup), frameOf(setup)];
  const { center, end } = keyPoints(move, start, frame);
  return orientation(flatten(start, frame.plane), flatten(center, frame.plane), flatten(end, frame.plane)) < 0;
}

export function segmentTrack(segment: PathSegment, start: Point, frame: Frame): Track {
  const move = moveOf(segment);
  return move ? trackOf(move, start, frame) : { shape: new Straight(start, start) };
}

/** The track of every row, each beginning where the one before ends. */
export function tracksOf(segments: readonly PathSegment[], setup: GroupSetup): Track[] {
  const frame = frameOf(setup);
  let start = startOf(setup);
  return segments.map((segment) => {
    const track = segmentTrack(segment, start, frame);
    start = track.shape.end;
    return track;
  });
}
