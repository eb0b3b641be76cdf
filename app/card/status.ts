import type { Message } from '../message';
import { AxisState } from './constants';
import type { SpeedLimits, Speeds } from './speeds';

export interface DeviceListing {
  number: number;
  name: string;
  axes: number;
  simulated: boolean;
}

/** What a card can do, from its FT_ properties. Panels follow this, never the card's name. */
export interface CardFeatures {
  /** Bits of `AxisFunction`. */
  axisFunctions: number;
  /** Bit n is set if home mode n is supported. */
  homeModes: number;
  /** Bits of `Interpolation`. */
  interpolation: number;
  groups: number;
  lineAxes: number;
  directAxes: number;
  motionDaqChannels: number;
  digitalInputs: number;
  digitalOutputs: number;
  analogInputs: number;
  /** The card is the embedded simulator's, so the machine behind it can be seen and changed. */
  machine: boolean;
}

export interface CardInfo extends DeviceListing {
  features: CardFeatures;
}

/** Positions and speed are in the driver's units: pulses divided by PPU. */
export interface AxisStatus {
  state: number;
  /** Bits of `MotionStatus`. */
  motion: number;
  /** Bits of `MotionIo`. */
  io: number;
  command: number;
  feedback: number;
  /** The driver gives it without a sign. */
  speed: number;
  /** The code of what put the axis in its error stop, else 0. */
  fault: number;
}

/** The properties that the panels show all the time. */
export interface AxisSettings extends Speeds, SpeedLimits {
  ppu: number;
  /** The bits of `MotionIo` whose function is switched off. */
  disabledIo: number;
}

export interface CardStatus {
  info: CardInfo;
  /** When the driver last answered, in ms since 1970. */
  readAt: number;
  /** Why the card cannot be read or commanded now, if so. */
  unavailable?: Message;
  /** It stopped answering, and has to be reopened. */
  lost: boolean;
  /** Another page commands it. */
  commandedElsewhere: boolean;
  axes: AxisStatus[];
  settings: AxisSettings[];
}

/** A row of samples is a time in ms since 1970, then these for each axis in turn. */
export const SAMPLED = ['command', 'feedback', 'speed'] as const;
export type Sampled = (typeof SAMPLED)[number];

export const sampleWidth = (axes: number): number => 1 + axes * SAMPLED.length;
export const sampleColumn = (axis: number, what: Sampled): number => 1 + axis * SAMPLED.length + SAMPLED.indexOf(what);

export interface StatusFrame {
  /** Pass it as `since` to get what follows. */
  at: number;
  cards: CardStatus[];
  samples: { device: number; rows: Float64Array }[];
  /** What the utility did, or met, without being asked. */
  notices: Message[];
}

/** Nothing moves such an axis until it is given a command: it follows no master and no external drive. */
export function isAtRest(state: number): boolean {
  return state === AxisState.Ready || state === AxisState.ErrorStop || state === AxisState.Disable;
}

export const isExternallyDriven = (state: number): boolean => state === AxisState.ExtJog || state === AxisState.ExtMpg;

const STATE_NAMES = new Map<number, string>(Object.entries(AxisState).map(([name, state]) => [state, name]));

export function stateName(state: number): Message {
  const name = STATE_NAMES.get(state) as keyof typeof AxisState | undefined;
  return name ? { key: `state.${name}` } : { key: 'state.unknown', params: { state } };
}
