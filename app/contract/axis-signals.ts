import { z } from 'zod';
import { MAX_COMPARE_POINTS } from '../card/constants';
import { axis, command, device } from './command';

interface AxisIo {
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
  z.strictObject({ kind: z.literal('table'), positions: z.array(z.number()).min(1).max(MAX_COMPARE_POINTS) }),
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
