import { AxisState } from '#app/card/constants';
import { isAtRest } from '#app/card/status';
import { message } from '#app/message';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import type { Context } from '../context';
import { isGroupMoving, stopDirectly } from './stops';

/** How long after its leader a slave may still move: a few cycles, or a motor's settling if it follows feedback. */
const GRACE_MS = { command: 20, feedback: 200 };
const STILL_MS = 100;

function isLeaderMoving(api: Api, card: Card, axis: Axis): boolean {
  const { coupling } = axis;
  const group = coupling?.kind === 'tangent' ? coupling.group : card.groupOf(axis);
  if (group && isGroupMoving(api, group)) return true;
  if (coupling?.kind === 'tangent') return false;
  // Another program's slave may follow any axis.
  const leaders = coupling ? [card.axis(coupling.master)] : card.axes;
  return leaders.some(({ status: { state }, follower }) =>
    state === AxisState.SyncMotion ? coupling !== undefined && follower !== undefined : !isAtRest(state),
  );
}

/**
 * Finishes a stop. A synchronous axis that goes on although nothing leads it any more is catching up with its
 * master, or belongs to another program's group; only stopping it directly ends that.
 */
export function watchFollowers({ api, events }: Context, card: Card): void {
  for (const axis of card.axes) {
    const { follower, coupling, status } = axis;
    if (!follower) continue;
    if (isAtRest(status.state)) axis.follower = undefined;
    else if (isLeaderMoving(api, card, axis)) axis.follower = { emergency: follower.emergency };
    else if (coupling?.kind === 'gantry') axis.follower = undefined;
    else {
      follower.leaderRestedAt ??= card.readAt;
      const followsCommand = coupling && (coupling.kind === 'tangent' || !coupling.followsFeedback);
      const overdue = card.readAt - follower.leaderRestedAt - GRACE_MS[followsCommand ? 'command' : 'feedback'];
      if (overdue < 0) continue;
      follower.restPosition ??= status.command;
      if (status.command !== follower.restPosition) {
        axis.follower = undefined;
        const failed = stopDirectly(api, card, axis, follower.emergency);
        events.emit('notice', failed ?? message('stop.uncoupled', { axis: axis.index }));
      } else if (overdue > STILL_MS) axis.follower = undefined;
    }
  }
}
