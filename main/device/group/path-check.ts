import { message, Problem, type Message } from '#app/message';
import { PATH_COMMANDS, type PathCommand, type PathSegment } from '#app/path/commands';
import type { GroupSetup } from '#app/path/group';
import { tracksOf } from '#app/path/move';
import { unpackRows } from '#app/path/packed';
import type { Preview } from '#app/path/preview';
import { reviewPath, standingAt } from '#app/path/review';
import type { PathSelection } from '#app/path/selection';
import { facing, headingAfter, headingOf } from '#app/path/turns';
import { yieldToStops } from '../clock';

/** Few enough that a stop waits for a few milliseconds at most. */
const ROWS_AT_A_TIME = 100;

export const rowProblem = (row: number, cause: Message): Problem => new Problem('group.rowFault', { row, cause });

/** Hands over the selected rows a few at a time, each batch with the number of its first row. */
export async function inBatches(
  packed: Float64Array,
  { first, last }: PathSelection,
  signal: AbortSignal,
  take: (rows: PathSegment[], firstRow: number) => void,
): Promise<void> {
  for (let row = first; row <= last; row += ROWS_AT_A_TIME) {
    take(unpackRows(packed, row - 1, Math.min(last, row - 1 + ROWS_AT_A_TIME)), row);
    await yieldToStops();
    signal.throwIfAborted();
  }
}

interface Pass extends Pick<Preview, 'extents' | 'end'> {
  absolute: boolean;
  /** Of a tangent follower's tool, at the end. */
  heading: number | undefined;
}

const spanning = (one: Preview['extents'], other: Preview['extents']) =>
  one.map(({ min, max }, place) => ({
    min: Math.min(min, other[place]?.min ?? min),
    max: Math.max(max, other[place]?.max ?? max),
  }));

async function checkPass(
  packed: Float64Array,
  part: PathSelection,
  setup: GroupSetup,
  signal: AbortSignal,
): Promise<Pass> {
  let end: readonly number[] = setup.axes.map(({ position }) => position);
  let extents: Preview['extents'] = end.map((position) => ({ min: position, max: position }));
  let opening: PathCommand | undefined;
  // Each batch is reviewed behind the row before it, as the two may be blended.
  let carried: PathSegment[] = [];
  let from = setup;
  let heading = setup.follower?.heading;
  await inBatches(packed, part, signal, (rows, firstRow) => {
    // A review sees one batch, so it would miss a change of kind between two.
    const offset = rows.findIndex(({ cmd }) => PATH_COMMANDS[cmd]?.absolute !== undefined);
    const leading = PATH_COMMANDS[rows[offset]?.cmd ?? -1];
    opening ??= leading;
    if (leading && opening && leading.absolute !== opening.absolute) {
      throw rowProblem(firstRow + offset, message('pathFault.mixed', { name: leading.name, first: opening.name }));
    }
    const batch = [...carried, ...rows];
    const { faults, preview } = reviewPath(batch, from);
    if (faults[0]) throw rowProblem(firstRow - carried.length + faults[0].row, faults[0].message);
    const shapes = tracksOf(batch, from).map(({ shape }) => shape);
    const last = shapes.at(-1);
    if (setup.follower) heading = headingAfter(shapes, setup) ?? heading;
    from = standingAt(
      // The turn into the carried row has been judged already.
      facing(setup, (last && headingOf(last, 'start', setup)) ?? heading),
      setup.axes.map(({ ppu }, place) => (last?.start[place] ?? 0) / ppu),
    );
    carried = rows.slice(-1);
    end = preview.end;
    extents = spanning(extents, preview.extents);
  });
  return { end, extents, heading, absolute: opening?.absolute ?? false };
}

function requireEndlessRoom({ axes }: GroupSetup, drift: readonly number[]): void {
  for (const [place, { name, ppu, softMin, softMax }] of axes.entries()) {
    const pulses = Math.round((drift[place] ?? 0) * ppu);
    const limit = pulses > 0 ? softMax : softMin;
    if (pulses === 0 || limit === undefined) continue;
    throw new Problem('group.endlessDrift', { axis: name, drift: pulses / ppu, limit: limit / ppu });
  }
}

/** Refuses a run with a fault in any of its passes. Gives how far each axis reaches. */
export async function checkRun(
  packed: Float64Array,
  part: PathSelection,
  setup: GroupSetup,
  signal: AbortSignal,
): Promise<Preview['extents']> {
  const { end, extents, absolute, heading } = await checkPass(packed, part, setup, signal);
  if (part.times === 1) return extents;
  // Absolute passes after the first are all alike. Relative ones shift evenly, so the last reaches furthest.
  const drift = setup.axes.map(({ position }, place) => (absolute ? 0 : (end[place] ?? 0) - position));
  if (part.times === 0) requireEndlessRoom(setup, drift);
  const pass = absolute ? 2 : Math.max(2, part.times);
  const start = end.map((position, place) => position + (drift[place] ?? 0) * (pass - 2));
  try {
    const later = standingAt(facing(setup, heading), start);
    return spanning(extents, (await checkPass(packed, part, later, signal)).extents);
  } catch (error) {
    if (signal.aborted || !(error instanceof Problem)) throw error;
    throw new Problem('group.passFault', { pass, cause: error.detail });
  }
}
