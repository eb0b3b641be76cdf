import { z } from 'zod';
import { mover } from './axis';
import { axis, command, device } from './command';

export const driveCommands = {
  /** What it seeks, and when it stops, are the axis's HomeModeEx and HomeExSwitchMode. */
  'axis.homeEx': command('move', { ...mover, directionMode: z.int().min(0).max(3) }),
  'axis.startExternalDrive': command('move', { device, axis, mode: z.enum(['jog', 'mpg']) }),
  'axis.endExternalDrive': command('stop', { device, axis }),
};
