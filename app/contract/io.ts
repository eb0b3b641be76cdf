import { z } from 'zod';
import { command, device } from './command';

/** The card's inputs and outputs, a byte each, from `at` (ms since 1970) until the next change. */
export interface DigitalState {
  at: number;
  inputs: number;
  outputs: number;
}

export interface DigitalHistory {
  now: number;
  /** Oldest first. The last one holds now. */
  states: DigitalState[];
}

export interface AnalogReading {
  at: number;
  differential: boolean;
  /** The value of CFG_DaqAiRanges, and those that the card offers. */
  range: number;
  ranges: number[];
  /** By channel. In differential mode only channel 1 has one. */
  channels: ({ volts: number; raw: number } | null)[];
}

export const ioCommands = {
  /** The first call starts a watch, which goes on for a minute after the last. */
  'io.readDigital': command('read', { device }).returns<DigitalHistory>(),
  'io.setBit': command('write', { device, bit: z.int().min(0).max(7), on: z.boolean() }),
  'io.setByte': command('write', { device, byte: z.int().min(0).max(0xff) }),
  'io.readAnalog': command('read', { device }).returns<AnalogReading>(),
  'io.setAnalog': command('write', { device, differential: z.boolean().optional(), range: z.int().optional() }),
};
