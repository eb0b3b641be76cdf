import { Command, CommanderError } from 'commander';
import { describeError, Problem, type MessageKey } from '#app/message';
import { dataFolder } from '../files/data-folder';
import { resolveDriver } from '../host/driver-choice';
import { readSettings } from '../host/settings-file';
import { VERSION } from '../host/version';
import { addCamCommands } from './cam';
import { addConfigCommands } from './config';
import { CliContext, EXIT, type GlobalOptions, type Terminal } from './context';
import { parseDeviceNumber } from './device-number';
import { addDevicesCommand } from './devices';
import { addFirmwareCommands } from './firmware';
import { addPathCommands } from './path';
import { addServeCommand } from './serve';
import { addSimulateCommands } from './simulate';
import { usageFault } from './usage';
import { openWindow } from './window';

const COMMAND_GROUPS = [
  addServeCommand,
  addDevicesCommand,
  addConfigCommands,
  addPathCommands,
  addCamCommands,
  addFirmwareCommands,
  addSimulateCommands,
];

const HELP_TITLES: Record<string, MessageKey> = {
  'Usage:': 'cli.title.usage',
  'Arguments:': 'cli.title.arguments',
  'Options:': 'cli.title.options',
  'Global Options:': 'cli.title.globalOptions',
  'Commands:': 'cli.title.commands',
};

/** Runs one command line, and gives its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const dataDir = dataFolder(terminal.env);
  const { settings, warning } = readSettings(dataDir);
  const context = new CliContext(terminal, dataDir, settings);
  if (warning) context.warn(warning);
  try {
    await createProgram(context).parseAsync(args, { from: 'user' });
    return context.exitStatus;
  } catch (error) {
    if (!(error instanceof CommanderError)) context.warn(describeError(error));
    else if (error.exitCode === 0) return EXIT.done;
    // A command that lacks its subcommand has printed its help instead.
    else if (error.code !== 'commander.help') context.warn(usageFault(error));
    return EXIT.failed;
  }
}

function createProgram(context: CliContext): Command {
  const { stdout, stderr } = context.terminal;
  const program = new Command('motion-utility')
    .description(context.text('cli.about'))
    .option('--driver <simulator|library>', context.text('cli.option.driver'), resolveDriver)
    .option('--device <number>', context.text('cli.option.device'), parseDeviceNumber)
    .option('--json', context.text('cli.option.json'))
    .version(VERSION, '-V, --version', context.text('cli.option.version'))
    .helpOption('-h, --help', context.text('cli.option.help'))
    .helpCommand('help [command]', context.text('cli.option.help'))
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: () => {},
    })
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => (HELP_TITLES[title] ? context.text(HELP_TITLES[title]) : title),
    })
    .exitOverride()
    .hook('preAction', (root) => {
      context.options = root.opts<GlobalOptions>();
    });
  for (const addCommands of COMMAND_GROUPS) addCommands(program, context);
  // Set last, because a subcommand inherits what its parent allows when it is added.
  return program.allowExcessArguments().action(() => {
    const [name] = program.args;
    if (name !== undefined) throw new Problem('cli.unknownCommand', { name });
    return openWindow(context);
  });
}
