import { machineChange, type MachineState } from '../card/machine';
import { command, device } from './command';

/** The simulated machine is not the card: it can be reached while the card is busy or lost. */
export const machineCommands = {
  'machine.read': command('instant', { device }).returns<MachineState>(),
  'machine.change': command('instant', { device, change: machineChange }),
};
