import { AxisState } from '#app/card/constants';
import { AxisInput } from '#app/card/machine';
import type { Mechanism } from '../machine/mechanism';
import type { Axis } from './axis';
import type { Motion } from './motion';
import { speedsOf } from './settings';
import { Travel } from './travel';

/** The buttons and the handwheel are those wired to the axis that CFG_AxExtMasterSrc names. */
function controlsOf(axis: Axis): Mechanism {
  return (axis.card.axes[axis.settings.CFG_AxExtMasterSrc] ?? axis).mechanism;
}

abstract class ExternalDrive {
  idle = false;
  protected travel: Travel;

  constructor(protected readonly axis: Axis) {
    this.travel = new Travel(speedsOf(axis.settings));
  }

  protected abstract readControls(): void;

  step(): void {
    this.readControls();
    const { axis, travel } = this;
    this.idle = travel.done;
    if (!travel.done && axis.correctBacklash(travel.direction)) return;
    travel.advance();
    axis.driveAlong(travel);
  }
}

/** Runs while one JOG input is on, and for at least CFG_AxExtPresetNum pulses. */
export class Jog extends ExternalDrive implements Motion {
  readonly state = AxisState.ExtJog;

  protected readControls(): void {
    const { axis, travel } = this;
    const { di } = controlsOf(axis).setup;
    const wanted = (di & AxisInput.JogPositive ? 1 : 0) - (di & AxisInput.JogNegative ? 1 : 0);
    if (travel.done) {
      if (wanted !== 0) this.travel = Travel.to(wanted * Infinity, speedsOf(axis.settings));
    } else if (wanted !== travel.direction && !Number.isFinite(travel.target)) {
      travel.slowDown();
      const least = axis.settings.CFG_AxExtPresetNum;
      if (Math.abs(travel.target) < least) travel.aim(least * travel.direction);
    }
  }
}

/** Moves by CFG_AxExtPulseNum pulses for each click, within the axis's speed and ramps. */
export class Handwheel extends ExternalDrive implements Motion {
  readonly state = AxisState.ExtMpg;
  private readonly controls = controlsOf(this.axis);
  private clicks = this.controls.handwheel;

  protected readControls(): void {
    const turned = this.controls.handwheel - this.clicks;
    if (turned === 0) return;
    this.clicks += turned;
    const { settings } = this.axis;
    if (this.travel.done) this.travel = new Travel(speedsOf(settings));
    this.travel.aim(this.travel.target + turned * settings.CFG_AxExtPulseNum);
  }
}
