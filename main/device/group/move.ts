import type { GroupChanges } from '#app/contract/group';
import { Problem } from '#app/message';
import type { GroupSetup } from '#app/path/group';
import type { GroupMove } from '#app/path/move';
import type { Preview } from '#app/path/preview';
import { reviewMove } from '#app/path/review';
import type { Handle } from '#bridge/driver';
import type { Api } from '../api';
import { requireReady, requireWayClear } from '../axis/guards';
import { markGroupStarted, requireGroupReady, type NumberedGroup } from './groups';
import { wantedSetup, writeSetup } from './setup';

/** A member that stands on a limit may not be taken further into it, at any point of the motion. */
export function requireRoom(api: Api, group: NumberedGroup, setup: GroupSetup, extents: Preview['extents']): void {
  for (const [place, axis] of group.axes.entries()) {
    const status = requireReady(api, axis);
    const { position = 0, ppu = 1 } = setup.axes[place] ?? {};
    const { min = position, max = position } = extents[place] ?? {};
    for (const reach of [min, max]) requireWayClear(api, axis, status, Math.round((reach - position) * ppu));
  }
}

function callDriver(api: Api, handle: Handle, move: GroupMove): void {
  const end = Float64Array.from(move.end);
  const count = Uint32Array.of(end.length);
  const origin = move.absolute ? 'Abs' : 'Rel';
  if (move.kind === 'line' || move.kind === 'direct') {
    api.call(`GpMove${move.kind === 'line' ? 'Linear' : 'Direct'}${origin}`, handle, end, count);
    return;
  }
  const center = end.map((_, place) => move.center[place] ?? 0);
  const name = `GpMove${move.kind === 'arc' ? 'Circular' : 'Helix'}${origin}${move.threePoint ? '_3P' : ''}` as const;
  api.call(name, handle, center, end, count, move.clockwise ? 0 : 1);
}

export function interpolate(api: Api, group: NumberedGroup, move: GroupMove, changes: GroupChanges): void {
  requireGroupReady(api, group);
  const axes = group.members.length;
  const isRound = move.kind === 'arc' || move.kind === 'helix';
  if (move.end.length !== axes || (isRound && move.center.length !== axes)) {
    throw new Problem('group.pointCount', { axes });
  }
  const setup = wantedSetup(api, group, changes);
  const { faults, preview } = reviewMove(move, setup);
  if (faults[0]) throw Problem.from(faults[0].message);
  requireRoom(api, group, setup, preview.extents);
  writeSetup(api, group, setup);
  markGroupStarted(group, 'move');
  callDriver(api, group.handle, move);
}
