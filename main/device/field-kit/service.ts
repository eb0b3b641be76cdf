import type { fieldKitCommands } from '#app/contract/field-kit';
import type { Context, Handlers } from '../context';

export function fieldKitService(_context: Context): Handlers<typeof fieldKitCommands> {
  return {};
}
