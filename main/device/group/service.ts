import type { groupCommands } from '#app/contract/group';
import type { Context, Handlers } from '../context';

export function groupService(_context: Context): Handlers<typeof groupCommands> {
  return {};
}
