import { GroupState } from '#app/card/constants';
import { packPath } from '#app/path/packed';
import { PCI_1245 } from '#bridge/simulator/testing/device-numbers';
import { translate } from '#locales/translate';
import { openRig } from '../../testing/rig';

/** A rig whose group 0 holds the given axes. Its commands go to that group unless they name another. */
export async function openGroup(members = [0, 1], device = PCI_1245, options = {}) {
  const rig = await openRig(device, options);
  const aim = ({ rows, ...args }) => ({ device, group: 0, ...args, ...(rows && { rows: packPath(rows) }) });
  const give = (name, args = {}) => rig.run(`group.${name}`, aim(args));
  for (const axis of members) await give('setMember', { axis, member: true });
  const groupState = () => rig.api.read('GpGetState', [...rig.card().groups][0].handle);
  return {
    ...rig,
    aim,
    give,
    groupState,
    list: () => rig.run('group.list', { device }),
    report: async () => (await rig.run('group.list', { device })).groups[0],
    positions: () => members.map(rig.position),
    settle: () => rig.until(() => [GroupState.Ready, GroupState.ErrorStop].includes(groupState())),
    /** The English text of a command's refusal. */
    refused: async (name, args = {}) => {
      const problem = await rig.refusal(`group.${name}`, aim(args));
      return problem && translate('en', problem);
    },
    motionCalls: () => rig.calls.filter(({ name }) => /^GpMove|^GpAddPath/.test(name)),
    softLimit: (axis, pulses) => {
      rig.api.set(rig.handle(axis), 'CFG_AxSwPelValue', pulses);
      rig.api.set(rig.handle(axis), 'CFG_AxSwPelEnable', 1);
    },
  };
}
