import { z } from 'zod';
import type { DaqCurve, DaqStatus } from '../card/motion-daq';
import { axis, command, device } from './command';

export const motionDaqCommands = {
  'motionDaq.status': command('read', { device }).returns<DaqStatus>(),
  /** Of the latest acquisition that the utility started, as far as it has got. */
  'motionDaq.curves': command('read', { device }).returns<DaqCurve[]>(),
  /** Every channel takes it. */
  'motionDaq.setPeriod': command('write', { device, period: z.number() }),
  'motionDaq.setChannel': command('write', {
    device,
    channel: z.int().min(0),
    change: z.strictObject({ axis, method: z.int().min(0), type: z.int().min(0), count: z.number() }).partial(),
  }),
  'motionDaq.start': command('write', { device }),
  'motionDaq.stop': command('write', { device }),
  'motionDaq.clear': command('write', { device }),
};
