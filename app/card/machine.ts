import { z } from 'zod';
import { MAX_PULSES } from './constants';

/** The signals of an axis whose wiring can be spoilt. */
const MACHINE_INPUTS = ['limitPositive', 'limitNegative', 'origin', 'index', 'alarm', 'inPosition', 'encoder'] as const;
export type MachineInput = (typeof MACHINE_INPUTS)[number];

/** A broken input is never active. An inverted one reads the opposite, until the card's logic for it is changed. */
export const WIRINGS = ['ok', 'broken', 'inverted'] as const;
export type Wiring = (typeof WIRINGS)[number];

/** Bits of an axis's `di`. */
export const AxisInput = { Latch: 0x1, Ready: 0x2, JogPositive: 0x4, JogNegative: 0x8 } as const;

const place = z.int().min(-MAX_PULSES).max(MAX_PULSES);
const length = z.int().min(0).max(MAX_PULSES);

/** Places and lengths are in pulses along the machine. No counter of the card shifts them. */
const axisSetup = z.strictObject({
  /** Of the carriage. Setting it changes no counter, as if the machine had been switched on there. */
  position: place,
  /** The limit switches are pressed from here outward. */
  limitPositive: place,
  limitNegative: place,
  /** The origin switch is pressed from its start to start + width, both included. */
  originStart: place,
  originWidth: length,
  /** An index mark, one pulse wide, lies at offset + k × period. */
  indexOffset: place,
  indexPeriod: length.min(2),
  /** How long the feedback trails the command. */
  lagMs: z.number().min(0).max(1000),
  /** The motor's free travel after a change of direction. */
  backlash: length,
  /** Pulses sent to a stalled motor are lost. */
  stalled: z.boolean(),
  alarm: z.boolean(),
  limitsSwapped: z.boolean(),
  /** One bit for each of the four inputs: see AxisInput. */
  di: z.int().min(0).max(0xf),
});

const cardSetup = z.strictObject({
  emergencyStop: z.boolean(),
  /** While false, every call but a close fails. The card itself runs on. */
  answering: z.boolean(),
  /** One bit for each of the card's own inputs. */
  di: z.int().min(0).max(0xff),
  /** Volts at each analog input. */
  ai: z.array(z.number().min(-15).max(15)).max(2),
  /** What the progress of a finished firmware download reads. Which of these a real driver uses is unknown. */
  firmwareProgressScale: z.literal([1, 100]),
  firmwareDurationMs: z.number().min(0).max(3_600_000),
});

const axisChange = axisSetup.partial().extend({
  axis: z.int().min(0),
  wiring: z.partialRecord(z.enum(MACHINE_INPUTS), z.enum(WIRINGS)).optional(),
  /** Clicks to turn the handwheel by. */
  turnHandwheel: z.int().min(-1_000_000).max(1_000_000).optional(),
});

const cardChange = cardSetup.partial().extend({
  /** Makes the driver answer `code` to `call` (named without `Acm_`) instead of doing it. */
  failNext: z
    .strictObject({
      call: z.string().max(64),
      code: z.int().min(1).max(0xffffffff),
      /** How many such calls go through first; none by default. */
      after: z.int().min(0).optional(),
      /** How many fail; one by default. 0 withdraws the fault. */
      times: z.int().min(0).optional(),
    })
    .optional(),
});

/** With `axis` it changes that axis, else the card. What it leaves out stays as it is. */
export const machineChange = z.union([axisChange, cardChange]);

export type AxisSetup = z.infer<typeof axisSetup>;
export type CardSetup = z.infer<typeof cardSetup>;
export type AxisChange = z.infer<typeof axisChange>;
export type CardChange = z.infer<typeof cardChange>;
export type MachineChange = AxisChange | CardChange;

export interface AxisMachineState extends AxisSetup {
  wiring: Record<MachineInput, Wiring>;
  /** What the carriage presses, whatever the wiring makes of it. */
  pressed: Record<'limitPositive' | 'limitNegative' | 'origin' | 'index', boolean>;
  /** Clicks turned since power-up. */
  handwheel: number;
  /** OUT4 to OUT7, from bit 0. */
  do: number;
  /** Compare signals put out since power-up. */
  comparePulses: number;
}

export interface MachineState extends CardSetup {
  axes: AxisMachineState[];
  do: number;
}

export const DEFAULT_AXIS_SETUP: Readonly<AxisSetup> = {
  position: 0,
  limitPositive: 200_000,
  limitNegative: -200_000,
  originStart: 20_000,
  originWidth: 4000,
  indexOffset: 7000,
  indexPeriod: 10_000,
  lagMs: 4,
  backlash: 0,
  stalled: false,
  alarm: false,
  limitsSwapped: false,
  di: 0,
};
