import type { Command } from 'commander';
import { interruptionLines, TARGETS } from '#app/firmware/download';
import { versionRows } from '#app/firmware/version-table';
import { message } from '#app/message';
import { dismissInterruption, listInterruptions } from '../device/firmware/journal';
import { withCard } from './card';
import type { CliContext } from './context';
import { download, type DownloadOptions } from './firmware-download';
import { tableLines } from './table';
import { oneOf } from './usage';

async function info(context: CliContext): Promise<void> {
  const found = await withCard(context, (service, { number }) =>
    service.execute('firmware.versions', { device: number }),
  );
  const { utility, driver, card } = found;
  const versions = Object.entries(card?.versions ?? {}).map(([part, version]) => [
    part,
    typeof version === 'string' ? version : null,
  ]);
  context.output({ utility, driver, card: { ...card, versions: Object.fromEntries(versions) as unknown } }, () =>
    tableLines([
      [context.text('install.name'), context.text('install.version'), context.text('install.description')],
      ...versionRows(found).map((row) => [row.name, row.version, row.description].map((cell) => context.words(cell))),
    ]),
  );
}

async function dismiss(context: CliContext): Promise<void> {
  const ids = (await listInterruptions(context.dataDir)).map(({ id }) => id);
  for (const id of ids) await dismissInterruption(context.dataDir, id);
  context.output({ dismissed: ids }, () => [message('firmware.cli.dismissed', { count: ids.length })]);
}

async function reportInterruptions(context: CliContext): Promise<void> {
  const interruptions = await listInterruptions(context.dataDir);
  for (const line of interruptions.flatMap(interruptionLines)) context.warn(line);
  if (interruptions.length > 0) context.warn(message('firmware.cli.howToDismiss'));
}

export function addFirmwareCommands(program: Command, context: CliContext): void {
  const commands = program.command('firmware').description(context.text('firmware.cli.about'));

  commands
    .command('info')
    .description(context.text('firmware.cli.info'))
    .action(() => info(context));

  commands
    .command('download <file>')
    .description(context.text('firmware.cli.download'))
    .requiredOption(`--target <${TARGETS.join('|')}>`, context.text('firmware.cli.target'), oneOf('--target', TARGETS))
    .option('--sha256 <hash>', context.text('firmware.cli.sha256'))
    .option('--yes', context.text('firmware.cli.yes'))
    .option('--accept-unverified', context.text('firmware.cli.accept'))
    .action((file: string, options: DownloadOptions) => download(context, file, options));

  const dismissal = commands
    .command('dismiss')
    .description(context.text('firmware.cli.dismiss'))
    .action(() => dismiss(context));

  // Whatever is run next has to tell of it.
  program.hook('preAction', (_program, chosen) => (chosen === dismissal ? undefined : reportInterruptions(context)));
}
