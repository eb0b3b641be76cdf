import { z } from 'zod';
import { HOME_MODES, MAX_PULSES } from '../card/constants';
import { axis, command, device, direction } from './command';

export const speeds = z.strictObject({
  velLow: z.number(),
  velHigh: z.number(),
  acc: z.number(),
  dec: z.number(),
  curve: z.number(),
});

/** A move may bring speeds to set first. It is then still one command, so no stop can fall between its steps. */
export const mover = { device, axis, speeds: speeds.optional() };

export const axisCommands = {
  'axis.setSpeeds': command('write', { device, axis, speeds }),
  'axis.setServo': command('write', { device, axis, on: z.boolean() }),
  'axis.resetError': command('write', { device, axis }),
  'axis.resetCounters': command('write', { device, axis }),
  'axis.moveBy': command('move', { ...mover, distance: z.number() }),
  'axis.moveTo': command('move', { ...mover, position: z.number() }),
  'axis.moveOn': command('move', { ...mover, direction }),
  'axis.home': command('move', {
    ...mover,
    direction,
    mode: z
      .int()
      .min(0)
      .max(HOME_MODES.length - 1),
  }),
};

export const jogCommands = {
  /** `travel` bounds the hold, in pulses. */
  'jog.start': command('move', { ...mover, direction, travel: z.int().min(1).max(MAX_PULSES) }),
  'jog.beat': command('instant', {}),
  'jog.release': command('stop', {}),
};

/** An emergency stop skips the ramp. */
const emergency = z.boolean().default(false);

export const stopCommands = {
  /** A slave or a group's member is stopped through what leads it. */
  'axis.stop': command('stop', { device, axis, emergency }),
  'stop.all': command('stop', { emergency }),
};
