import { useMemo } from 'react';
import { describeError, message, type Message } from '#app/message';
import { parseNumber } from '#app/numbers';
import type { Fault } from '#app/path/check';
import { planeAxes, usedColumns, type GroupSetup } from '#app/path/group';
import { passesClockwise, type GroupMove } from '#app/path/move';
import type { Preview } from '#app/path/preview';
import { reviewMove } from '#app/path/review';
import { send } from '../../state/commands';
import { useGroup } from './GroupProvider';
import { changesIn } from './settings';
import { BLANK_MOVE, groupKey, usePanel, type MoveForm } from './store';

type PointField = 'end' | 'center';

export const isRound = ({ kind }: MoveForm): boolean => kind === 'arc' || kind === 'helix';

export function pointName(form: MoveForm, field: PointField): Message {
  return message(field === 'end' ? 'group.end' : form.threePoint && isRound(form) ? 'group.via' : 'group.center');
}

export const fieldName = (form: MoveForm, field: PointField, axis: number): Message =>
  message('group.pointField', { axis, point: pointName(form, field) });

/** The axes whose fields apply to this kind of move. */
export function usedAxes(
  { kind }: MoveForm,
  members: readonly number[],
  setup: GroupSetup,
): Record<PointField, number[]> {
  const used = usedColumns(
    { kind, axes: kind === 'helix' ? 3 : members.length },
    planeAxes(setup.plane, members.length),
  );
  const axesAt = (places: number[]) => members.filter((_, place) => places.includes(place));
  return { end: axesAt(used.end), center: axesAt(used.center) };
}

function readMove(form: MoveForm, members: readonly number[], setup: GroupSetup) {
  const used = usedAxes(form, members, setup);
  // An axis outside the plane is told to stay, in case a driver should read its value after all.
  const staying = (place: number) => (form.absolute ? (setup.axes[place]?.position ?? 0) : 0);
  const read = (field: PointField) =>
    members.map((axis, place) =>
      used[field].includes(axis) ? parseNumber(form[field][axis] ?? '0', fieldName(form, field, axis)) : staying(place),
    );
  const { kind, absolute, clockwise } = form;
  const threePoint = form.threePoint && isRound(form);
  const move = { kind, absolute, clockwise, threePoint, end: read('end'), center: read('center') } satisfies GroupMove;
  // Three points leave no choice of direction.
  return threePoint ? { ...move, clockwise: passesClockwise(move, setup) } : move;
}

interface Outlook {
  fault?: Pick<Fault, 'message' | 'nearestEnd'>;
  preview?: Preview;
  clockwise?: boolean;
}

/** The interpolation form, what it would do, and the command that does it. */
export function useMove(): Outlook & { form: MoveForm; start: () => void } {
  const { target, report, formed, setup, draft, run } = useGroup();
  const form = usePanel(({ moves }) => moves[groupKey(target)] ?? BLANK_MOVE);
  const members = report?.members;

  const outlook = useMemo((): Outlook => {
    if (!members || !formed) return {};
    try {
      const move = readMove(form, members, setup);
      const { faults, preview } = reviewMove(move, setup);
      const [fault] = faults;
      return { fault, preview: fault?.field === 'cmd' ? undefined : preview, clockwise: move.clockwise };
    } catch (error) {
      return { fault: { message: describeError(error) } };
    }
  }, [form, members, formed, setup]);

  const start = () =>
    void run(() =>
      send('group.move', { ...target, move: readMove(form, members ?? [], setup), changes: changesIn(draft) }),
    );
  return { ...outlook, form, start };
}
