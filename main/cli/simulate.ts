import type { Command } from 'commander';
import { errorText, message } from '#app/message';
import { parseNumber, requireInRange } from '#app/numbers';
import { pacedClock, serveSimulator } from '#bridge/shim/serve-simulator';
import { createSimulator } from '#bridge/simulator/simulator';
import { untilEndSignal } from '../host/signals';
import type { CliContext } from './context';

const parseSpeed = (text: string): number =>
  requireInRange(parseNumber(text, '--speed'), { min: 0.001, max: 1000 }, '--speed');

export function addSimulateCommands(program: Command, context: CliContext): void {
  program
    .command('simulate')
    .description(context.text('shim.simulate'))
    .requiredOption('--socket <path>', context.text('shim.simulate.socket'))
    .option('--speed <factor>', context.text('shim.simulate.speed'), parseSpeed)
    .action(({ socket, speed = 1 }: { socket: string; speed?: number }) => simulate(context, socket, speed));
}

async function simulate(context: CliContext, socket: string, speed: number): Promise<void> {
  const server = await serveSimulator(createSimulator({ clock: pacedClock(speed) }), socket, (fault) => {
    context.warn(message('shim.fault', { cause: errorText(fault) }));
  });
  const ended = untilEndSignal();
  context.output({ socket: server.address, speed }, () => [
    message('shim.serving'),
    `ADVMOT_SIM_SOCKET=${server.address}`,
  ]);
  await ended;
  await server.close();
}
