import type { axisSetupCommands } from '#app/contract/axis-setup';
import type { Context, Handlers } from '../context';

export function axisSetupService(_context: Context): Handlers<typeof axisSetupCommands> {
  return {};
}
