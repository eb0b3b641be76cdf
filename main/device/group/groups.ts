import { GroupState } from '#app/card/constants';
import type { LoadedPath, Tangent } from '#app/contract/group';
import { Problem } from '#app/message';
import type { Handle } from '#bridge/driver';
import type { Api } from '../api';
import { markStarted, requireAtRest, requireReady } from '../axis/guards';
import type { Axis, Card, Group } from '../cards/card';
import { isGroupMoving } from '../stop/stops';

/** A group of the Multi-Axis panel, with what the driver cannot tell of it. It exists while it has an axis. */
export class NumberedGroup implements Group {
  members: number[];
  loaded?: LoadedPath;
  tangent?: Tangent;
  /** The follower's counter at Tangent In, and where the members last all rested. In pulses. */
  followerPulses?: { engaged: number; rested: number };
  /** What it was last set to do. A group that is stopping does not say. */
  motion?: 'move' | 'path';
  /** Where the members last all rested. */
  restPositions?: number[];
  // Private, so that they are left out when a follower's coupling is copied to the supervisor.
  readonly #card: Card;
  readonly #founder: Axis;

  constructor(
    card: Card,
    readonly number: number,
    readonly handle: Handle,
    founder: Axis,
  ) {
    this.#card = card;
    this.#founder = founder;
    this.members = [founder.index];
  }

  get card(): Card {
    return this.#card;
  }

  /** The axis added first, whose maximum speed bounds the group's. */
  get founder(): Axis {
    return this.#founder;
  }

  get axes(): Axis[] {
    return this.members.map((index) => this.card.axis(index));
  }

  get follower(): Axis | undefined {
    return this.card.axes.find(({ coupling }) => coupling?.kind === 'tangent' && coupling.group === this);
  }
}

export const groupsOf = (card: Card): NumberedGroup[] =>
  [...card.groups].filter((group) => group instanceof NumberedGroup);

export const findGroup = (card: Card, number: number): NumberedGroup | undefined =>
  groupsOf(card).find((group) => group.number === number);

export function requireGroup(card: Card, number: number): NumberedGroup {
  const group = findGroup(card, number);
  if (!group) throw new Problem('group.tooFewAxes');
  return group;
}

export const isRunningPath = (api: Api, group: NumberedGroup): boolean =>
  group.motion === 'path' && isGroupMoving(api, group);

export function requireGroupAtRest(api: Api, group: NumberedGroup): void {
  if (isGroupMoving(api, group)) throw new Problem('group.busy', { group: group.number });
}

/** The group and each of its members can take a new motion. */
export function requireGroupReady(api: Api, group: NumberedGroup): void {
  if (group.members.length < 2) throw new Problem('group.tooFewAxes');
  requireGroupAtRest(api, group);
  for (const axis of group.axes) requireReady(api, axis);
  if (api.read('GpGetState', group.handle) !== GroupState.Ready) {
    throw new Problem('group.inError', { group: group.number });
  }
}

export function markGroupStarted(group: NumberedGroup, motion: 'move' | 'path'): void {
  group.motion = motion;
  for (const axis of group.axes) markStarted(group.card, axis);
}

function requireChangeable(api: Api, group: NumberedGroup): void {
  requireGroupAtRest(api, group);
  const { follower } = group;
  if (follower) throw new Problem('group.hasFollower', { axis: follower.index });
}

/** Rows name axes by their place in the group, so they do not outlast a change of members. */
function setMembers(api: Api, group: NumberedGroup, members: number[]): void {
  group.members = members.toSorted((a, b) => a - b);
  group.restPositions = undefined;
  if (group.loaded) api.attempt('GpResetPath', BigUint64Array.of(group.handle));
  group.loaded = undefined;
}

export function addMember(api: Api, card: Card, number: number, axis: Axis): void {
  const { name, features } = card.info;
  if (number >= features.groups) throw new Problem('group.noSuchGroup', { card: name, count: features.groups });
  const group = findGroup(card, number);
  const owner = card.groupOf(axis);
  if (owner && owner === group) return;
  if (owner) throw new Problem('group.inOtherGroup', { axis: axis.index });
  requireAtRest(api, axis);
  if (group) {
    requireChangeable(api, group);
    if (group.members.length >= features.directAxes) {
      throw new Problem('group.full', { card: name, max: features.directAxes });
    }
  }
  const handle = BigUint64Array.of(group?.handle ?? 0n);
  api.call('GpAddAxis', handle, axis.handle);
  if (group) setMembers(api, group, [...group.members, axis.index]);
  else card.groups.add(new NumberedGroup(card, number, handle[0] ?? 0n, axis));
}

export function removeMember(api: Api, card: Card, number: number, axis: Axis): void {
  const group = findGroup(card, number);
  if (!group?.members.includes(axis.index)) return;
  requireChangeable(api, group);
  const others = group.members.filter((member) => member !== axis.index);
  if (others.length > 0) {
    api.call('GpRemAxis', group.handle, axis.handle);
    setMembers(api, group, others);
  } else {
    api.call('GpClose', BigUint64Array.of(group.handle));
    card.groups.delete(group);
  }
}
