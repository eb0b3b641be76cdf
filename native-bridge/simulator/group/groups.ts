import { Code } from '#app/card/error-codes';
import type { PathSegment } from '#app/path/commands';
import type { Axis } from '../axis/axis';
import type { Card } from '../card';
import { Group } from './group';
import { Tangent } from './tangent';

/** What a path handle stands for: a file's records, unchecked. */
export type LoadedPath = readonly PathSegment[];

/** The groups of one card. */
export class Groups {
  private readonly open = new Set<Group>();

  constructor(readonly card: Card) {}

  /** One cycle, after the axes' own moves and before slaves follow. Answers whether the next has anything to do. */
  tick(): boolean {
    let active = false;
    for (const group of this.open) if (group.tick()) active = true;
    return active;
  }

  has(axis: Axis): boolean {
    return [...this.open].some(({ members }) => members.includes(axis));
  }

  /** Whether the axis is in a group that a tangent follows. */
  leadsTangent(axis: Axis): boolean {
    return [...this.open].some((group) => group.hasTangent && group.members.includes(axis));
  }

  /** A new group of one axis, or the code that refuses it. */
  create(axis: Axis): Group | number {
    const refusal = this.joinRefusal(axis);
    if (refusal) return refusal;
    const taken = [...this.open].map(({ id }) => id);
    const id = Array.from({ length: this.card.description.groups }).findIndex((_, free) => !taken.includes(free));
    if (id < 0) return Code.GpIDAllocatedFailed;
    const group = new Group(this.card, id, axis);
    this.open.add(group);
    return group;
  }

  add(group: Group, axis: Axis): number {
    const { members } = group;
    if (members.includes(axis)) return Code.Warning_AxWasInGp;
    const refusal = this.joinRefusal(axis);
    if (refusal) return refusal;
    if (members.length >= this.card.description.directAxes) return Code.AxCannotIntoGp;
    if (group.run) return Code.InvalidGpState;
    group.setMembers([...members, axis]);
    return members.every(({ ppu }) => ppu === axis.ppu) ? Code.SUCCESS : Code.Warning_GpInconsistPPU;
  }

  remove(group: Group, axis: Axis): number {
    if (!group.members.includes(axis)) return Code.AxInGpNotFound;
    if (group.run) return Code.InvalidGpState;
    group.setMembers(group.members.filter((member) => member !== axis));
    return Code.SUCCESS;
  }

  /** The group's handle has gone. Nobody could stop it any more, so it stops now. */
  abandon(group: Group): void {
    group.stop(false);
    group.setMembers([]);
    this.open.delete(group);
  }

  private joinRefusal(axis: Axis): number {
    if (this.has(axis)) return Code.AxIsInOtherGp;
    const follows = axis.motion?.coupling === 'gantry' || axis.motion instanceof Tangent;
    return follows ? Code.AxCannotIntoGp : Code.SUCCESS;
  }
}
