import type { firmwareCommands } from '#app/contract/firmware';
import type { Context, Handlers } from '../context';

export function firmwareService(_context: Context): Handlers<typeof firmwareCommands> {
  return {};
}
