/** A row of a cam table: master position, slave position, and the reach and slope of its two handles. */
export interface CamPoint {
  x: number;
  y: number;
  range: number;
  slope: number;
}

interface ControlPoint {
  x: number;
  y: number;
}

export interface CamSample {
  position: number;
  /** Slave travel per master travel. */
  slope: number;
  /** The second derivative of slave position by master position. */
  curvature: number;
}

/** The card's cam curve is the uniform cubic B-spline of these: three for each table point. */
export function controlPoints(points: readonly CamPoint[]): ControlPoint[] {
  return points.flatMap(({ x, y, range, slope }) => [
    { x: x - range, y: y - range * slope },
    { x, y },
    { x: x + range, y: y + range * slope },
  ]);
}

/** One coordinate of a span as a polynomial in t, from 0 to 1, lowest power first. */
type Cubic = readonly [number, number, number, number];

interface Span {
  readonly x: Cubic;
  readonly y: Cubic;
}

/** Build it once with `camCurve`, then sample it. */
export type CamCurve = readonly Span[];

function cubic([a = 0, b = 0, c = 0, d = 0]: readonly number[]): Cubic {
  return [(a + 4 * b + c) / 6, (c - a) / 2, (a - 2 * b + c) / 2, (d - a + 3 * (b - c)) / 6];
}

const valueOf = (c: Cubic, t: number) => c[0] + t * (c[1] + t * (c[2] + t * c[3]));
const rateOf = (c: Cubic, t: number) => c[1] + t * (2 * c[2] + 3 * t * c[3]);
const bendOf = (c: Cubic, t: number) => 2 * c[2] + 6 * t * c[3];

/** It passes through every table point at that point's slope. With fewer than two points it is 0 everywhere. */
export function camCurve(points: readonly CamPoint[]): CamCurve {
  const controls = controlPoints(points);
  return controls.slice(3).map((_, index) => {
    const four = controls.slice(index, index + 4);
    return { x: cubic(four.map(({ x }) => x)), y: cubic(four.map(({ y }) => y)) };
  });
}

function spanAt(curve: CamCurve, master: number): Span | undefined {
  let low = 0;
  let high = curve.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((curve[middle]?.x[0] ?? Infinity) <= master) low = middle;
    else high = middle - 1;
  }
  return curve[low];
}

const MASTER_TOLERANCE = 1e-9;
const MAX_STEPS = 50;

/** Newton's method, falling back on halving where a handle of no reach makes the span stand still. */
function parameterAt(x: Cubic, master: number): number {
  const end = valueOf(x, 1);
  if (master <= x[0]) return 0;
  if (master >= end) return 1;
  let low = 0;
  let high = 1;
  let t = (master - x[0]) / (end - x[0]);
  for (let step = 0; step < MAX_STEPS; step++) {
    const error = valueOf(x, t) - master;
    if (Math.abs(error) < MASTER_TOLERANCE) break;
    if (error > 0) high = t;
    else low = t;
    const next = t - error / rateOf(x, t);
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

/** The slave's position. Outside the table it is that of the nearer end. */
export function camPositionAt(curve: CamCurve, master: number): number {
  const span = spanAt(curve, master);
  return span ? valueOf(span.y, parameterAt(span.x, master)) : 0;
}

/** A point with a range of 0 is a corner, so its derivatives are taken this far beside it. */
const CORNER_MARGIN = 1e-4;

export function camSampleAt(curve: CamCurve, master: number): CamSample {
  const span = spanAt(curve, master);
  if (!span) return { position: 0, slope: 0, curvature: 0 };
  const { x, y } = span;
  const exact = parameterAt(x, master);
  const position = valueOf(y, exact);
  const t = rateOf(x, exact) > MASTER_TOLERANCE ? exact : Math.min(Math.max(exact, CORNER_MARGIN), 1 - CORNER_MARGIN);
  const rate = rateOf(x, t);
  if (rate === 0) return { position, slope: 0, curvature: 0 };
  const slope = rateOf(y, t) / rate;
  return { position, slope, curvature: (bendOf(y, t) - slope * bendOf(x, t)) / rate ** 2 };
}
