import type { PropertyName } from '#app/card/properties';
import { hasFeature, type PropertyValues } from '#app/card/property-rules';
import type { axisSetupCommands } from '#app/contract/axis-setup';
import { readCardValues } from '../config/read';
import type { Context, Handlers } from '../context';
import { editSettings } from './edit';

export function axisSetupService({ api, cards }: Context): Handlers<typeof axisSetupCommands> {
  return {
    'setup.read': async (target) => {
      const axis = cards.axis(target);
      const physicalId = api.tryGet(axis.handle, 'CFG_AxPhyID');
      const { device, axes } = await readCardValues(api, cards.get(target.device), [axis]);
      const values: PropertyValues = { ...device, ...axes[axis.index], CFG_AxPhyID: physicalId };
      return Object.fromEntries(
        Object.entries(values).filter(
          ([name, value]) => value !== undefined && hasFeature(name as PropertyName, values),
        ),
      );
    },
    'setup.edit': ({ device, ...edit }, { signal }) => editSettings(api, cards.get(device), edit, signal),
  };
}
