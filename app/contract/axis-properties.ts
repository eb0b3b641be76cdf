import { z } from 'zod';
import { axis, command, device } from './command';

export const axisPropertyCommands = {
  /** By the driver's names. One that the card lacks is left out. */
  'axis.readProperties': command('read', { device, axis, names: z.array(z.string()).max(64) }).returns<
    Record<string, number>
  >(),
  /** All or nothing, and checked as a config is. */
  'axis.editProperties': command('write', { device, axis, values: z.record(z.string(), z.number()) }),
};
