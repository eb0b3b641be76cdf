import { Interpolation } from '#app/card/constants';
import type { GroupChanges, PathStatus } from '#app/contract/group';
import { isFailure } from '#app/card/error-codes';
import { describeError, message, Problem, throwIfFault } from '#app/message';
import { END_PATH, MoveMode, type PathSegment } from '#app/path/commands';
import type { GroupSetup } from '#app/path/group';
import { fingerprintOf, PACKED_WIDTH } from '#app/path/packed';
import { selectionFault, type PathSelection } from '#app/path/selection';
import type { Api } from '../api';
import { groupsOf, isRunningPath, markGroupStarted, requireGroupReady, type NumberedGroup } from './groups';
import { requireRoom } from './move';
import { checkRun, inBatches, rowProblem } from './path-check';
import { wantedSetup, writeSetup } from './setup';

interface PathRequest {
  rows: Float64Array;
  selection?: PathSelection;
  changes: GroupChanges;
}

/** Stands for the rows in the card's buffer, as opposed to those of a file. */
const BUFFERED_PATH = 0n;

function addRow(api: Api, { handle, members }: NumberedGroup, row: PathSegment): void {
  const point = (values: readonly number[]) => Float64Array.from(members, (_, place) => values[place] ?? 0);
  const count = Uint32Array.of(members.length);
  api.call('GpAddPath', handle, row.cmd, row.mode, row.velHigh, row.velLow, point(row.end), point(row.center), count);
}

function unload(api: Api, group: NumberedGroup): void {
  group.loaded = undefined;
  api.call('GpResetPath', BigUint64Array.of(group.handle));
}

/** The manual has one buffer for the whole card, which holds the rows of one group at a time. */
function requireBufferFree(api: Api, group: NumberedGroup): void {
  const busy = groupsOf(group.card).find((other) => isRunningPath(api, other));
  if (busy) throw new Problem('group.bufferInUse', { group: busy.number });
}

/** All of the rows, or none. */
async function fill(
  api: Api,
  group: NumberedGroup,
  rows: Float64Array,
  part: PathSelection,
  setup: GroupSetup,
  signal: AbortSignal,
): Promise<void> {
  for (const other of groupsOf(group.card)) if (other === group || other.loaded) unload(api, other);
  try {
    await inBatches(rows, part, signal, (batch, firstRow) => {
      for (const [offset, row] of batch.entries()) {
        try {
          addRow(api, group, row);
        } catch (error) {
          throw rowProblem(firstRow + offset, describeError(error));
        }
      }
    });
    const { velHigh, velLow, speedForward } = setup;
    const mode = speedForward ? MoveMode.Blending : MoveMode.NoBlending;
    addRow(api, group, { cmd: END_PATH, mode, velHigh, velLow, center: [], end: [] });
  } catch (error) {
    const { card, handle } = group;
    if (!card.released && !card.unavailable) api.attempt('GpResetPath', BigUint64Array.of(handle));
    throw error;
  }
  group.loaded = {
    fingerprint: fingerprintOf(rows),
    count: rows.length / PACKED_WIDTH,
    first: part.first,
    last: part.last,
  };
}

function requireSelectable(selection: PathSelection, count: number, setup: GroupSetup): void {
  if (!(setup.interpolation & Interpolation.SelectPath)) {
    throw new Problem('pathFault.cardLacks', { name: message('group.moveSelPath') });
  }
  if (setup.speedForward) throw new Problem('group.selectionWithSpeedForward');
  throwIfFault(selectionFault(selection, count));
}

/** The card is given the selected rows only, so a fault in another row does not keep them from running. */
export async function loadPath(
  api: Api,
  group: NumberedGroup,
  request: PathRequest,
  signal: AbortSignal,
): Promise<void> {
  const { rows, selection, changes } = request;
  const count = rows.length / PACKED_WIDTH;
  if (count === 0) throw new Problem('pathFile.noRows');
  requireGroupReady(api, group);
  requireBufferFree(api, group);
  const setup = wantedSetup(api, group, changes);
  if (selection) requireSelectable(selection, count, setup);
  const part = selection ?? { first: 1, last: count, times: 1 };
  requireRoom(api, group, setup, await checkRun(rows, part, setup, signal));
  writeSetup(api, group, setup);
  await fill(api, group, rows, part, setup, signal);
}

export async function movePath(
  api: Api,
  group: NumberedGroup,
  request: PathRequest,
  signal: AbortSignal,
): Promise<void> {
  await loadPath(api, group, request, signal);
  signal.throwIfAborted();
  requireGroupReady(api, group);
  markGroupStarted(group, 'path');
  const { selection } = request;
  if (!selection) api.call('GpMovePath', group.handle, BUFFERED_PATH);
  else api.call('GpMoveSelPath', group.handle, BUFFERED_PATH, 0, selection.last - selection.first, selection.times);
}

export function readPathStatus(api: Api, group: NumberedGroup): PathStatus | undefined {
  const answer = () => new Uint32Array(1);
  const answers = [answer(), answer(), answer(), answer()] as const;
  if (isFailure(api.driver.GpGetPathStatus(group.handle, ...answers))) return undefined;
  const [index = 0, cmd = 0, remain = 0, free = 0] = answers.map(([value]) => value);
  return {
    row: index && index + (group.loaded?.first ?? 1) - 1,
    cmd,
    remain,
    free,
    running: isRunningPath(api, group),
  };
}
