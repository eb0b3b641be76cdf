import { Interpolation } from '#app/card/constants';
import { propertyFault } from '#app/card/property-rules';
import type { Tangent } from '#app/contract/group';
import { message, Problem, throwIfFault, type Message } from '#app/message';
import { rangeFault } from '#app/numbers';
import { planeAxes } from '#app/path/group';
import type { Api } from '../api';
import { readPulses } from '../axis/counters';
import { requireNoSlave } from '../axis/couplings';
import { markStarted, requireReady } from '../axis/guards';
import type { Axis, Card } from '../cards/card';
import { isGroupMoving, stopDirectly, stopGroup } from '../stop/stops';
import { groupsOf, requireGroupReady, type NumberedGroup } from './groups';
import { readSetup } from './setup';

const VECTOR_RANGE = { min: -32_768, max: 32_767, integer: true };

function tangentFault({ vector, moduleRange }: Tangent): Message | undefined {
  if (vector.every((part) => part === 0)) return message('group.tangent.noVector');
  if (moduleRange === 0) return message('group.tangent.noRange');
  return (
    vector.map((part) => rangeFault(part, VECTOR_RANGE, message('group.tangent.vector'))).find(Boolean) ??
    propertyFault('CFG_AxModuleRange', moduleRange, {}, message('group.tangent.moduleRange'))
  );
}

export function tangentIn(api: Api, group: NumberedGroup, tangent: Tangent): void {
  const { card, follower } = group;
  if (!(card.info.features.interpolation & Interpolation.Tangent)) {
    throw new Problem('pathFault.cardLacks', { name: message('group.tangent.title') });
  }
  requireGroupReady(api, group);
  if (follower) throw new Problem('group.hasFollower', { axis: follower.index });
  const axis = card.axis(tangent.axis);
  if (card.groupOf(axis)) throw new Problem('group.tangent.isMember', { axis: axis.index });
  requireReady(api, axis);
  // Its own slaves would be swung round with it.
  requireNoSlave(card, axis);
  throwIfFault(tangentFault(tangent));

  const plane = group.members.length > 2 ? readSetup(api, group).plane : 0;
  const [across, up] = planeAxes(plane, group.members.length);
  const vector = new Int16Array(3);
  [vector[across], vector[up]] = tangent.vector;
  const rangeBefore = api.get(axis.handle, 'CFG_AxModuleRange');
  api.set(axis.handle, 'CFG_AxModuleRange', tangent.moduleRange);
  markStarted(card, axis);
  try {
    api.call('AxTangentInGp', axis.handle, group.handle, vector, plane, Number(tangent.opposite));
  } catch (error) {
    api.set(axis.handle, 'CFG_AxModuleRange', rangeBefore);
    throw error;
  }
  axis.coupling = { kind: 'tangent', group };
  group.tangent = tangent;
  const engaged = readPulses(api, axis);
  group.followerPulses = { engaged, rested: engaged };
}

export function tangentStop(api: Api, group: NumberedGroup): void {
  const { card, follower } = group;
  if (!follower || card.exclusive) return;
  throwIfFault(stopDirectly(api, card, follower, false));
  group.tangent = undefined;
}

/** The card lets a group go on after its follower has tripped, which would drag the tool sideways. */
export function stopLeaderOf(api: Api, card: Card, tripped: Axis): Message | undefined {
  const group = groupsOf(card).find(({ tangent }) => tangent?.axis === tripped.index);
  if (!group || !isGroupMoving(api, group)) return undefined;
  return (
    stopGroup(api, card, group, false) ?? message('group.tangent.tripped', { axis: tripped.index, group: group.number })
  );
}
