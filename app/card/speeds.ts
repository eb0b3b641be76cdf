import { message, type Message } from '../message';
import { rangeFault, type NumberRange } from '../numbers';

/** In the driver's units: pulses divided by PPU. */
export interface Speeds {
  velLow: number;
  velHigh: number;
  acc: number;
  dec: number;
  /** 0 for a T-curve, 1 for an S-curve. */
  curve: number;
}

export interface SpeedLimits {
  maxVel: number;
  maxAcc: number;
  maxDec: number;
}

export const SPEED_FIELDS = ['velLow', 'velHigh', 'acc', 'dec'] as const;
export type SpeedField = (typeof SPEED_FIELDS)[number];

export function speedRange(field: SpeedField, { maxVel, maxAcc, maxDec }: SpeedLimits): NumberRange {
  const max = { velLow: maxVel, velHigh: maxVel, acc: maxAcc, dec: maxDec }[field];
  return { min: 0, max, aboveMin: field !== 'velLow' };
}

/** The driver accepts every one of these faults, so the utility has to find them. */
export function speedsFault(speeds: Speeds, limits: SpeedLimits): Message | undefined {
  for (const field of SPEED_FIELDS) {
    const fault = rangeFault(speeds[field], speedRange(field, limits), message(`speed.${field}`));
    if (fault) return fault;
  }
  const { velLow, velHigh, curve } = speeds;
  if (velLow > velHigh) return message('speed.lowAboveHigh', { velLow, velHigh });
  return rangeFault(curve, { min: 0, max: 1, integer: true }, message('speed.curve'));
}
