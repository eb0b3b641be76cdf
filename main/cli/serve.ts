import type { Command } from 'commander';
import { message } from '#app/message';
import { parseNumber, requireInRange } from '#app/numbers';
import { BUILT } from '../host/built';
import { untilEndSignal } from '../host/signals';
import type { CliContext } from './context';

const parsePort = (text: string): number =>
  requireInRange(parseNumber(text, '--port'), { min: 0, max: 65_535, integer: true }, '--port');

export function addServeCommand(program: Command, context: CliContext): void {
  program
    .command('serve')
    .description(context.text('cli.serve'))
    .option('--port <number>', context.text('cli.serve.port'), parsePort)
    .action(({ port }: { port?: number }) => serve(context, port));
}

export async function serve(context: CliContext, port = 0): Promise<void> {
  const [{ Host }, { startServer }] = await Promise.all([import('../host/host'), import('../serve/server')]);
  const host = new Host(context.dataDir, { driver: context.driver, device: context.options.device });
  // A fault of ours must not end the process while an axis runs on.
  const fault = new Promise<never>((_resolve, reject) => process.on('uncaughtException', reject));
  const ended = untilEndSignal();
  try {
    const server = await startServer({ port, pageFolder: BUILT.pageFolder, connect: () => host.connect() });
    context.output({ address: server.address }, () => [message('serve.listening'), server.address]);
    await Promise.race([ended, fault]).finally(() => server.close());
  } finally {
    await host.shutdown();
  }
}
