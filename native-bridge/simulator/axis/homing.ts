import { AxisState, MotionStatus } from '#app/card/constants';
import { OPTIONS } from '#app/card/options';
import type { Axis } from './axis';
import type { Leg, Legs } from './home-legs';
import type { Motion } from './motion';
import { speedsOf } from './settings';
import { Travel } from './travel';

const ERC_CYCLES = 10;

function* withOffset(axis: Axis, legs: Legs): Legs {
  yield* legs;
  const offset = Math.round(axis.settings.CFG_AxHomeOffsetDistance);
  if (offset === 0) return;
  yield { direction: Math.sign(offset), distance: Math.abs(offset), speed: axis.settings.CFG_AxHomeOffsetVel };
}

/** Runs legs one after another, each ending on the exact pulse of its edge, and then clears the counters. */
export class Homing implements Motion {
  readonly state = AxisState.Homing;
  seeksLimit = false;
  status = 0;

  private readonly legs: Legs;
  private leg: Leg | undefined;
  private travel: Travel;
  /** The input has read the opposite of the wanted level, so that level now counts. */
  private armed = false;
  private braking = false;
  private endedAtLimit = false;
  private ercCycles = 0;

  constructor(
    private readonly axis: Axis,
    legs: Legs,
  ) {
    this.legs = withOffset(axis, legs);
    this.travel = new Travel(speedsOf(axis.settings));
    this.nextLeg();
  }

  step(): void {
    const { axis, leg, travel } = this;
    if (!leg) {
      this.finish();
      return;
    }
    if (axis.correctBacklash(leg.direction)) return;
    travel.advance();
    if (!this.braking) this.watch(leg);
    axis.driveAlong(travel);
    if (travel.done && axis.motion === this) this.nextLeg();
  }

  private nextLeg(): void {
    const { axis } = this;
    const leg = this.legs.next(this.endedAtLimit).value ?? undefined;
    this.leg = leg;
    this.braking = this.endedAtLimit = false;
    axis.velocity = 0;
    if (!leg) return;
    const { until, direction } = leg;
    this.travel = Travel.to((leg.distance ?? Infinity) * direction, speedsOf(axis.settings, leg.speed));
    this.armed = until !== undefined && (!until.edge || axis.mechanism.isOn(until.input) !== until.level);
    const wantsLimit = this.armed && until?.level === true && until.input === axis.mechanism.limitAhead(direction);
    this.seeksLimit = wantsLimit || leg.endsAtLimit === true;
  }

  private watch({ until, direction, endsAtLimit }: Leg): void {
    if (!until) return;
    const { mechanism, settings, velocity } = this.axis;
    const { input, level } = until;
    this.armed ||= mechanism.isOn(input) !== level;
    const toInput = this.armed
      ? mechanism.pulsesTo(input, level, direction)
      : mechanism.pulsesToReturn(input, level, direction);
    const toLimit = endsAtLimit ? mechanism.pulsesTo(mechanism.limitAhead(direction), true, direction) : Infinity;
    const room = Math.min(toInput, toLimit);
    if (room > Math.abs(this.travel.due)) return;
    this.braking = true;
    this.endedAtLimit = toLimit < toInput;
    // A ramp that runs on into the limit switch after finding the origin is an error like any other.
    if (endsAtLimit) this.seeksLimit = this.endedAtLimit;
    const ramped = this.endedAtLimit ? settings.CFG_AxElReact !== 0 : until.ramped;
    this.travel.stopAtEdge(room, ramped && (room > 0 || velocity !== 0));
  }

  private finish(): void {
    const { axis } = this;
    const { settings } = axis;
    // Cleared any sooner, the feedback counter would go on to count the motor's lag.
    if (!axis.mechanism.settled) return;
    const { afterHome, afterHomeOrFault } = OPTIONS.ercMode.values;
    const mode = settings.CFG_AxGenDoEnable ? 0 : settings.CFG_AxErcEnableMode;
    if ((mode === afterHome || mode === afterHomeOrFault) && this.ercCycles++ < ERC_CYCLES) {
      this.status = MotionStatus.WaitERC;
      return;
    }
    if (settings.CFG_AxHomeResetEnable) {
      axis.setCounter(0, 0);
      axis.setCounter(1, 0);
    }
    axis.arrive();
  }
}
