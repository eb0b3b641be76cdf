import type { Command } from 'commander';
import { MAX_AXES } from '#app/card/constants';
import { diffConfigs } from '#app/config/diff';
import type { AxisMap } from '#app/config/plan';
import {
  BIN_LAYOUTS,
  configFormatOf,
  DEFAULT_LAYOUT,
  MAX_CONFIG_BYTES,
  readConfigFile,
  writeConfigFile,
  type BinLayout,
  type WrittenConfig,
} from '#app/formats/config/file';
import { message, Problem } from '#app/message';
import { writeFileAtomic } from '../files/write';
import { withCard } from './card';
import { configLines, differenceLines, planNotes } from './config-text';
import { EXIT, type CliContext } from './context';
import { readInput } from './input-file';
import { oneOf } from './usage';

interface LoadOptions {
  map?: AxisMap;
  dryRun?: boolean;
}

function parseAxisMap(text: string): AxisMap {
  const items = text.split(',').map((item) => item.trim());
  const isAxis = (item: string) => /^\d+$/.test(item) && Number(item) < MAX_AXES;
  if (items.length > MAX_AXES || !items.every((item) => item === '-' || isAxis(item))) {
    throw new Problem('config.cli.badMap', { text });
  }
  return items.map((item) => (item === '-' ? null : Number(item)));
}

const read = (context: CliContext, file: string) => readInput(context, file, MAX_CONFIG_BYTES, readConfigFile);

async function write(context: CliContext, file: string, { bytes, warnings }: WrittenConfig): Promise<void> {
  await writeFileAtomic(file, bytes);
  for (const warning of warnings) context.warn(warning);
}

async function load(context: CliContext, file: string, { map: axisMap, dryRun }: LoadOptions): Promise<void> {
  const { config, warnings } = await read(context, file);
  // In the window a person reads the warning before anything is written. Here nobody has.
  if (!dryRun && warnings.some(({ key }) => key === 'config.cutValue')) throw new Problem('config.cli.cutValue');
  await withCard(context, async (service, card) => {
    const request = { device: card.number, config, axisMap };
    const plan = await service.execute('config.plan', request);
    // "No differences" would be untrue of a config that could not be compared.
    const isCompared = plan.changes.length > 0 || plan.faults.length === 0;
    if (!context.options.json && isCompared) context.print(differenceLines(context, plan.changes).join('\n'));
    for (const note of [...planNotes(plan), ...plan.faults]) context.warn(note);
    if (plan.faults.length > 0) throw new Problem('config.cli.notLoaded');
    const { changes, skipped, extraAxes, missingAxes } = plan;
    const backup = dryRun ? null : (await service.execute('config.apply', request)).backup.id;
    context.output({ changes, skipped, extraAxes, missingAxes, backup }, () => [
      backup
        ? message('config.loaded', { card: card.name, count: changes.length, backup })
        : message('config.cli.notLoaded'),
    ]);
  });
}

export function addConfigCommands(program: Command, context: CliContext): void {
  const commands = program.command('config').description(context.text('config.cli.about'));
  const layoutOption = [
    `--layout <${BIN_LAYOUTS.join('|')}>`,
    context.text('cli.usage.byDefault', { about: message('config.cli.layout'), value: DEFAULT_LAYOUT }),
    oneOf('--layout', BIN_LAYOUTS),
  ] as const;

  commands
    .command('show <file>')
    .description(context.text('config.cli.show'))
    .action(async (file: string) => {
      const { config } = await read(context, file);
      context.output(config, () => configLines(context, config));
    });

  commands
    .command('convert <in> <out>')
    .description(context.text('config.cli.convert'))
    .option(...layoutOption)
    .action(async (input: string, output: string, { layout }: { layout?: BinLayout }) => {
      await write(context, output, writeConfigFile(configFormatOf(output), await read(context, input), layout));
    });

  commands
    .command('diff <a> <b>')
    .description(context.text('config.cli.diff'))
    .action(async (a: string, b: string) => {
      const differences = diffConfigs((await read(context, a)).config, (await read(context, b)).config);
      context.output(differences, () => differenceLines(context, differences));
      if (differences.length > 0) context.exitStatus = EXIT.differences;
    });

  commands
    .command('save <file>')
    .description(context.text('config.cli.save'))
    .option(...layoutOption)
    .action(async (file: string, { layout }: { layout?: BinLayout }) => {
      const format = configFormatOf(file);
      const config = await withCard(context, (service, card) =>
        service.execute('config.read', { device: card.number }),
      );
      await write(context, file, writeConfigFile(format, { config }, layout));
    });

  commands
    .command('load <file>')
    .description(context.text('config.cli.load'))
    .option('--map <axes>', context.text('config.cli.map'), parseAxisMap)
    .option('--dry-run', context.text('config.cli.dryRun'))
    .action((file: string, options: LoadOptions) => load(context, file, options));
}
