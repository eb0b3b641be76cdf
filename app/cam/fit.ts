import { MAX_PULSES } from '../card/constants';
import { propertyFault } from '../card/property-rules';
import { MAX_CAM_POINTS, MAX_CAM_SLOPE, type CamTable } from '../formats/cam/cam-table';
import { message, Problem, type Message } from '../message';
import { camCurve, camPositionAt, type CamPoint } from '../motion/cam-curve';
import { requireInRange } from '../numbers';
import { LIFT_LAWS, type LawName, type LiftLaw } from './laws';

export const SEGMENT_KINDS = ['rise', 'dwell', 'return'] as const;
export const MAX_SEGMENTS = 32;
export const LENGTH_RANGE = { min: 1, max: 8_000_000, integer: true };
export const LIFT_RANGE = { min: 0, aboveMin: true, max: MAX_PULSES };
export const TOLERANCE_RANGE = { min: 0.01, max: 1_000_000 };

/** In pulses. A dwell's lift and law are ignored. */
export interface Segment {
  kind: (typeof SEGMENT_KINDS)[number];
  length: number;
  lift: number;
  law: LawName;
}

interface Fit {
  table: CamTable;
  /** The farthest that the card's curve strays from the laws, in slave pulses, and the master position there. */
  error: number;
  errorAt: number;
}

/** A segment in its place, and the number of table intervals that it is cut into. */
interface Stretch {
  x: number;
  y: number;
  length: number;
  lift: number;
  law: LiftLaw;
  intervals: number;
}

const CHECKS_PER_INTERVAL = { searching: 12, reporting: 96 };

export const segmentField = (index: number, name: 'length' | 'lift'): Message =>
  message('cam.segmentField', { segment: index + 1, name: message(`cam.segment.${name}`) });

const rounded = (value: number, decimals: number) => Number(value.toFixed(decimals)) + 0;
const heightAt = ({ x, y, length, lift, law }: Stretch, master: number) =>
  y + lift * law.position((master - x) / length);

function layOut(segments: readonly Segment[]): Stretch[] {
  requireInRange(segments.length, { min: 1, max: MAX_SEGMENTS, integer: true }, message('cam.segments'));
  let [x, y] = [0, 0];
  const stretches = segments.map(({ kind, length, ...segment }, index) => {
    requireInRange(length, LENGTH_RANGE, segmentField(index, 'length'));
    const height = kind === 'dwell' ? 0 : requireInRange(segment.lift, LIFT_RANGE, segmentField(index, 'lift'));
    const law = LIFT_LAWS[segment.law];
    const steepest = (height * law.slope(0.5)) / length;
    if (steepest > MAX_CAM_SLOPE) {
      const shortest = Math.ceil((length * steepest) / MAX_CAM_SLOPE);
      throw new Problem('cam.tooSteep', {
        segment: index + 1,
        slope: rounded(steepest, 3),
        max: MAX_CAM_SLOPE,
        shortest,
      });
    }
    const stretch = { x, y, length, lift: kind === 'return' ? -height : height, law, intervals: 1 };
    x += length;
    y += stretch.lift;
    return stretch;
  });
  if (rounded(y, 3) !== 0) throw new Problem('cam.notReturned', { height: rounded(y, 3) });
  const fault = propertyFault('CFG_AxModuleRange', x);
  if (fault) throw new Problem('cam.badTotal', { cause: fault });
  return stretches;
}

/** The spline meets each point at its slope. A range of a third of the spacing spreads the control points evenly. */
function tableOf(stretches: readonly Stretch[]): CamTable {
  const moduleRange = stretches.reduce((sum, { length }) => sum + length, 0);
  const places = stretches.flatMap((stretch) =>
    Array.from({ length: stretch.intervals }, (_, step) => {
      const along = Math.round((stretch.length * step) / stretch.intervals);
      const slope = (stretch.lift * stretch.law.slope(along / stretch.length)) / stretch.length;
      return { x: stretch.x + along, y: rounded(heightAt(stretch, stretch.x + along), 3), slope: rounded(slope, 6) };
    }),
  );
  places.push({ x: moduleRange, y: 0, slope: 0 });
  const points = places.map(({ x, y, slope }, index): CamPoint => {
    const spacing = Math.min(x - (places[index - 1]?.x ?? -Infinity), (places[index + 1]?.x ?? Infinity) - x);
    return { x, y, range: rounded(spacing / 3, 2), slope };
  });
  return { moduleRange, points };
}

/** Each stretch's largest error, the worst first. */
function errorsOf(stretches: readonly Stretch[], checksPerInterval: number) {
  const curve = camCurve(tableOf(stretches).points);
  const errors = stretches.map((stretch) => {
    const worst = { stretch, error: 0, errorAt: stretch.x };
    const checks = stretch.intervals * checksPerInterval;
    for (let check = 0; check < checks; check++) {
      const master = stretch.x + (stretch.length * check) / checks;
      const error = Math.abs(camPositionAt(curve, master) - heightAt(stretch, master));
      if (error > worst.error) Object.assign(worst, { error, errorAt: master });
    }
    return worst;
  });
  return errors.toSorted((a, b) => b.error - a.error);
}

/** Gives one more point to the segment that strays farthest, until all are within the tolerance or the table is full. */
export function fitSegments(segments: readonly Segment[], tolerance: number): Fit {
  requireInRange(tolerance, TOLERANCE_RANGE, message('cam.tolerance'));
  const stretches = layOut(segments);
  const worstOf = (checks: number) =>
    errorsOf(stretches, checks).find(({ error, stretch }) => error > tolerance && stretch.intervals < stretch.length);
  for (let points = stretches.length + 1; points < MAX_CAM_POINTS; points++) {
    const worst = worstOf(CHECKS_PER_INTERVAL.searching) ?? worstOf(CHECKS_PER_INTERVAL.reporting);
    if (!worst) break;
    worst.stretch.intervals++;
  }
  const [worst] = errorsOf(stretches, CHECKS_PER_INTERVAL.reporting);
  return { table: tableOf(stretches), error: worst?.error ?? 0, errorAt: worst?.errorAt ?? 0 };
}
