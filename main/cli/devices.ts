import type { Command } from 'commander';
import { hex32 } from '#app/card/error-codes';
import { message } from '#app/message';
import { withService } from './card';
import type { CliContext } from './context';
import { tableLines } from './table';

export function addDevicesCommand(program: Command, context: CliContext): void {
  program
    .command('devices')
    .description(context.text('cli.devices'))
    .action(async () => {
      const listed = await withService(context, (service) => service.execute('cards.list', {}));
      const cards = listed.map(({ number, name, axes, simulated }) => ({ number, name, axes, simulated }));
      context.output(cards, () => {
        if (cards.length === 0) return [message('cli.noCards')];
        return tableLines([
          [context.text('cli.devices.number'), context.text('cli.devices.name'), context.text('cli.devices.axes')],
          ...cards.map(({ number, name, axes }) => [hex32(number), name, String(axes)]),
        ]);
      });
    });
}
