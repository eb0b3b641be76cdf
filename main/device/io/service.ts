import type { ioCommands } from '#app/contract/io';
import type { Context, Handlers } from '../context';

export function ioService(_context: Context): Handlers<typeof ioCommands> {
  return {};
}
