import { Interpolation } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PROPERTIES, type GroupProperty } from '#app/card/properties';
import { scalesWithPpu } from '#app/card/property-rules';
import type { Axis } from '../axis/axis';
import { speedsOf, type Speeds } from '../axis/settings';
import { isAllowed, isWithin, unless } from '../properties/access';

export type GroupSetting = Exclude<GroupProperty, 'CFG_GpAxesInGroup' | 'PAR_GpGroupID'>;

/** A group's properties. They start as those of the first axis added, whose maxima go on bounding them. */
export class GroupSettings {
  /** Speeds and accelerations are kept in pulses. */
  readonly values: Record<GroupSetting, number>;

  constructor(private readonly first: Axis) {
    const { settings } = first;
    this.values = {
      CFG_GpPPU: first.ppu,
      CFG_GpBldTime: 0,
      CFG_GpSFEnable: 0,
      PAR_GpRefPlane: 0,
      PAR_GpVelLow: settings.PAR_AxVelLow,
      PAR_GpVelHigh: settings.PAR_AxVelHigh,
      PAR_GpAcc: settings.PAR_AxAcc,
      PAR_GpDec: settings.PAR_AxDec,
      PAR_GpJerk: settings.PAR_AxJerk,
    };
  }

  get speeds(): Speeds {
    const { values } = this;
    return speedsOf({
      ...this.first.settings,
      PAR_AxVelLow: values.PAR_GpVelLow,
      PAR_AxVelHigh: values.PAR_GpVelHigh,
      PAR_AxAcc: values.PAR_GpAcc,
      PAR_AxDec: values.PAR_GpDec,
      PAR_AxJerk: values.PAR_GpJerk,
    });
  }

  /** Of a speed in the group's units. */
  allowsSpeed(speed: number): boolean {
    return isWithin(speed * this.values.CFG_GpPPU, 0, this.first.settings.CFG_AxMaxVel);
  }

  get(name: GroupSetting): number {
    return this.values[name] / this.scale(name);
  }

  set(name: GroupSetting, value: number): number {
    const refusal = this.refusal(name, value);
    if (!refusal) this.values[name] = value * this.scale(name);
    return refusal;
  }

  private scale(name: GroupSetting): number {
    return scalesWithPpu(name) ? this.values.CFG_GpPPU : 1;
  }

  /** As lenient as an axis: it takes zeros, and a VelLow above VelHigh. */
  private refusal(name: GroupSetting, value: number): number {
    const { settings, card } = this.first;

    const listed = isAllowed(PROPERTIES[name], value);
    const needs = (feature: number) =>
      unless(value === 0 || (card.description.interpolations & feature) !== 0, Code.PropertyIDNotSupport);
    switch (name) {
      case 'PAR_GpVelLow':
        return unless(this.allowsSpeed(value), Code.InvalidGpParVelLow);
      case 'PAR_GpVelHigh':
        return unless(this.allowsSpeed(value), Code.InvalidGpParVelHigh);
      case 'PAR_GpAcc':
        return unless(isWithin(value * this.scale(name), 0, settings.CFG_AxMaxAcc), Code.InvalidGpParAcc);
      case 'PAR_GpDec':
        return unless(isWithin(value * this.scale(name), 0, settings.CFG_AxMaxDec), Code.InvalidGpParDec);
      case 'PAR_GpJerk':
        return unless(Number.isFinite(value), Code.InvalidGpParJerk);
      case 'PAR_GpRefPlane':
        return unless(listed, Code.InvalidGpRefPlane);
      case 'CFG_GpBldTime':
        return needs(Interpolation.Blending) || unless(listed, Code.InvalidInputParam);
      case 'CFG_GpSFEnable':
        return needs(Interpolation.SpeedForward) || unless(listed, Code.InvalidInputParam);
      case 'CFG_GpPPU':
        return Code.PropertyIDReadOnly;
    }
  }
}
