import { message, type Message } from '../message';
import { rangeFault, type FieldName, type NumberRange } from '../numbers';
import { MAX_U32 } from './constants';
import { OPTIONS, type Options } from './options';
import { PROPERTIES, type PropertyName } from './properties';

/** What is known of an axis, a group or a card: its settings and its FT_ values. A rule whose input is absent is waived. */
export type PropertyValues = Readonly<Partial<Record<PropertyName, number>>>;

export interface Choice {
  /** Its name in the property's option set. */
  readonly name: string;
  readonly value: number;
}

type Relation = Readonly<Partial<Record<PropertyName, PropertyName>>>;

const MAX_I32 = 0x7fff_ffff;

/** The maxima that the user sets, each with the card's own limit, which is in pulses. */
const CARD_LIMIT: Relation = {
  CFG_AxMaxVel: 'FT_AxMaxVel',
  CFG_AxMaxAcc: 'FT_AxMaxAcc',
  CFG_AxMaxDec: 'FT_AxMaxDec',
};

/** Each speed and ramp, with the setting that it may not exceed. */
export const CEILING: Relation = {
  PAR_AxVelHigh: 'CFG_AxMaxVel',
  PAR_AxVelLow: 'PAR_AxVelHigh',
  PAR_AxAcc: 'CFG_AxMaxAcc',
  PAR_AxDec: 'CFG_AxMaxDec',
  PAR_AxHomeVelHigh: 'CFG_AxMaxVel',
  PAR_AxHomeVelLow: 'PAR_AxHomeVelHigh',
  PAR_AxHomeAcc: 'CFG_AxMaxAcc',
  PAR_AxHomeDec: 'CFG_AxMaxDec',
  CFG_AxJogVelHigh: 'CFG_AxMaxVel',
  CFG_AxJogVelLow: 'CFG_AxJogVelHigh',
  CFG_AxJogAcc: 'CFG_AxMaxAcc',
  CFG_AxJogDec: 'CFG_AxMaxDec',
  PAR_GpVelHigh: 'CFG_AxMaxVel',
  PAR_GpVelLow: 'PAR_GpVelHigh',
  PAR_GpAcc: 'CFG_AxMaxAcc',
  PAR_GpDec: 'CFG_AxMaxDec',
};

const asBit = (value: number) => value;
const asBitNumber = (value: number) => 1 << value;

/** The FT_ map that says which options a card has, and the bit for a value. A value with no bit is always there. */
const OPTION_MAPS: Partial<Record<PropertyName, readonly [PropertyName, (value: number) => number]>> = {
  CFG_AxPulseInMode: ['FT_AxPulseInModeMap', asBitNumber],
  CFG_AxPulseOutMode: ['FT_AxPulseOutModeMap', asBit],
  CFG_AxErcEnableMode: ['FT_AxErcEnableModeMap', (value) => (1 << value) >> 1],
  CFG_AxExtMasterSrc: ['FT_AxExtMasterSrcMap', asBitNumber],
  CFG_AxSimStartSource: ['FT_AxSimStartSourceMap', asBit],
  CFG_DaqAiRanges: ['FT_DaqAiRangeMap', asBitNumber],
};

function optionsOf(name: PropertyName): Options | undefined {
  const set = PROPERTIES[name].options;
  return set && OPTIONS[set];
}

/** The value that config files hold for this property where a card lacks it, if it has a telling one. */
export function placeholderOf(name: PropertyName): number | undefined {
  return PROPERTIES[name].placeholder ?? optionsOf(name)?.placeholder;
}

/** A placeholder is never sent to a card, nor shown as a setting. */
export function isPlaceholder(name: PropertyName, value: number): boolean {
  return value === placeholderOf(name);
}

/** False where the card's FT_ map denies the property. One that it does not deny may still fail to be read. */
export function hasFeature(name: PropertyName, known: PropertyValues): boolean {
  const feature = PROPERTIES[name].feature;
  if (!feature) return true;
  const maps: Readonly<Partial<Record<string, number>>> = known;
  const map = maps[feature[0]];
  return map === undefined || ((map >>> feature[1]) & 1) === 1;
}

/** Undefined for a property that takes a number rather than a choice. */
export function allowedOptions(name: PropertyName, known: PropertyValues = {}): Choice[] | undefined {
  const options = optionsOf(name);
  if (!options) return undefined;
  const choices = Object.entries(options.values).map(([choice, value]) => ({ name: choice, value }));
  const [mapName, bitOf] = OPTION_MAPS[name] ?? [];
  const map = mapName && known[mapName];
  if (map === undefined || !bitOf) return choices;
  return choices.filter(({ value }) => (map & bitOf(value)) === bitOf(value));
}

/** Later drivers take the scale as a fraction. */
export const SCALE_PROPERTIES: readonly PropertyName[] = ['CFG_AxPPU', 'CFG_AxPPUDenominator'];

export function pulsesPerUnit({ CFG_AxPPU = 1, CFG_AxPPUDenominator = 1 }: PropertyValues): number {
  return CFG_AxPPU / CFG_AxPPUDenominator;
}

/** Whether the driver keeps the property in pulses, and so shows another value once PlsPerUnit changes. */
export function scalesWithPpu(name: PropertyName): boolean {
  return PROPERTIES[name].unit?.startsWith('unit') ?? false;
}

/** In the driver's units, at the CFG_AxPPU in `known`. */
export function allowedRange(name: PropertyName, known: PropertyValues = {}): NumberRange {
  const { type, unit, min, max } = PROPERTIES[name];
  if (type === 'U32') return { min: min ?? 0, max: max ?? MAX_U32, integer: true };
  if (type === 'I32') return { min: min ?? -MAX_I32, max: max ?? MAX_I32, integer: true };
  const ppu = pulsesPerUnit(known);
  const widest = MAX_I32 / ppu;
  const cardLimit = CARD_LIMIT[name];
  if (cardLimit) return { min: 1 / ppu, max: (known[cardLimit] ?? MAX_I32) / ppu };
  if (name === 'CFG_AxHomeOffsetDistance') return { min: -widest, max: widest };
  if (name === 'CFG_AxHomeOffsetVel') return { min: 0, max: (known.FT_AxMaxVel ?? MAX_I32) / ppu, aboveMin: true };
  const ceiling = CEILING[name];
  const isStartSpeed = name.endsWith('VelLow');
  return { min: 0, max: (ceiling && known[ceiling]) ?? widest, aboveMin: unit !== undefined && !isStartSpeed };
}

/** Why `value` cannot be given to the property, or undefined if it can. This includes what the driver lets through. */
export function propertyFault(
  name: PropertyName,
  value: number,
  known: PropertyValues = {},
  field: FieldName = PROPERTIES[name].key ?? name,
): Message | undefined {
  const { readOnly, multipleOf } = PROPERTIES[name];
  if (readOnly) return message('property.readOnly', { field });
  const choices = allowedOptions(name, known)?.map((choice) => choice.value);
  if (choices) {
    if (choices.includes(value)) return undefined;
    return message('property.notAnOption', { field, value, options: choices.join(', ') });
  }
  const range = allowedRange(name, known);
  const ceiling = CEILING[name];
  if (ceiling && known[ceiling] !== undefined && value > range.max) {
    const other = PROPERTIES[ceiling].key ?? ceiling;
    return message('property.aboveCeiling', { field, value, other, max: range.max });
  }
  const fault = rangeFault(value, range, field);
  if (fault || !multipleOf || value % multipleOf === 0) return fault;
  return message('property.notAMultiple', { field, value, multipleOf });
}
