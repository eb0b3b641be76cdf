import { diagnose, DIAGNOSED_PROPERTIES, finding, type Finding } from '#app/diagnosis/diagnose';
import type { Context, SessionId } from '../context';
import { readAxisSettings, readAxisStatus } from '../status/read';

/** From fresh readings. Without a session, it does not matter who commands the card. */
export function diagnoseAxis({ api, cards }: Context, device: number, index: number, session?: SessionId): Finding[] {
  const { unavailable: cause, lost } = cards.find(device) ?? {};
  if (cause) return [finding('blocks', lost ? 'lost' : 'inUse', { cause })];
  const card = cards.get(device);
  const axis = card.axis(index);
  const { handle, coupling } = axis;
  const group = card.groupOf(axis);
  return diagnose({
    status: readAxisStatus(api, handle, axis.status),
    settings: readAxisSettings(api, handle),
    properties: Object.fromEntries(DIAGNOSED_PROPERTIES.map((name) => [name, api.tryGet(handle, name)])),
    commandedElsewhere: session !== undefined && card.isCommandedByAnother(session),
    group: group && { members: group.members, state: api.read('GpGetState', group.handle) },
    coupling,
  });
}
