import { MoveMode, PATH_COMMANDS, type PathCommand, type PathSegment } from './commands';
import { planeAxes, usedColumns, type GroupSetup } from './group';

type Rows = readonly PathSegment[];

/** Undefined while no row says, as a delay goes with either. */
export function originOf(rows: Rows): 'absolute' | 'relative' | 'mixed' | undefined {
  const has = (absolute: boolean) => rows.some(({ cmd }) => PATH_COMMANDS[cmd]?.absolute === absolute);
  if (has(true)) return has(false) ? 'mixed' : 'absolute';
  return has(false) ? 'relative' : undefined;
}

const twinOf = (command: PathCommand, absolute: boolean): number =>
  PATH_COMMANDS.findIndex(({ name }) => name === `${absolute ? 'Abs' : 'Rel'}${command.name.slice(3)}`);

/** Sums of decimal fractions leave noise in the last digits. */
const tidy = (value: number): number => Number(value.toFixed(9)) + 0;

/** A copy of the row, with each point that its command reads put through `change`. */
function mapPoints(row: PathSegment, setup: GroupSetup, change: (value: number, place: number) => number): PathSegment {
  const command = PATH_COMMANDS[row.cmd];
  if (!command) return row;
  const used = usedColumns(command, planeAxes(setup.plane, setup.axes.length));
  const changed = { center: [...row.center], end: [...row.end] };
  for (const field of ['center', 'end'] as const) {
    for (const place of used[field]) changed[field][place] = tidy(change(row[field][place] ?? 0, place));
  }
  return { ...row, ...changed };
}

/** Moves `position` to where the row ends. */
function advance(position: number[], row: PathSegment, setup: GroupSetup): void {
  const command = PATH_COMMANDS[row.cmd];
  if (!command) return;
  for (const place of usedColumns(command, planeAxes(setup.plane, setup.axes.length)).end) {
    position[place] = tidy((row.end[place] ?? 0) + (command.absolute ? 0 : (position[place] ?? 0)));
  }
}

/** The same track from where the group stands, written in absolute or in relative rows. */
export function withOrigin(rows: Rows, absolute: boolean, setup: GroupSetup): PathSegment[] {
  const position = setup.axes.map((axis) => axis.position);
  return rows.map((row) => {
    const command = PATH_COMMANDS[row.cmd];
    const shift = (value: number, place: number) => value + (position[place] ?? 0) * (absolute ? 1 : -1);
    const rewritten =
      command?.absolute === !absolute ? { ...mapPoints(row, setup, shift), cmd: twinOf(command, absolute) } : row;
    advance(position, row, setup);
    return rewritten;
  });
}

/** Takes every point to its nearest pulse. It rounds places, not distances, so the errors do not add up. */
export function onWholePulses(rows: Rows, setup: GroupSetup): PathSegment[] {
  const position = setup.axes.map((axis) => axis.position);
  return rows.map((row) => {
    const isAbsolute = PATH_COMMANDS[row.cmd]?.absolute;
    const rounded = mapPoints(row, setup, (value, place) => {
      const ppu = setup.axes[place]?.ppu;
      if (ppu === undefined) return value;
      const from = isAbsolute ? 0 : (position[place] ?? 0);
      return (Math.round((from + value) * ppu) - Math.round(from * ppu)) / ppu;
    });
    advance(position, row, setup);
    return rounded;
  });
}

/** A line that goes nowhere, to follow the given rows, at the pace of the last of them that moves. */
export function rowAfter(rows: Rows, absolute: boolean, setup: GroupSetup): PathSegment {
  const position = setup.axes.map((axis) => axis.position);
  for (const row of rows) advance(position, row, setup);
  const defaults = { ...setup, mode: setup.speedForward ? MoveMode.Blending : MoveMode.NoBlending };
  const { mode, velHigh, velLow } = rows.findLast(({ cmd }) => PATH_COMMANDS[cmd]?.axes) ?? defaults;
  const cmd = PATH_COMMANDS.findIndex(({ name }) => name === (absolute ? 'Abs2DLine' : 'Rel2DLine'));
  return { cmd, mode, velHigh, velLow, center: [], end: absolute ? position : [] };
}
