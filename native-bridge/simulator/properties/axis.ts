import { MAX_PULSES } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PROPERTIES, type AxisProperty } from '#app/card/properties';
import { scalesWithPpu } from '#app/card/property-rules';
import type { Axis } from '../axis/axis';
import type { AxisSettings } from '../axis/settings';
import { startSourceMap } from '../simultaneous';
import { isAllowed, isWithin, unless, type PropertyAccess } from './access';
import { axisPropertyRefusal, featureOf, FEATURES } from './axis-support';

/** Enabling the general outputs switches off the functions that share their pins. */
const PIN_FUNCTIONS_OFF: Partial<AxisSettings> = { CFG_AxCmpEnable: 0, CFG_AxCamDOEnable: 0, CFG_AxErcEnableMode: 0 };

/** The driver checks a value against the maxima alone, so it takes a VelLow above VelHigh, and zeros. */
function valueRefusal({ settings, card }: Axis, name: AxisProperty, value: number): number {
  switch (name) {
    case 'PAR_AxVelLow':
      return unless(isWithin(value, 0, settings.CFG_AxMaxVel), Code.InvalidAxParVelLow);
    case 'PAR_AxVelHigh':
      return unless(isWithin(value, 0, settings.CFG_AxMaxVel), Code.InvalidAxParVelHigh);
    case 'PAR_AxAcc':
      return unless(isWithin(value, 0, settings.CFG_AxMaxAcc), Code.InvalidAxParAcc);
    case 'PAR_AxDec':
      return unless(isWithin(value, 0, settings.CFG_AxMaxDec), Code.InvalidAxParDec);
    case 'PAR_AxJerk':
      return unless(Number.isFinite(value), Code.InvalidAxParJerk);
    case 'CFG_AxMaxVel':
      return unless(isWithin(value, 1, FEATURES.FT_AxMaxVel), Code.InvalidAxCfgVel);
    case 'CFG_AxMaxAcc':
      return unless(isWithin(value, 1, FEATURES.FT_AxMaxAcc), Code.InvalidAxCfgAcc);
    case 'CFG_AxMaxDec':
      return unless(isWithin(value, 1, FEATURES.FT_AxMaxDec), Code.InvalidAxCfgDec);
    case 'CFG_AxPPU':
      return unless(value >= 1, Code.InvalidInputParam);
    case 'PAR_AxHomeCrossDistance':
      return unless(value > 0 && value <= MAX_PULSES, Code.InvalidInputParam);
    case 'CFG_AxHomeOffsetDistance':
      return unless(Math.abs(value) <= MAX_PULSES, Code.InvalidInputParam);
    case 'CFG_AxHomeOffsetVel':
      return unless(isWithin(value, 0, FEATURES.FT_AxMaxVel), Code.InvalidInputParam);
    case 'CFG_AxModuleRange':
      return unless(isAllowed(PROPERTIES[name], value), Code.InvalidAxModuleRange);
    case 'CFG_AxSimStartSource': {
      const oneBitAtMost = (value & (value - 1)) === 0;
      return unless(oneBitAtMost && (value & ~startSourceMap(card.axes.length)) === 0, Code.Dsp_InvalidAxPptValue);
    }
    default:
      return unless(isAllowed(PROPERTIES[name], value), Code.Dsp_InvalidAxPptValue);
  }
}

export function axisProperties(axis: Axis): PropertyAccess<AxisProperty> {
  const { description } = axis.card;
  const scale = (name: AxisProperty) => (scalesWithPpu(name) ? axis.ppu : 1);
  return {
    refusal: (name) => axisPropertyRefusal(description, name),
    get: (name) =>
      name === 'CFG_AxPhyID' ? axis.index : (featureOf(description, name) ?? axis.settings[name] / scale(name)),
    set(name, value) {
      const kept = value * scale(name);
      const refusal = valueRefusal(axis, name, kept);
      if (refusal) return refusal;
      axis.settings[name] = kept;
      if (name === 'CFG_AxGenDoEnable' && value) Object.assign(axis.settings, PIN_FUNCTIONS_OFF);
      axis.mechanism.rewire();
      axis.senseInputs();
      return Code.SUCCESS;
    },
  };
}
