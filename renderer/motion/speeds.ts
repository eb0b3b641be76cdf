import { SPEED_FIELDS, speedRange, type SpeedField, type Speeds } from '#app/card/speeds';
import type { AxisSettings } from '#app/card/status';
import { message, Problem, type Message } from '#app/message';
import type { NumberRange } from '#app/numbers';
import { showRate, toDriverRate, type AxisUnits } from '#app/units';
import { readNumber } from '../widgets/NumberField';
import type { Draft } from './drafts';

export function shownSpeedRange(field: SpeedField, settings: AxisSettings, units: AxisUnits): NumberRange {
  const range = speedRange(field, settings);
  return { ...range, max: showRate(range.max, units) };
}

/** A typed speed or ramp, in the driver's units. */
export function readRate(
  text: string,
  name: Message,
  field: SpeedField,
  settings: AxisSettings,
  units: AxisUnits,
): number {
  const shown = readNumber(text, name, shownSpeedRange(field, settings, units));
  return toDriverRate(shown, units, [settings[field], speedRange(field, settings).max, settings.velLow]);
}

export const hasSpeedEdits = ({ speeds, curve }: Draft): boolean =>
  curve !== undefined || Object.keys(speeds).length > 0;

/** The speeds on screen, in the driver's units. Throws a Problem in the units shown. */
export function speedsOnScreen(draft: Draft, settings: AxisSettings, units: AxisUnits): Speeds {
  const { velLow, velHigh, acc, dec } = settings;
  const speeds = { velLow, velHigh, acc, dec, curve: draft.curve ?? settings.curve };
  for (const field of SPEED_FIELDS) {
    const text = draft.speeds[field];
    if (text === undefined) continue;
    speeds[field] = readRate(text, message(`speed.${field}`), field, settings, units);
  }
  const [low, high] = [showRate(speeds.velLow, units), showRate(speeds.velHigh, units)];
  if (low > high) throw new Problem('speed.lowAboveHigh', { velLow: low, velHigh: high });
  // Equal on screen is equal, whatever the scale left in the last digits.
  return low === high ? { ...speeds, velLow: speeds.velHigh } : speeds;
}
