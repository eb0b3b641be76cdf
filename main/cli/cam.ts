import type { Command } from 'commander';
import { backwardsFault } from '#app/cam/checks';
import { camFormatOf, MAX_CAM_BYTES, readCamFile, writeCamFile } from '#app/formats/cam/file';
import { formatNumber } from '#app/numbers';
import { writeFileAtomic } from '../files/write';
import type { CliContext } from './context';
import { readInput } from './input-file';
import { tableLines } from './table';

/** A table that runs the master backwards can be shown and converted, though no card is given it. */
function readAndCheck(fileName: string, bytes: Uint8Array) {
  const { table, warnings } = readCamFile(fileName, bytes);
  return { table, warnings: warnings.concat(backwardsFault(table) ?? []) };
}

export function addCamCommands(program: Command, context: CliContext): void {
  const cam = program.command('cam').description(context.text('camFile.cli.about'));
  const read = async (file: string) => (await readInput(context, file, MAX_CAM_BYTES, readAndCheck)).table;

  cam
    .command('show <file>')
    .description(context.text('camFile.cli.show'))
    .action(async (file: string) => {
      const table = await read(file);
      const rows = table.points.map(({ x, y, range, slope }, index) => [index + 1, x, y, range, slope]);
      context.output(table, () => [
        `ModuleRange ${table.moduleRange}`,
        ...tableLines([['No', 'X_Pos', 'Y_Pos', 'Range', 'Slope'], ...rows.map((row) => row.map(formatNumber))]),
      ]);
    });

  cam
    .command('convert <in> <out>')
    .description(context.text('camFile.cli.convert'))
    .action(async (input: string, output: string) => {
      await writeFileAtomic(output, writeCamFile(camFormatOf(output), await read(input)));
    });
}
