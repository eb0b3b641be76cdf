import type { PlaneAxes } from './group';

/** In pulses, one value for each axis of the group. */
export type Point = readonly number[];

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
  bounds(axis: number): [min: number, max: number];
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

  bounds(axis: number): [number, number] {
    const [from, to] = [this.start[axis] ?? 0, this.end[axis] ?? 0];
    return from < to ? [from, to] : [to, from];
  }
}

/** A point of the reference plane, in pulses. */
export type FlatPoint = readonly [across: number, up: number];

export function flatten(point: Point, plane: PlaneAxes): FlatPoint {
  return [point[plane[0]] ?? 0, point[plane[1]] ?? 0];
}

export function separation(from: FlatPoint, to: FlatPoint): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

const TURN = 2 * Math.PI;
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
    const [from, to] = [this.start[axis] ?? 0, this.end[axis] ?? 0];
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
    const slopes = this.landmarks(axis, Math.PI / 2).map((distance) => Math.abs(this.slope(axis, distance)));
    return Math.max(...slopes);
  }

  bounds(axis: number): [number, number] {
    const values = this.landmarks(axis, 0).map((distance) => this.coordinate(axis, distance));
    return [Math.min(...values), Math.max(...values)];
  }

  /** The distances of both ends, and of the places where the radius is at `angle` to the axis or opposite that. */
  private landmarks(axis: number, angle: number): number[] {
    const distances = [0, this.length];
    if (axis !== this.plane[0] && axis !== this.plane[1]) return distances;
    const first = angle + (axis === this.plane[0] ? 0 : Math.PI / 2);
    for (const target of [first, first + Math.PI]) {
      const share = turnBetween(this.startAngle, target, this.sweep < 0) / Math.abs(this.sweep);
      if (share < 1) distances.push(share * this.length);
    }
    return distances;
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
