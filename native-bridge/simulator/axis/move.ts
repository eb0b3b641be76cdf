import { AxisEvent, AxisState } from '#app/card/constants';
import type { Axis } from './axis';
import type { Motion } from './motion';
import { speedsOf } from './settings';
import { Travel } from './travel';

/** A point-to-point move, or a continuous one if its distance is ±Infinity. */
export class Move implements Motion {
  readonly state: number;
  readonly travel: Travel;
  private imposed: Travel | undefined;
  private atHighSpeed = false;

  private constructor(
    private readonly axis: Axis,
    pulses: number,
  ) {
    this.state = Number.isFinite(pulses) ? AxisState.PtpMotion : AxisState.ContiMotion;
    this.travel = Travel.to(pulses, speedsOf(axis.settings));
  }

  static begin(axis: Axis, pulses: number): void {
    const move = new Move(axis, pulses);
    axis.begin(move);
    axis.phase = move.travel.phase;
  }

  /** The axis's move, unless it is being stopped. */
  static of(axis: Axis): Move | undefined {
    return axis.motion instanceof Move && axis.state !== AxisState.Stopping ? axis.motion : undefined;
  }

  get isImposed(): boolean {
    return this.imposed !== undefined;
  }

  impose(pulses: number, speed: number): void {
    this.imposed = Travel.to(pulses, { ...speedsOf(this.axis.settings, speed), velLow: 0, sCurve: false });
  }

  slowDown(): void {
    if (this.imposed || this.axis.velocity === 0) this.axis.coast();
    else this.travel.slowDown();
  }

  step(): void {
    const { axis, travel, imposed } = this;
    if (!imposed && travel.target !== travel.sent && axis.correctBacklash(travel.direction)) return;
    travel.advance();
    imposed?.advance();
    if (imposed) axis.driveBy(travel.take() + imposed.take(), travel.velocity + imposed.velocity, travel.phase);
    else axis.driveAlong(travel);
    const atHighSpeed = travel.phase === 'cruising';
    if (atHighSpeed !== this.atHighSpeed) axis.raise(atHighSpeed ? AxisEvent.VelHighStart : AxisEvent.VelHighEnd);
    this.atHighSpeed = atHighSpeed;
    if (imposed?.done) this.imposed = undefined;
    if (travel.done && !this.imposed && axis.motion === this) axis.arrive();
  }
}
