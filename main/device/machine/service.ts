import { hex32 } from '#app/card/error-codes';
import type { machineCommands } from '#app/contract/machine';
import { Problem } from '#app/message';
import type { Context, Handlers } from '../context';

export function machineService({ loaded }: Context): Handlers<typeof machineCommands> {
  function machineOf(device: number) {
    const machine = loaded.simulator?.machine(device);
    if (!machine) throw new Problem('card.noMachine', { device: hex32(device) });
    return machine;
  }

  return {
    'machine.read': ({ device }) => machineOf(device).state(),
    'machine.change': ({ device, change }) => machineOf(device).apply(change),
  };
}
