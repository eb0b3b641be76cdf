import { AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import type { PlaneAxes } from '#app/path/group';
import { flatten, TURN, type Point } from '#app/path/shape';
import type { Axis } from '../axis/axis';
import type { Motion } from '../axis/motion';
import { CYCLES_PER_SECOND } from '../cycle';

/** Undefined for a vector that is square to the plane. */
export function angleOf(vector: Point, plane: PlaneAxes): number | undefined {
  const [across, up] = flatten(vector, plane);
  return across === 0 && up === 0 ? undefined : Math.atan2(up, across);
}

/** An axis that turns with a group's heading: by its module range for a whole turn, and forwards for a clockwise one. */
export class Tangent implements Motion {
  readonly state = AxisState.SyncMotion;
  readonly locksCounters = true;
  private readonly pulsesPerRadian: number;
  private place = 0;
  private lastStep = 0;

  constructor(
    readonly axis: Axis,
    private readonly plane: PlaneAxes,
    private angle: number,
    opposite: boolean,
  ) {
    this.pulsesPerRadian = (axis.settings.CFG_AxModuleRange / TURN) * (opposite ? 1 : -1);
  }

  get engaged(): boolean {
    return this.axis.motion === this;
  }

  /** A corner is turned within one cycle, so one that is too sharp for the axis's acceleration is an error. */
  follow(heading: Point): void {
    if (!this.engaged) return;
    const angle = angleOf(heading, this.plane) ?? this.angle;
    const turn = angle - this.angle;
    const step = (turn - TURN * Math.round(turn / TURN)) * this.pulsesPerRadian;
    if (Math.abs(step - this.lastStep) * CYCLES_PER_SECOND ** 2 > this.axis.settings.CFG_AxMaxAcc) {
      this.axis.trip(Code.Dsp_AxAccExceededMaxAcc, false);
      return;
    }
    const pulses = Math.round(this.place + step) - Math.round(this.place);
    this.angle = angle;
    this.place += step;
    this.lastStep = step;
    this.axis.driveBy(pulses, step * CYCLES_PER_SECOND);
  }

  rest(): void {
    this.lastStep = 0;
    if (this.engaged) this.axis.driveBy(0, 0);
  }
}
