import type { axisExtrasCommands } from '#app/contract/axis-extras';
import type { Context, Handlers } from '../context';

export function axisExtrasService(_context: Context): Handlers<typeof axisExtrasCommands> {
  return {};
}
