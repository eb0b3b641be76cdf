import { message, type Message, type MessageKey, type MessageParams } from './message';
import { formatNumber, significant } from './numbers';
import type { Settings } from './settings/schema';

export type AxisScale = Settings['axisScales'][string];

export const axisKey = (device: number, axis: number): string => `${device}/${axis}`;

/** Pulses per mm, inch or degree. */
export function pulsesPerUnit({ stepsPerTurn, microsteps, motorTurns, loadTurns, lead }: AxisScale): number {
  return (stepsPerTurn * microsteps * motorTurns) / (loadTurns * lead);
}

/** How an axis's positions are shown and typed. What is stored and sent stays in the driver's units. */
export interface AxisUnits {
  /** `ppu` is the driver's own unit, where that is more than one pulse. */
  name: AxisScale['unit'] | 'pulse' | 'ppu';
  /** Shown units per driver's unit. It holds for speeds and accelerations too. */
  factor: number;
  ppu: number;
  pulsesPerShown: number;
  /** Enough to tell one pulse from the next. */
  decimals: number;
}

export function axisUnits(ppu: number, scale: AxisScale | undefined): AxisUnits {
  const pulsesPerShown = scale ? pulsesPerUnit(scale) : ppu;
  return {
    name: scale?.unit ?? (ppu === 1 ? 'pulse' : 'ppu'),
    factor: ppu / pulsesPerShown,
    ppu,
    pulsesPerShown,
    decimals: Math.min(10, Math.max(0, Math.ceil(Math.log10(pulsesPerShown) - 1e-9))),
  };
}

export function showPosition(position: number, { factor, decimals }: AxisUnits): string {
  return (position * factor).toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

/** A length as typed, in the driver's units. A scaled one is taken to the nearest pulse, and `rounded` says so. */
export function toDriverLength(shown: number, units: AxisUnits): { length: number; pulses: number; rounded: boolean } {
  const exact = shown * units.pulsesPerShown;
  if (units.name === 'pulse' || units.name === 'ppu') return { length: shown, pulses: exact, rounded: false };
  const pulses = Math.sign(exact) * Math.round(Math.abs(exact));
  return { length: pulses / units.ppu, pulses, rounded: Math.abs(pulses - exact) > 1e-6 };
}

/** A speed or an acceleration for a field, without the digits that only the scale has added. */
export function showRate(rate: number, { factor }: AxisUnits): number {
  return factor === 1 ? rate : significant(rate * factor, 8);
}

/** A typed rate in the driver's units. One that reads as one of `known` is that very value, whatever `showRate` left out. */
export function toDriverRate(shown: number, units: AxisUnits, known: readonly number[]): number {
  return known.find((rate) => formatNumber(showRate(rate, units)) === formatNumber(shown)) ?? shown / units.factor;
}

/** The lengths and rates among the parameters of each refusal that the device words in the driver's units. */
const MEASURES: Partial<Record<MessageKey, readonly string[]>> = {
  'axis.pastSoftLimit': ['target', 'limit'],
  'axis.pastCounter': ['target', 'limit'],
  'compare.mustRise': ['position', 'before'],
  'compare.mustFall': ['position', 'before'],
  'number.range': ['value', 'min', 'max'],
  'number.aboveRange': ['value', 'min', 'max'],
  'property.aboveCeiling': ['value', 'max'],
  'speed.lowAboveHigh': ['velLow', 'velHigh'],
};

/** The device's refusal of a length or a rate, with its figures in the units that were typed. */
export function showRefusal({ key, params }: Message, units: AxisUnits): Message {
  const show = (name: string, value: MessageParams[string]) => {
    if (typeof value === 'object') return showRefusal(value, units);
    return typeof value === 'number' && MEASURES[key]?.includes(name) ? showRate(value, units) : value;
  };
  const shown = params && Object.entries(params).map(([name, value]) => [name, show(name, value)] as const);
  return message(key, shown && Object.fromEntries(shown));
}
