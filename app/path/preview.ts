import { message, type Message } from '../message';
import { speedFaults } from './check';
import { PATH_COMMANDS, type PathSegment } from './commands';
import type { GroupSetup } from './group';
import { frameOf, startOf, trackOf, tracksOf, type GroupMove } from './move';
import { paceOf, planLegs, soloPace, type Leg, type Pace, type Plan } from './plan';
import { polylines } from './polyline';

export interface PreviewRow {
  /** A polyline in user units: all the group's axes for the first point, then for the second, and so on. */
  readonly points: Float64Array;
  /** In seconds from the start of the run. */
  readonly startTime: number;
  readonly endTime: number;
}

interface LimitViolation {
  readonly row: number;
  /** The axis's place in the group. */
  readonly axis: number;
  readonly message: Message;
}

export interface Preview {
  /** In seconds. Undefined while a row has no valid track or speed. */
  readonly duration: number | undefined;
  readonly rows: readonly PreviewRow[];
  /** For each axis, in its units. A blended corner counts both as it is run and as if it were sharp. */
  readonly extents: readonly { readonly min: number; readonly max: number }[];
  readonly end: readonly number[];
  readonly violations: readonly LimitViolation[];
}

const NO_PACE: Pace = { velLow: 0, velHigh: 1, joins: false, blendTime: 0, delay: 0 };

function survey(plan: Plan, rows: readonly PreviewRow[], setup: GroupSetup): Pick<Preview, 'extents' | 'violations'> {
  const violations: LimitViolation[] = [];
  const extents = setup.axes.map(({ name, ppu, softMin = -Infinity, softMax = Infinity }, axis) => {
    const passes = (row: number, reach: number, limit: number) => {
      const text = message('pathFault.softLimit', { axis: name, reach: reach / ppu, limit: limit / ppu });
      violations.push({ row, axis, message: text });
    };
    let min = plan.start[axis] ?? 0;
    let max = min;
    plan.legs.forEach(({ shape }, row) => {
      let { low, high } = shape.bounds(axis);
      // A corner that is blended with a tight arc can swing wider than either row.
      const points = rows[row]?.points ?? [];
      for (let at = axis; at < points.length; at += setup.axes.length) {
        low = Math.min(low, (points[at] ?? 0) * ppu);
        high = Math.max(high, (points[at] ?? 0) * ppu);
      }
      low = Math.round(low);
      high = Math.round(high);
      // An axis that is already beyond a limit is free to stay, or to come back.
      const from = shape.start[axis] ?? 0;
      if (high > softMax && high > from) passes(row, high, softMax);
      if (low < softMin && low < from) passes(row, low, softMin);
      min = Math.min(min, low);
      max = Math.max(max, high);
    });
    return { min: min / ppu + 0, max: max / ppu + 0 };
  });
  return { extents, violations: violations.sort((a, b) => a.row - b.row) };
}

function preview(legs: readonly Leg[], setup: GroupSetup): Preview {
  const ramps = { acc: setup.acc * setup.ppu, dec: setup.dec * setup.ppu, sCurve: setup.sCurve };
  const plan = planLegs(startOf(setup), legs, ramps);
  const { ppu } = frameOf(setup);
  const rows = polylines(plan, ppu).map((points, row) => {
    const { startTime = 0, endTime = 0 } = plan.legs[row] ?? {};
    return { points, startTime, endTime };
  });
  // The card finishes on a tick of its 1 ms cycle.
  const duration = Math.max(0, Math.ceil(plan.duration * 1000 - 1e-6)) / 1000;
  return {
    duration: legs.some(({ pace }) => pace === NO_PACE) ? undefined : duration,
    rows,
    end: (legs.at(-1)?.shape.end ?? plan.start).map((pulses, axis) => pulses / (ppu[axis] ?? 1)),
    ...survey(plan, rows, setup),
  };
}

/** What a path will do from the group's present position. Faulty rows are drawn as well as they can be. */
export function previewPath(
  segments: readonly PathSegment[],
  setup: GroupSetup,
  tracks = tracksOf(segments, setup),
): Preview {
  const legs = tracks.map(({ shape, fault }, row) => {
    const segment = segments[row];
    const timed = segment && !fault && PATH_COMMANDS[segment.cmd] && speedFaults(segment, setup).length === 0;
    return { shape, pace: timed ? paceOf(segment, setup) : NO_PACE };
  });
  return preview(legs, setup);
}

/** The same for a single move at the group's own speeds, as one row. */
export function previewMove(move: GroupMove, setup: GroupSetup): Preview {
  const { shape, fault } = trackOf(move, startOf(setup), frameOf(setup));
  const pace = fault || !(setup.velHigh > 0) ? NO_PACE : soloPace(setup.velLow * setup.ppu, setup.velHigh * setup.ppu);
  return preview([{ shape, pace }], setup);
}
