import { Code } from '#app/card/error-codes';
import type { GroupProperty } from '#app/card/properties';
import type { Group } from '../group/group';
import type { GroupSetting } from '../group/settings';
import type { PropertyAccess } from './access';

export function groupProperties({ id, members, settings }: Group): PropertyAccess<GroupProperty> {
  return {
    refusal: () => Code.SUCCESS,
    get(name) {
      if (name === 'CFG_GpAxesInGroup') return members.reduce((bits, axis) => bits | (1 << axis.index), 0);
      return name === 'PAR_GpGroupID' ? id : settings.get(name);
    },
    // Read-only properties are refused before this is called.
    set: (name, value) => settings.set(name as GroupSetting, value),
  };
}
