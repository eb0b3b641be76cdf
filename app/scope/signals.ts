import { message, type Message } from '../message';
import type { AxisUnits } from '../units';

export const MAX_CHANNELS = 16;
export const MAX_SAMPLES = 1_000_000;
export const MAX_PERIOD_MS = 1000;

const LENGTHS = ['command', 'feedback', 'lag'] as const;
const NAMED_AXIS_KINDS = [...LENGTHS, 'speed', 'state'] as const;
// prettier-ignore
const MOTION_IO_KINDS = ['RDY', 'ALM', 'LMTP', 'LMTN', 'ORG', 'DIR', 'EMG', 'ERC', 'EZ', 'LTC', 'INP', 'SVON', 'SLMTP', 'SLMTN', 'CMP', 'CAMDO'] as const;
export const AXIS_OUTPUT_KINDS = ['OUT4', 'OUT5', 'OUT6', 'OUT7'] as const;
export const AXIS_KINDS = [...NAMED_AXIS_KINDS, ...MOTION_IO_KINDS, ...AXIS_OUTPUT_KINDS] as const;
export const CARD_KINDS = ['di', 'do', 'ai'] as const;
/** `errors` counts the card's axes that are in their error stop. */
export const SIGNAL_KINDS = [...AXIS_KINDS, ...CARD_KINDS, 'errors'] as const;
export type SignalKind = (typeof SIGNAL_KINDS)[number];

export interface Signal {
  kind: SignalKind;
  /** The axis, or the number of the card's own input or output. */
  index: number;
}

export const UNITS = ['pulse', 'ppu', 'mm', 'inch', 'degree', 'volt', 'bit', 'code'] as const;
export type Unit = (typeof UNITS)[number];

/** Lengths are recorded in pulses, so that a change of PPU cannot bend a curve. */
export interface Channel extends Signal {
  unit: Unit;
  /** Recorded values per `unit`. */
  perUnit: number;
}

export function isAmong<Item>(list: readonly Item[], value: unknown): value is Item {
  return list.includes(value as Item);
}

export const isLength = (kind: SignalKind): boolean => isAmong(LENGTHS, kind);
export const signalKey = ({ kind, index }: Signal): string => `${kind}/${index}`;

export function channelOf({ kind, index }: Signal, units: AxisUnits): Channel {
  if (isLength(kind) || kind === 'speed') return { kind, index, unit: units.name, perUnit: units.pulsesPerShown };
  const unit = kind === 'ai' ? 'volt' : kind === 'state' || kind === 'errors' ? 'code' : 'bit';
  return { kind, index, unit, perUnit: 1 };
}

/** A signal on a pin goes by the pin's name in every language. */
export function kindName(kind: SignalKind): Message | string {
  if (isAmong(MOTION_IO_KINDS, kind) || isAmong(AXIS_OUTPUT_KINDS, kind)) return kind.replace(/(?<=LMT)[PN]/, signOf);
  return message(`scope.kind.${kind}`);
}

const signOf = (letter: string): string => (letter === 'P' ? '+' : '-');

export function signalName({ kind, index }: Signal): Message {
  return message(isAmong(AXIS_KINDS, kind) ? 'scope.axisSignal' : 'scope.cardSignal', { index, kind: kindName(kind) });
}
