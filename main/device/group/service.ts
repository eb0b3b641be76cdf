import type { AxisError, GroupReport, groupCommands } from '#app/contract/group';
import { throwIfFault } from '#app/message';
import type { Api } from '../api';
import { resetTogether } from '../axis/counters';
import { setServos } from '../axis/servo';
import type { Card } from '../cards/card';
import type { Context, Handlers } from '../context';
import { stopAxis } from '../stop/stops';
import { addMember, findGroup, groupsOf, removeMember, requireGroup, requireGroupAtRest } from './groups';
import type { NumberedGroup } from './groups';
import { interpolate } from './move';
import { loadPath, movePath, readPathStatus } from './path';
import { readLimits, readSetup, wantedSetup, writeSetup } from './setup';
import { stopLeaderOf, tangentIn, tangentStop } from './tangent';

interface Target {
  device: number;
  group: number;
}

function describe(api: Api, group: NumberedGroup): GroupReport {
  const setup = readSetup(api, group);
  return {
    group: group.number,
    members: group.members,
    state: api.read('GpGetState', group.handle),
    setup,
    limits: readLimits(api, group, setup),
    path: readPathStatus(api, group),
    loaded: group.loaded,
    tangent: group.follower && group.tangent,
  };
}

export function groupService({ api, cards, events }: Context): Handlers<typeof groupCommands> {
  const lastErrors = new WeakMap<Card, AxisError[]>();
  const groupAt = ({ device, group }: Target) => requireGroup(cards.get(device), group);

  const groupToStop = ({ device, group }: Target) => findGroup(cards.toStop(device), group);

  events.on('poll', (card) => {
    for (const axis of card.axes) {
      const code = axis.status.fault;
      if (code === (axis.notedFault ?? 0)) continue;
      axis.notedFault = code;
      if (code === 0) continue;
      const others = (lastErrors.get(card) ?? []).filter((error) => error.axis !== axis.index);
      lastErrors.set(card, [{ axis: axis.index, code }, ...others]);
      const notice = stopLeaderOf(api, card, axis);
      if (notice) events.emit('notice', notice);
    }
  });

  return {
    'group.list': ({ device }) => {
      const card = cards.get(device);
      return { groups: groupsOf(card).map((group) => describe(api, group)), errors: lastErrors.get(card) ?? [] };
    },
    'group.setMember': ({ device, group, axis, member }) => {
      const card = cards.get(device);
      (member ? addMember : removeMember)(api, card, group, card.axis(axis));
    },
    'group.change': (args) => {
      const group = groupAt(args);
      requireGroupAtRest(api, group);
      writeSetup(api, group, wantedSetup(api, group, args.changes));
    },
    'group.setServo': (args) => {
      const group = groupAt(args);
      if (args.on) requireGroupAtRest(api, group);
      setServos(api, cards.get(args.device), group.axes, args.on);
    },
    'group.resetError': (args) => {
      const group = groupAt(args);
      const formerFollower = group.tangent ? [group.card.axis(group.tangent.axis)] : [];
      for (const axis of [...group.axes, ...formerFollower])
        if (axis.status.fault) api.call('AxResetError', axis.handle);
      api.call('GpResetError', group.handle);
      if (!group.follower) group.tangent = undefined;
    },
    'group.resetCounters': ({ device, group }) => {
      const card = cards.get(device);
      resetTogether(api, card, group === undefined ? card.axes : requireGroup(card, group).axes);
    },
    'group.move': (args) => interpolate(api, groupAt(args), args.move, args.changes),
    'group.loadPath': (args, { signal }) => loadPath(api, groupAt(args), args, signal),
    'group.movePath': (args, { signal }) => movePath(api, groupAt(args), args, signal),
    'group.stop': (args) => {
      const group = groupToStop(args);
      // A member may be moving by itself.
      throwIfFault(group?.axes.map((axis) => stopAxis(api, group.card, axis, args.emergency)).find(Boolean));
    },
    'group.moduleRange': (args) => api.get(cards.axis(args).handle, 'CFG_AxModuleRange'),
    'group.tangentIn': (args) => tangentIn(api, groupAt(args), args.tangent),
    'group.tangentStop': (args) => {
      const group = groupToStop(args);
      if (group) tangentStop(api, group);
    },
  };
}
