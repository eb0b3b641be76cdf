import { AXIS_PROPERTIES, PROPERTIES, type AxisProperty } from '#app/card/properties';

/** An axis's property values. Speeds, accelerations and distances are kept in pulses, whatever the PPU. */
export type AxisSettings = Record<AxisProperty, number>;

export function defaultSettings(): AxisSettings {
  const names = Object.keys(AXIS_PROPERTIES) as AxisProperty[];
  return Object.fromEntries(names.map((name) => [name, PROPERTIES[name].default ?? 0])) as AxisSettings;
}

/** In pulses and seconds. */
export interface Speeds {
  readonly velLow: number;
  readonly velHigh: number;
  readonly acc: number;
  readonly dec: number;
  readonly sCurve: boolean;
}

// Keeps the square of a speed over a rate finite. A rate of 0 stays: it means a step.
const LEAST_RATE = 1e-6;
const usable = (rate: number) => rate && Math.max(rate, LEAST_RATE);

export function speedsOf(settings: AxisSettings, velHigh = settings.PAR_AxVelHigh): Speeds {
  return {
    velLow: Math.min(settings.PAR_AxVelLow, velHigh),
    velHigh,
    acc: usable(settings.PAR_AxAcc),
    dec: usable(settings.PAR_AxDec),
    sCurve: settings.PAR_AxJerk !== 0,
  };
}
