import type { syncCommands } from '#app/contract/sync';
import type { Context, Handlers } from '../context';

export function syncService(_context: Context): Handlers<typeof syncCommands> {
  return {};
}
