import type { PlaneAxes } from './group';

/** In pulses, one value for each axis of the group. */
export type Point = readonly number[];

export interface Bounds {
  readonly low: number;
  readonly high: number;
}

/** The track of one move, in pulses. Its parameter is the distance that the group's speed applies to. */
export interface Shape {
  readonly start: Point;
  readonly end: Point;
  readonly length: number;
  /** In radians, positive anticlockwise; 0 for a straight move. */
  readonly sweep: number;
  coordinate(axis: number, distance: number): number;
  /** The axis's speed as a signed share of the group's. */
  slope(axis: number, distance: number): number;
  /** The largest share of the group's speed that the axis ever has. */
  steepest(axis: number): number;
  bounds(axis: number): Bounds;
}

function boundsOfEnds({ start, end }: Shape, axis: number): Bounds {
  const from = start[axis] ?? 0;
  const to = end[axis] ?? 0;
  return { low: Math.min(from, to), high: Math.max(from, to) };
}

export class Straight implements Shape {
  readonly sweep = 0;
  readonly length: number;

  /** The speed of a line is along it; that of a direct move is its longest axis's. */
  constructor(
    readonly start: Point,
    readonly end: Point,
    readonly kind: 'line' | 'direct' = 'line',
  ) {
    const travels = end.map((_, axis) => Math.abs(this.travel(axis)));
    this.length = kind === 'line' ? Math.hypot(...travels) : Math.max(0, ...travels);
  }

  private travel(axis: number): number {
    return (this.end[axis] ?? 0) - (this.start[axis] ?? 0);
  }

  coordinate(axis: number, distance: number): number {
    if (distance >= this.length) return this.end[axis] ?? 0;
    return (this.start[axis] ?? 0) + this.slope(axis) * distance;
  }

  slope(axis: number): number {
    return this.length > 0 ? this.travel(axis) / this.length : 0;
  }

  steepest(axis: number): number {
    return Math.abs(this.slope(axis));
  }

  bounds(axis: number): Bounds {
    return boundsOfEnds(this, axis);
  }
}

/** A point of the reference plane, in pulses. */
type FlatPoint = readonly [across: number, up: number];

export function flatten(point: Point, plane: PlaneAxes): FlatPoint {
  return [point[plane[0]] ?? 0, point[plane[1]] ?? 0];
}

export function separation(from: FlatPoint, to: FlatPoint): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

/** In radians. */
export const TURN = 2 * Math.PI;
const SAME_ANGLE = 1e-12;

/** How far one turns from one angle to another: at least 0, and less than a whole turn. */
function turnBetween(from: number, to: number, clockwise: boolean): number {
  const turn = (clockwise ? from - to : to - from) % TURN;
  return turn < 0 ? turn + TURN : turn;
}

/** An arc. Axes outside its plane move evenly with it, which makes a helix; the speed is along the flat arc. */
export class Arc implements Shape {
  readonly length: number;
  readonly sweep: number;
  private readonly startAngle: number;
  private readonly radius: number;
  /** Whole pulses seldom lie on the circle, so the radius drifts by this much to land on the end. */
  private readonly drift: number;

  constructor(
    readonly start: Point,
    readonly end: Point,
    private readonly center: FlatPoint,
    private readonly plane: PlaneAxes,
    clockwise: boolean,
  ) {
    const [from, to] = [flatten(start, plane), flatten(end, plane)];
    this.radius = separation(center, from);
    this.drift = separation(center, to) - this.radius;
    this.startAngle = Math.atan2(from[1] - center[1], from[0] - center[0]);
    const turn = turnBetween(this.startAngle, Math.atan2(to[1] - center[1], to[0] - center[0]), clockwise);
    this.sweep = (turn < SAME_ANGLE ? TURN : turn) * (clockwise ? -1 : 1);
    this.length = Math.hypot(this.sweep * (this.radius + this.drift / 2), this.drift);
  }

  coordinate(axis: number, distance: number): number {
    const from = this.start[axis] ?? 0;
    const to = this.end[axis] ?? 0;
    if (distance <= 0) return from;
    if (distance >= this.length) return to;
    const share = distance / this.length;
    const radius = this.radius + this.drift * share;
    const angle = this.startAngle + this.sweep * share;
    if (axis === this.plane[0]) return this.center[0] + radius * Math.cos(angle);
    if (axis === this.plane[1]) return this.center[1] + radius * Math.sin(angle);
    return from + (to - from) * share;
  }

  slope(axis: number, distance: number): number {
    const angle = this.startAngle + (this.sweep * distance) / this.length;
    if (axis === this.plane[0]) return -Math.sin(angle) * Math.sign(this.sweep);
    if (axis === this.plane[1]) return Math.cos(angle) * Math.sign(this.sweep);
    return ((this.end[axis] ?? 0) - (this.start[axis] ?? 0)) / this.length;
  }

  steepest(axis: number): number {
    const angle = this.angleOfAxis(axis);
    if (angle !== undefined && Math.min(this.reaches(angle + Math.PI / 2), this.reaches(angle - Math.PI / 2)) < 1)
      return 1;
    return Math.max(Math.abs(this.slope(axis, 0)), Math.abs(this.slope(axis, this.length)));
  }

  bounds(axis: number): Bounds {
    const ends = boundsOfEnds(this, axis);
    const angle = this.angleOfAxis(axis);
    if (angle === undefined) return ends;
    return {
      low: Math.min(ends.low, this.coordinate(axis, this.reaches(angle + Math.PI) * this.length)),
      high: Math.max(ends.high, this.coordinate(axis, this.reaches(angle) * this.length)),
    };
  }

  private angleOfAxis(axis: number): number | undefined {
    return axis === this.plane[0] ? 0 : axis === this.plane[1] ? Math.PI / 2 : undefined;
  }

  /** After what share of the arc the radius points at `angle`. Above 1 if it never does. */
  private reaches(angle: number): number {
    return turnBetween(this.startAngle, angle, this.sweep < 0) / Math.abs(this.sweep);
  }
}

/** Twice the signed area of the triangle: negative if going round it in this order is clockwise. */
export function orientation(first: FlatPoint, second: FlatPoint, third: FlatPoint): number {
  return (second[0] - first[0]) * (third[1] - first[1]) - (second[1] - first[1]) * (third[0] - first[0]);
}

/** The centre of the circle through three points, unless they lie on a line. */
export function circumcenter(first: FlatPoint, second: FlatPoint, third: FlatPoint): FlatPoint | undefined {
  const divisor = 2 * orientation(first, second, third);
  if (divisor === 0) return undefined;
  const [ax, ay, bx, by] = [second[0] - first[0], second[1] - first[1], third[0] - first[0], third[1] - first[1]];
  const [a2, b2] = [ax * ax + ay * ay, bx * bx + by * by];
  return [first[0] + (by * a2 - ay * b2) / divisor, first[1] + (ax * b2 - bx * a2) / divisor];
}

/** The whole pulse nearest to where the ray from the centre through `wanted` meets the circle through `start`. */
export function nearestOnCircle(center: FlatPoint, start: FlatPoint, wanted: FlatPoint): FlatPoint {
  const scale = separation(center, start) / separation(center, wanted);
  if (!Number.isFinite(scale)) return start;
  const along = (axis: 0 | 1) => Math.round(center[axis] + (wanted[axis] - center[axis]) * scale);
  return [along(0), along(1)];
}
