import { availableParallelism, cpus, loadavg } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { ensureBuilt } from '../setup/build';
import { startDisplay } from '../setup/display';
import { ensureElectron } from '../setup/runtime';
import { bundleInsides } from './bundle';
import { describe, isMet, type Options, type Row } from './outcome';
import { frames } from './rows/frames';
import { launch } from './rows/launch';
import { panZoom } from './rows/pan-zoom';
import { path } from './rows/path';
import { poll } from './rows/poll';
import { idle, memory } from './rows/rest';
import { simulator } from './rows/simulator';
import { soak } from './rows/soak';
import { stop } from './rows/stop';
import { runtimeVersions } from './runtime';

const ROWS: Record<string, Row> = {
  stop,
  launch,
  memory,
  poll,
  frames,
  'pan-zoom': panZoom,
  path,
  simulator,
  idle,
  soak,
};

function minutes(text: string): number {
  const value = Number(text);
  if (!(value >= 0.1 && value <= 600)) throw new InvalidArgumentError('It must be a number from 0.1 to 600.');
  return value;
}

const { only, check, ...options } = new Command('npm run bench --')
  .description('Measures the built app, each figure beside its baseline. See docs/performance.md.')
  .option('--check', 'exit with status 1 if a target is missed')
  .addOption(new Option('--only <names...>', 'measure only these').choices(Object.keys(ROWS)))
  .option('--soak-minutes <minutes>', 'a trial of the soak, with its warm-up cut in proportion', minutes)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse()
  .opts<Options & { only?: string[]; check?: boolean }>();

ensureElectron();
ensureBuilt();
await bundleInsides();
const stopDisplay = await startDisplay();
console.log(`${runtimeVersions()}; ${availableParallelism()} cores of ${cpus()[0]?.model}`);
console.log(`Load average at the start: ${loadavg()[0]?.toFixed(2)}`);

const missed: string[] = [];
const failed: string[] = [];
for (const [name, row] of Object.entries(ROWS)) {
  if (only && !only.includes(name)) continue;
  console.log(`\n${name}: ${row.title}`);
  try {
    const outcome = await row.measure(options);
    console.log(describe(outcome));
    if (!outcome.targets.every(isMet)) missed.push(name);
  } catch (error) {
    console.error(error);
    failed.push(name);
  }
}
stopDisplay();

if (missed.length > 0) console.log(`\nMissed: ${missed.join(', ')}`);
if (failed.length > 0) console.log(`\nCould not be measured: ${failed.join(', ')}`);
process.exitCode = failed.length > 0 ? 2 : check && missed.length > 0 ? 1 : 0;
