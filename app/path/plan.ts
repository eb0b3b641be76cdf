import { planMove, positionAt, speedAt, type Profile } from '../motion/profile';
import { DELAY, MoveMode, type PathSegment } from './commands';
import type { GroupSetup } from './group';
import type { Point, Shape } from './shape';

/** How a row asks to be run, in pulses and seconds. */
export interface Pace {
  readonly velLow: number;
  readonly velHigh: number;
  /** Whether it runs on into the next row instead of stopping. */
  readonly joins: boolean;
  /** With 0, joined rows fly: one takes over from the other at speed. */
  readonly blendTime: number;
  /** Makes the row a wait. */
  readonly delay?: number;
}

export interface Ramps {
  readonly acc: number;
  readonly dec: number;
  readonly sCurve: boolean;
}

export interface Leg {
  readonly shape: Shape;
  readonly pace: Pace;
}

export interface TimedLeg extends Leg {
  readonly profile: Profile;
  /** Before the end of the leg ahead of it, if the two are blended. */
  readonly startTime: number;
  readonly endTime: number;
  /** The lengths of all the legs ahead of it. */
  readonly startDistance: number;
}

/** The pace of a move that stands alone. */
export function soloPace(velLow: number, velHigh: number): Pace {
  return { velLow: Math.min(velLow, velHigh), velHigh, joins: false, blendTime: 0 };
}

type PaceSettings = Pick<GroupSetup, 'ppu' | 'velLow' | 'velHigh' | 'blendTime' | 'speedForward'>;

export function paceOf(segment: PathSegment, settings: PaceSettings): Pace {
  if (segment.cmd === DELAY)
    return { velLow: 0, velHigh: 0, joins: false, blendTime: 0, delay: segment.velHigh / 1000 };
  const { velLow, velHigh } = settings.speedForward ? settings : segment;
  return {
    velLow: Math.min(velLow, velHigh) * settings.ppu,
    velHigh: velHigh * settings.ppu,
    joins: segment.mode === MoveMode.Blending,
    blendTime: settings.blendTime / 1000,
  };
}

/** What a leg's ends allow: the speed at each, and the rate of the ramp next to it. */
interface Ends {
  readonly leg: Leg;
  entry: number;
  exit: number;
  acc: number;
  dec: number;
  /** How it takes over from the leg before. */
  joint: 'stop' | 'fly' | 'blend';
}

/*
 *   stop            fly             blend
 *   ___    ___      ______          ___    ___    VelHigh
 *      \  /               \___         \  /
 *       \/                              \/        VelLow
 *                                       /\        0
 *
 * Blended legs ramp to and from 0 over the blending time. The new one starts when the old is down to its VelLow, and
 * their motions add, which rounds the corner.
 */
function joinEnds(legs: readonly Leg[], { acc, dec }: Ramps): Ends[] {
  let before: Ends | undefined;
  return legs.map((leg) => {
    const { pace } = leg;
    const ends: Ends = { leg, entry: pace.velLow, exit: pace.velLow, acc, dec, joint: 'stop' };
    if (before?.leg.pace.joins && pace.delay === undefined) {
      const { blendTime, velHigh } = before.leg.pace;
      ends.joint = blendTime > 0 ? 'blend' : 'fly';
      before.exit = ends.entry = blendTime > 0 ? 0 : Math.min(velHigh, pace.velHigh);
      if (blendTime > 0) {
        before.dec = velHigh / blendTime;
        ends.acc = pace.velHigh / blendTime;
      }
    }
    before = ends;
    return ends;
  });
}

/** Going backwards, lowers each entry speed to one from which every later leg can still slow down in time. */
function lookAhead(all: readonly Ends[]): void {
  let after: Ends | undefined;
  for (const ends of all.toReversed()) {
    if (after?.joint === 'fly') ends.exit = after.entry;
    if (ends.dec > 0) {
      ends.entry = Math.min(ends.entry, Math.sqrt(ends.exit ** 2 + 2 * ends.dec * ends.leg.shape.length));
    }
    after = ends;
  }
}

/** It lies within both ramps, so no more than two legs ever move at once. */
function overlap({ profile, pace }: TimedLeg, next: Profile): number {
  if (profile.rampOutTime === 0) return 0;
  return Math.min(profile.rampOutTime * Math.min(1, pace.velLow / profile.peakSpeed), next.rampInTime);
}

/** A group's motion as a function of time: in pulses, and in seconds from its start. */
export class Plan {
  readonly duration: number;

  constructor(
    readonly start: Point,
    readonly legs: readonly TimedLeg[],
  ) {
    this.duration = legs.at(-1)?.endTime ?? 0;
  }

  /** The last leg to have started. */
  indexAt(time: number): number {
    let [low, high] = [0, this.legs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.legs[middle]?.startTime ?? 0) <= time) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  positionAt(time: number): number[] {
    const position = [...(this.legs[this.indexAt(time)]?.shape.start ?? this.start)];
    this.eachMoving(time, ({ shape }, distance, _speed, base) => {
      for (const [axis, value] of position.entries()) {
        position[axis] = value + shape.coordinate(axis, distance) - (base[axis] ?? 0);
      }
    });
    return position;
  }

  /** Of each axis, with its sign. */
  velocityAt(time: number): number[] {
    const velocity = this.start.map(() => 0);
    this.eachMoving(time, ({ shape }, distance, speed) => {
      for (const [axis, value] of velocity.entries()) velocity[axis] = value + shape.slope(axis, distance) * speed;
    });
    return velocity;
  }

  /** Of the group. Where two legs overlap it is their sum. */
  speedAt(time: number): number {
    let sum = 0;
    this.eachMoving(time, (_leg, _distance, speed) => (sum += speed));
    return sum;
  }

  /** The integral of `speedAt`. */
  distanceAt(time: number): number {
    const latest = this.legs[this.indexAt(time)];
    let sum = latest?.startDistance ?? 0;
    this.eachMoving(time, (leg, distance) => (sum += leg === latest ? distance : distance - leg.shape.length));
    return sum;
  }

  /** Visits the one or two legs under way. `base` is the point at which they meet. */
  private eachMoving(time: number, visit: (leg: TimedLeg, distance: number, speed: number, base: Point) => void): void {
    const index = this.indexAt(time);
    const [before, latest] = [this.legs[index - 1], this.legs[index]];
    if (!latest) return;
    for (const leg of before && time < before.endTime ? [before, latest] : [latest]) {
      const elapsed = time >= leg.endTime ? Infinity : time - leg.startTime;
      visit(leg, positionAt(leg.profile, elapsed), speedAt(leg.profile, elapsed), latest.shape.start);
    }
  }
}

/** Times a run of legs, which always ends at rest. The work is linear in their number. */
export function planLegs(start: Point, legs: readonly Leg[], ramps: Ramps): Plan {
  const all = joinEnds(legs, ramps);
  lookAhead(all);
  let before: TimedLeg | undefined;
  const timed = all.map(({ leg: { shape, pace }, entry, exit, acc, dec, joint }) => {
    const profile = planMove(shape.length, {
      startSpeed: before && joint === 'fly' ? Math.min(entry, before.profile.endSpeed) : entry,
      cruiseSpeed: pace.velHigh,
      endSpeed: exit,
      acc,
      dec,
      sCurve: ramps.sCurve,
    });
    const startTime = before ? before.endTime - (joint === 'blend' ? overlap(before, profile) : 0) : 0;
    const startDistance = before ? before.startDistance + before.shape.length : 0;
    before = { shape, pace, profile, startTime, endTime: startTime + (pace.delay ?? profile.duration), startDistance };
    return before;
  });
  return new Plan(start, timed);
}
