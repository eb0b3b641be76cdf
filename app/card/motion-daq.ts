import type { NumberRange } from '../numbers';

/** From `FirstAxis` on, the method names the axis whose start is the trigger. 2, a digital input, is reserved. */
export const DaqTrigger = { Disabled: 0, Software: 1, FirstAxis: 3 } as const;

/** By the driver's number. 3, command velocity, is reserved. */
export const DAQ_SOURCES = ['command', 'actual', 'lag'] as const;
export const DAQ_STATES = ['ready', 'waiting', 'started'] as const;

export const DAQ_PERIOD_MS: NumberRange = { min: 1, max: 255, integer: true };

export interface DaqConfig {
  period: number;
  axis: number;
  method: number;
  type: number;
  count: number;
}

export interface DaqChannel extends DaqConfig {
  recorded: number;
  state: number;
}

export interface DaqStatus {
  channels: DaqChannel[];
  maxCount: number;
  /** Changes whenever the curves do. */
  revision: number;
}

/** What a channel has acquired, with the settings that it had then. */
export interface DaqCurve extends DaqConfig {
  channel: number;
  pulses: number[];
}

export const isAcquiring = (channels: readonly DaqChannel[]): boolean => channels.some(({ state }) => state !== 0);

export const isEnabled = ({ method, count }: DaqConfig): boolean => method !== DaqTrigger.Disabled && count > 0;

/** The card takes its first sample one period after the trigger. */
export const sampleTimeMs = (index: number, period: number): number => (index + 1) * period;
