import { z } from 'zod';
import { axis, command, device } from './command';

/** Changes to a move that is under way. Each is a `move`: it can add travel or speed. */
export const inFlightCommands = {
  'axis.changeSpeed': command('move', { device, axis, speed: z.number() }),
  /** Only a P to P move that the utility started has a target to change. */
  'axis.changeTarget': command('move', { device, axis, position: z.number() }),
  'axis.impose': command('move', { device, axis, distance: z.number(), speed: z.number() }),
};
