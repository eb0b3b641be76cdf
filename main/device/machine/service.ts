import type { machineCommands } from '#app/contract/machine';
import type { Context, Handlers } from '../context';

export function machineService(_context: Context): Handlers<typeof machineCommands> {
  return {};
}
