import { Problem } from '#app/message';
import type { Axis, Card } from '../cards/card';

/** The axes that an axis follows, the nearest first. */
export function leadersOf(card: Card, { coupling }: Axis): Axis[] {
  if (!coupling) return [];
  const nearest = coupling.kind === 'tangent' ? coupling.group.members : [coupling.master];
  return nearest.map((index) => card.axis(index)).flatMap((leader) => [leader, ...leadersOf(card, leader)]);
}

const slavesOf = (card: Card, axis: Axis): Axis[] => card.axes.filter((other) => leadersOf(card, other).includes(axis));

function refuseFor(slave: Axis | undefined, axis: Axis): void {
  if (slave) throw new Problem('axis.leadsSlave', { axis: axis.index, slave: slave.index });
}

/** For whatever rewrites an axis's counter or its scale: a slave would take the jump for motion. */
export function requireNoSlave(card: Card, axis: Axis): void {
  refuseFor(slavesOf(card, axis)[0], axis);
}

/** Homing ends by rewriting the counter. The card does the same to a gantry's slave, but to no other. */
export function requireHomable(card: Card, axis: Axis): void {
  refuseFor(
    slavesOf(card, axis).find(({ coupling }) => coupling?.kind !== 'gantry'),
    axis,
  );
}
