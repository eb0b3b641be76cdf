import type { motionDaqCommands } from '#app/contract/motion-daq';
import type { Context, Handlers } from '../context';

export function motionDaqService(_context: Context): Handlers<typeof motionDaqCommands> {
  return {};
}
