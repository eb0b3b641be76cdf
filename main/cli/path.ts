import type { Command } from 'commander';
import { cellsOf } from '#app/formats/path/cells';
import { cardAxesFor, pathColumns } from '#app/formats/path/columns';
import { MAX_PATH_BYTES, readPathFile, writePathFile, type PathFile } from '#app/formats/path/file';
import { extensionOf } from '#app/formats/text';
import { message } from '#app/message';
import { parseNumber } from '#app/numbers';
import { readFileLimited } from '../files/read';
import { writeFileAtomic } from '../files/write';
import type { CliContext } from './context';
import { tableLines } from './table';

async function read(file: string, context: CliContext): Promise<PathFile> {
  const path = readPathFile(file, await readFileLimited(file, MAX_PATH_BYTES));
  for (const note of path.notes) context.warn(note);
  return path;
}

export function addPathCommands(program: Command, context: CliContext): void {
  const path = program.command('path').description(context.text('cli.path'));

  path
    .command('show <file>')
    .description(context.text('cli.path.show'))
    .action(async (file: string) => {
      const { segments, axes } = await read(file, context);
      context.output({ segments }, () =>
        tableLines([
          ['#', ...pathColumns(axes)],
          ...segments.map((segment, index) => [index + 1, ...cellsOf(segment, axes)].map(String)),
        ]),
      );
    });

  path
    .command('convert <in> <out>')
    .description(context.text('cli.path.convert'))
    .option('--axes <count>', context.text('cli.path.axes'), (text) => parseNumber(text, '--axes'))
    .action(async (from: string, to: string, options: { axes?: number }) => {
      const { segments, axes: given } = await read(from, context);
      // A table may list only the axes that it moves, but the driver needs a column for each of the card's.
      const forDriver = extensionOf(from) !== 'bin' && extensionOf(to) === 'bin';
      const axes = options.axes ?? (forDriver ? cardAxesFor(given) : given);
      await writeFileAtomic(to, writePathFile(to, segments, axes));
      const written = { file: to, rows: segments.length, axes };
      context.output(written, () => [message('cli.path.converted', written)]);
    });
}
