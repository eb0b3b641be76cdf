import type { configCommands } from '#app/contract/config';
import type { Context, Handlers } from '../context';

export function configService(_context: Context): Handlers<typeof configCommands> {
  return {};
}
