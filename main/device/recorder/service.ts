import type { recorderCommands } from '#app/contract/recorder';
import type { Context, Handlers } from '../context';

export function recorderService(_context: Context): Handlers<typeof recorderCommands> {
  return {};
}
