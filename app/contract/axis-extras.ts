import { z } from 'zod';
import { mover } from './axis';
import { axis, command, device } from './command';

/** Changes to a move that is under way. Each is a `move`: it can add travel or speed. */
export const inFlightCommands = {
  'axis.changeSpeed': command('move', { device, axis, speed: z.number() }),
  /** Only a P to P move that the utility started has a target to change. */
  'axis.changeTarget': command('move', { device, axis, position: z.number() }),
  'axis.impose': command('move', { device, axis, distance: z.number(), speed: z.number() }),
};

export interface AxisIo {
  /** From DI0, and from DO4. */
  inputs: boolean[];
  outputs: boolean[];
  /** Only then can the outputs be set. */
  generalOutputs: boolean;
}

export interface Triggers {
  /** The position that the comparator waits for. */
  compare?: number;
  latched?: { command: number; feedback: number };
}

const compareData = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('single'), position: z.number() }),
  z.strictObject({ kind: z.literal('table'), positions: z.array(z.number()).min(1).max(100_000) }),
  z.strictObject({ kind: z.literal('linear'), start: z.number(), end: z.number(), interval: z.number() }),
]);
export type CompareData = z.infer<typeof compareData>;

export const signalCommands = {
  'axis.readIo': command('read', { device, axis }).returns<AxisIo>(),
  'axis.setOutput': command('write', { device, axis, channel: z.int().min(4).max(7), on: z.boolean() }),
  'axis.readTriggers': command('read', { device, axis }).returns<Triggers>(),
  'axis.setCompare': command('write', { device, axis, data: compareData }),
  'axis.triggerLatch': command('write', { device, axis }),
  'axis.resetLatch': command('write', { device, axis }),
};

export const driveCommands = {
  /** What it seeks, and when it stops, are the axis's HomeModeEx and HomeExSwitchMode. */
  'axis.homeEx': command('move', { ...mover, directionMode: z.int().min(0).max(3) }),
  'axis.startExternalDrive': command('move', { device, axis, mode: z.enum(['jog', 'mpg']) }),
  'axis.endExternalDrive': command('stop', { device, axis }),
};

export const axisPropertyCommands = {
  /** By the driver's names. One that the card lacks is left out. */
  'axis.readProperties': command('read', { device, axis, names: z.array(z.string()).max(64) }).returns<
    Record<string, number>
  >(),
  /** All or nothing, and checked as a config is. */
  'axis.editProperties': command('write', { device, axis, values: z.record(z.string(), z.number()) }),
};

export const axisExtrasCommands = { ...inFlightCommands, ...signalCommands, ...driveCommands, ...axisPropertyCommands };
