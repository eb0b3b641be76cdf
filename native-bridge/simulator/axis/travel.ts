import {
  phaseAt,
  planMove,
  planStop,
  positionAt,
  rampDistance,
  speedAt,
  type Phase,
  type Profile,
} from '#app/motion/profile';
import { CYCLES_PER_SECOND } from '../cycle';
import type { Speeds } from './settings';

const HALF_PULSE = 0.5;
const BISECTIONS = 40;
const AT_REST = planStop(0, 0, 0, false);

/** Turns profiles into whole pulses on the way to a target, which counts from where the travel began. */
export class Travel {
  direction = 1;
  speed = 0;
  phase: Phase = 'done';
  /** The pulses handed out so far. */
  sent = 0;
  target = 0;

  private profile: Profile = AT_REST;
  private profileStart = 0;
  private profileCycles = 0;
  private exact = 0;
  /** The target is too near to stop at, so the present profile runs past it and another will come back. */
  private overshooting = false;

  constructor(private speeds: Speeds) {}

  /** Towards `target`, which may be ±Infinity. */
  static to(target: number, speeds: Speeds): Travel {
    const travel = new Travel(speeds);
    travel.aim(target);
    return travel;
  }

  /** A ramp down from `velocity`. */
  static stopping(velocity: number, speeds: Speeds): Travel {
    const travel = new Travel(speeds);
    travel.direction = velocity < 0 ? -1 : 1;
    travel.speed = Math.abs(velocity);
    travel.stopFromHere();
    return travel;
  }

  get done(): boolean {
    return this.phase === 'done';
  }

  get velocity(): number {
    return this.speed * this.direction;
  }

  /** The pulses that `take` would hand out. */
  get due(): number {
    return Math.round(this.exact) - this.sent;
  }

  aim(target: number): void {
    const { velLow, velHigh, acc, dec, sCurve } = this.speeds;
    if (this.done && this.target === this.sent) this.speed = 0;
    this.target = target;
    if (this.speed <= velLow) this.direction = Math.sign(target - this.exact) || this.direction;
    const startSpeed = Math.max(this.speed, velLow);
    this.overshooting = !this.canStop(startSpeed, this.speeds);
    const request = { startSpeed, cruiseSpeed: velHigh, endSpeed: velLow, acc, dec, sCurve };
    this.follow(
      this.overshooting ? planStop(startSpeed, velLow, dec, sCurve) : planMove(Math.max(0, this.ahead), request),
    );
  }

  /** Too near the target for the change, it carries on as planned. */
  changeSpeeds(speeds: Speeds): void {
    if (this.done || !this.canStop(Math.max(this.speed, speeds.velLow), speeds)) return;
    this.speeds = speeds;
    this.aim(this.target);
  }

  /** Ramps down, but never past the target. */
  slowDown(): void {
    if (!this.done && (this.overshooting || this.ahead > this.planStop().distance)) this.stopFromHere();
  }

  /** The same from an edge that lies `pulses` into those now due. */
  slowDownAtEdge(pulses: number): void {
    // It turned round in this cycle, so it is at VelLow.
    if (this.due * this.direction < 0) {
      this.stopFromHere();
      return;
    }
    const { velLow, dec } = this.speeds;
    const edge = this.sent + pulses * this.direction;
    const ramp = rampDistance(Math.max(velLow, speedAt(this.profile, this.timeAt(edge))), velLow, dec);
    if (this.overshooting || (this.target - edge) * this.direction > ramp) this.stopAtEdge(pulses, true);
  }

  /** Stops for an edge that lies `pulses` into those now due. A ramp starts at the edge, not at the cycle's end. */
  stopAtEdge(pulses: number, ramped: boolean): void {
    const edge = this.sent + pulses * this.direction;
    const time = this.timeAt(edge);
    const cyclesSince = this.profileCycles - time * CYCLES_PER_SECOND;
    this.exact = edge;
    this.speed = Math.min(speedAt(this.profile, time), ramped ? Infinity : this.speeds.velLow);
    this.stopFromHere();
    this.profileCycles = cyclesSince;
    this.sample();
  }

  /** Moves on by one cycle. */
  advance(): void {
    if (this.done) {
      this.speed = 0;
      return;
    }
    this.profileCycles++;
    this.sample();
  }

  take(): number {
    const { due } = this;
    this.sent += due;
    return due;
  }

  private get ahead(): number {
    return (this.target - this.exact) * this.direction;
  }

  /** When, within the last cycle, the profile passed `place`. */
  private timeAt(place: number): number {
    const distance = (place - this.profileStart) * this.direction;
    let early = Math.max(0, this.profileCycles - 1) / CYCLES_PER_SECOND;
    let late = this.profileCycles / CYCLES_PER_SECOND;
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (early + late) / 2;
      if (positionAt(this.profile, middle) < distance) early = middle;
      else late = middle;
    }
    return early;
  }

  private canStop(speed: number, { velLow, dec }: Speeds): boolean {
    return this.ahead + HALF_PULSE >= rampDistance(speed, velLow, dec);
  }

  private planStop(): Profile {
    return planStop(this.speed, this.speeds.velLow, this.speeds.dec, this.speeds.sCurve);
  }

  private stopFromHere(): void {
    this.overshooting = false;
    this.follow(this.planStop());
    this.target = Math.round(this.exact + this.profile.distance * this.direction);
  }

  private follow(profile: Profile): void {
    this.profile = profile;
    this.profileStart = this.exact;
    this.profileCycles = 0;
    this.phase = profile.duration > 0 ? phaseAt(profile, 0) : 'decelerating';
  }

  private sample(): void {
    const time = this.profileCycles / CYCLES_PER_SECOND;
    this.exact = this.profileStart + positionAt(this.profile, time) * this.direction;
    this.speed = speedAt(this.profile, time);
    this.phase = phaseAt(this.profile, time);
    if (!this.done) return;
    if (this.overshooting) this.aim(this.target);
    else this.exact = this.target;
  }
}
