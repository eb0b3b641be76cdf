/** Speeds and distances here have no sign and share one length unit. Times are in seconds. */
interface ProfileRequest {
  startSpeed: number;
  cruiseSpeed: number;
  /** Taken as the cruise speed if above it. */
  endSpeed: number;
  /** The mean over a ramp: an S-curve takes as long as a T-curve and peaks at twice this. 0 changes speed in a step. */
  acc: number;
  dec: number;
  sCurve: boolean;
}

/** A ramp from the start speed to the peak, a cruise at the peak, and a ramp to the end speed. Any may take no time. */
export interface Profile {
  readonly startSpeed: number;
  /** Below the start speed if the move begins by slowing to its cruise. */
  readonly peakSpeed: number;
  /** The speed reached, which is not the one asked for if the distance was too short for the change. */
  readonly endSpeed: number;
  readonly rampInTime: number;
  readonly cruiseTime: number;
  readonly rampOutTime: number;
  readonly duration: number;
  readonly distance: number;
  readonly sCurve: boolean;
}

export type Phase = 'accelerating' | 'cruising' | 'decelerating' | 'done';

function rampTime(from: number, to: number, rate: number): number {
  return rate > 0 ? Math.abs(to - from) / rate : 0;
}

/** The distance covered while the speed changes. It is the same for both curves. */
export function rampDistance(from: number, to: number, rate: number): number {
  return ((from + to) / 2) * rampTime(from, to, rate);
}

function assemble(request: ProfileRequest, peakSpeed: number, endSpeed: number, distance: number): Profile {
  const { startSpeed, acc, dec, sCurve } = request;
  const rampInTime = rampTime(startSpeed, peakSpeed, peakSpeed > startSpeed ? acc : dec);
  const rampOutTime = rampTime(peakSpeed, endSpeed, dec);
  const left = distance - ((startSpeed + peakSpeed) * rampInTime + (peakSpeed + endSpeed) * rampOutTime) / 2;
  const cruiseTime = left > 0 ? left / peakSpeed : 0;
  const duration = rampInTime + cruiseTime + rampOutTime;
  return { startSpeed, peakSpeed, endSpeed, rampInTime, cruiseTime, rampOutTime, duration, distance, sCurve };
}

/** The quickest way over `distance`. With a distance of Infinity, or a cruise speed of 0, it never ends. */
export function planMove(distance: number, request: ProfileRequest): Profile {
  const { startSpeed, cruiseSpeed, acc, dec } = request;
  const endSpeed = Math.min(request.endSpeed, cruiseSpeed);
  if (startSpeed > endSpeed && rampDistance(startSpeed, endSpeed, dec) > distance) {
    return assemble(request, startSpeed, Math.sqrt(Math.max(0, startSpeed ** 2 - 2 * dec * distance)), distance);
  }
  if (startSpeed < endSpeed && rampDistance(startSpeed, endSpeed, acc) > distance) {
    const reached = Math.sqrt(startSpeed ** 2 + 2 * acc * distance);
    return assemble(request, reached, reached, distance);
  }
  const ramps = rampDistance(startSpeed, cruiseSpeed, acc) + rampDistance(cruiseSpeed, endSpeed, dec);
  if (startSpeed >= cruiseSpeed || ramps <= distance) return assemble(request, cruiseSpeed, endSpeed, distance);
  const perAcc = acc > 0 ? 1 / acc : 0;
  const perDec = dec > 0 ? 1 / dec : 0;
  const peak = Math.sqrt((2 * distance + startSpeed ** 2 * perAcc + endSpeed ** 2 * perDec) / (perAcc + perDec));
  return assemble(request, Math.max(peak, startSpeed, endSpeed), endSpeed, distance);
}

/** One ramp down from `speed` to `endSpeed`. It takes no time if the speed is already that low. */
export function planStop(speed: number, endSpeed: number, dec: number, sCurve: boolean): Profile {
  const end = Math.min(speed, endSpeed);
  const request = { startSpeed: speed, cruiseSpeed: speed, endSpeed: end, acc: dec, dec, sCurve };
  return assemble(request, speed, end, rampDistance(speed, end, dec));
}

/** How much of its change of speed a ramp has made after the share `u` of its time. */
function speedShare(u: number, sCurve: boolean): number {
  if (!sCurve) return u;
  return u < 0.5 ? 2 * u * u : 1 - 2 * (1 - u) * (1 - u);
}

/** The integral of `speedShare`. */
function distanceShare(u: number, sCurve: boolean): number {
  if (!sCurve) return (u * u) / 2;
  const rest = 1 - u;
  return u < 0.5 ? (2 * u * u * u) / 3 : u - 0.5 + (2 * rest * rest * rest) / 3;
}

export function positionAt(profile: Profile, time: number): number {
  const { startSpeed, peakSpeed, endSpeed, rampInTime, rampOutTime, sCurve } = profile;
  if (time >= profile.duration) return profile.distance;
  if (time <= 0) return 0;
  if (time < rampInTime) {
    return startSpeed * time + (peakSpeed - startSpeed) * rampInTime * distanceShare(time / rampInTime, sCurve);
  }
  const left = profile.duration - time;
  if (left >= rampOutTime) return ((startSpeed + peakSpeed) / 2) * rampInTime + peakSpeed * (time - rampInTime);
  // Measured back from the end, so that rounding cannot carry it past the target.
  const toGo = endSpeed * left + (peakSpeed - endSpeed) * rampOutTime * distanceShare(left / rampOutTime, sCurve);
  return profile.distance - toGo;
}

/** Before the start it is the start speed, and from the end on the end speed. */
export function speedAt(profile: Profile, time: number): number {
  const { startSpeed, peakSpeed, endSpeed, rampInTime, rampOutTime, sCurve } = profile;
  if (time >= profile.duration) return endSpeed;
  if (time <= 0) return startSpeed;
  if (time < rampInTime) return startSpeed + (peakSpeed - startSpeed) * speedShare(time / rampInTime, sCurve);
  const left = profile.duration - time;
  return left >= rampOutTime ? peakSpeed : endSpeed + (peakSpeed - endSpeed) * speedShare(left / rampOutTime, sCurve);
}

export function phaseAt(profile: Profile, time: number): Phase {
  if (time >= profile.duration) return 'done';
  if (time < profile.rampInTime) return profile.peakSpeed > profile.startSpeed ? 'accelerating' : 'decelerating';
  return profile.duration - time > profile.rampOutTime ? 'cruising' : 'decelerating';
}
