import { GroupState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import type { PathCommand } from '#app/path/commands';
import { cardSupports } from '#app/path/group';
import { trackOf, type GroupMove, type TrackFault } from '#app/path/move';
import { planLegs, soloPace } from '#app/path/plan';
import type { CardDescription } from '../descriptions';
import type { Group } from './group';
import { Run } from './run';

const MOST_AXES_FOR_AN_ARC = 3;

export function supports(card: CardDescription, command: Pick<PathCommand, 'kind' | 'axes'>): boolean {
  if (command.kind === 'line') return command.axes <= card.lineAxes;
  return command.kind === 'direct' || cardSupports(card.interpolations, command);
}

export function codeOf(fault: TrackFault): number {
  if (fault.cause !== 'outOfRange') return Code.InvalidGpRadius;
  return fault.field === 'end' ? Code.InvalidGpEndPosition : Code.InvalidGpCenterPosition;
}

/** A caller's arrays must have one element for each member. If they do not, it is told how many that is. */
export function countRefusal({ members }: Group, count: Uint32Array, ...arrays: Float64Array[]): number {
  if (count[0] === members.length && arrays.every(({ length }) => length >= members.length)) return Code.SUCCESS;
  count[0] = members.length;
  return Code.InvalidInputParam;
}

/** Why this group can never make a move of this kind, or 0. */
export function kindRefusal({ card, members: { length: axes } }: Group, kind: GroupMove['kind']): number {
  const supported = supports(card.description, { kind, axes });
  if (kind === 'line' || kind === 'direct') return supported && axes >= 2 ? Code.SUCCESS : Code.InvalidAxCntInGp;
  if (!supported) return Code.FunctionNotSupport;
  return axes >= (kind === 'helix' ? 3 : 2) && axes <= MOST_AXES_FOR_AN_ARC ? Code.SUCCESS : Code.InvalidAxCntInGp;
}

export function startMove(group: Group, move: GroupMove): number {
  const refusal = group.refusal();
  if (refusal) return refusal;
  const { shape, fault } = trackOf(move, group.position, group.frame);
  if (fault) return codeOf(fault);
  const { speeds } = group.settings;
  const plan = planLegs(shape.start, [{ shape, pace: soloPace(speeds.velLow, speeds.velHigh) }], speeds);
  group.begin(new Run(plan, speeds), GroupState.Motion);
  return Code.SUCCESS;
}

/** Like an axis's change of speed, it overwrites VelHigh. */
export function changeSpeed(group: Group, speed: number): number {
  const { settings, card, run } = group;
  // No feature bit stands for it. The one model without it is also the one without arcs.
  if (!supports(card.description, { kind: 'arc', axes: 2 })) return Code.FunctionNotSupport;
  if (!settings.allowsSpeed(speed)) return Code.InvalidInputParam;
  if (group.state !== GroupState.Motion || !run || run.done) return Code.InvalidGpState;
  return run.changeSpeed(speed * settings.values.CFG_GpPPU)
    ? settings.set('PAR_GpVelHigh', speed)
    : Code.InvalidGpState;
}
