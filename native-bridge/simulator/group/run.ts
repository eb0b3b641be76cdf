import { phaseAt, planMove, planStop, speedAt, type Phase, type Profile } from '#app/motion/profile';
import { Plan, soloPace, type Ramps, type TimedLeg } from '#app/path/plan';
import { Straight, type Point } from '#app/path/shape';
import { CYCLES_PER_SECOND } from '../cycle';

const CYCLE = 1 / CYCLES_PER_SECOND;
const TIME_NOISE = 1e-9;
const SPEED_NOISE = 1e-6;
const BISECTIONS = 24;

/** Gives the plan that follows on from `start`, or a result code if the motion ends there. */
type NextPlan = (start: Point) => Plan | number;

interface Braking {
  readonly ramp: Profile;
  /** In the plan's time: where it would next come to rest by itself. */
  readonly restTime: number;
  cycles: number;
  speed: number;
}

/** A group's way through its plan, one cycle at a time. It knows nothing of the axes. */
export class Run {
  done = false;
  /** Why the next plan could not be made, or 0. */
  failure = 0;
  /** In the plan's seconds, which run slower than the card's during a ramped stop. */
  private time = 0;
  private cycles = 0;
  private carriedTime = 0;
  private braking: Braking | undefined;

  constructor(
    private plan: Plan,
    private readonly ramps: Ramps,
    private readonly next: NextPlan = () => 0,
  ) {}

  get stopping(): boolean {
    return this.braking !== undefined;
  }

  get legIndex(): number {
    return this.plan.indexAt(this.time);
  }

  get position(): number[] {
    return this.plan.positionAt(this.time);
  }

  get speed(): number {
    return this.braking?.speed ?? this.plan.speedAt(this.time);
  }

  get velocity(): number[] {
    const planned = this.plan.velocityAt(this.time);
    if (!this.braking) return planned;
    const share = this.braking.speed / (this.plan.speedAt(this.time) || 1);
    return planned.map((velocity) => velocity * share);
  }

  /** The way that the path points, also where a leg begins or ends at a speed of 0. */
  get heading(): number[] {
    const { leg, plan, time } = this;
    if (!leg || plan.speedAt(time) > 0) return plan.velocityAt(time);
    return plan.start.map((_, axis) => leg.shape.slope(axis, time >= leg.endTime ? leg.shape.length : 0));
  }

  get phase(): Phase {
    const { leg } = this;
    if (this.braking) return 'decelerating';
    const phase = leg ? phaseAt(leg.profile, this.time - leg.startTime) : 'done';
    return phase === 'done' ? 'cruising' : phase;
  }

  get atHighSpeed(): boolean {
    const velHigh = this.leg?.pace.velHigh ?? 0;
    return !this.braking && velHigh > 0 && Math.abs(this.speed - velHigh) < SPEED_NOISE;
  }

  advance(): void {
    if (this.braking) {
      this.slow(this.braking);
      return;
    }
    this.time = this.carriedTime + ++this.cycles * CYCLE;
    const { duration } = this.plan;
    if (this.time < duration - TIME_NOISE) return;
    const next = this.next(this.plan.positionAt(duration).map(Math.round));
    if (typeof next === 'number') {
      this.time = duration;
      this.failure = next;
      this.done = true;
    } else {
      this.restart(next, Math.min(CYCLE, Math.max(0, this.time - duration)));
    }
  }

  /** Starts a ramp down to VelLow that keeps to the path, round corners and into later legs. */
  brake(): void {
    if (this.braking) return;
    const { speed, legIndex } = this;
    const { legs } = this.plan;
    const last = legs.find(
      ({ pace }, index) => index >= legIndex && (!pace.joins || legs[index + 1]?.pace.delay !== undefined),
    );
    const ramp = planStop(speed, this.leg?.pace.velLow ?? 0, this.ramps.dec, this.ramps.sCurve);
    this.braking = { ramp, restTime: last?.endTime ?? this.plan.duration, cycles: 0, speed };
  }

  /** Plans the rest of a straight move afresh. Answers false for any other. */
  changeSpeed(velHigh: number): boolean {
    const { leg, position } = this;
    if (!(leg?.shape instanceof Straight)) return false;
    const shape = new Straight(position, leg.shape.end, leg.shape.kind);
    const pace = soloPace(leg.pace.velLow, velHigh);
    const request = { ...this.ramps, startSpeed: this.speed, cruiseSpeed: velHigh, endSpeed: pace.velLow };
    const profile = planMove(shape.length, request);
    const rest = { shape, pace, profile, startTime: 0, endTime: profile.duration, startDistance: 0 };
    this.restart(new Plan(position, [rest]), 0);
    return true;
  }

  private get leg(): TimedLeg | undefined {
    return this.plan.legs[this.legIndex];
  }

  private restart(plan: Plan, time: number): void {
    this.plan = plan;
    this.time = this.carriedTime = time;
    this.cycles = 0;
  }

  /** The plan's own slowing still applies, so a stop is never faster than the motion that it cuts short. */
  private slow(braking: Braking): void {
    const { plan } = this;
    const { ramp, restTime, speed: before } = braking;
    const elapsed = braking.cycles++ * CYCLE;
    const drop = speedAt(ramp, elapsed) - speedAt(ramp, elapsed + CYCLE);
    const after = Math.max(0, before - drop);
    const span = Math.min(CYCLE, ramp.duration - elapsed);
    const target = plan.distanceAt(this.time) + ((before + after) / 2) * span;
    let late = Math.min(this.time + CYCLE, restTime);
    if (span > 0 && plan.distanceAt(late) <= target) this.time = late;
    for (let step = 0; span > 0 && step < BISECTIONS && this.time < late; step++) {
      const middle = (this.time + late) / 2;
      if (plan.distanceAt(middle) <= target) this.time = middle;
      else late = middle;
    }
    braking.speed = Math.min(after, plan.speedAt(this.time));
    this.done = elapsed + CYCLE >= ramp.duration || this.time >= restTime || braking.speed <= ramp.endSpeed;
  }
}
