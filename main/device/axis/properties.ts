import { AXIS_PROPERTIES, PROPERTIES, type AxisProperty } from '#app/card/properties';
import type { axisPropertyCommands } from '#app/contract/axis-properties';
import { Problem } from '#app/message';
import { editSettings } from '../axis-setup/edit';
import type { Context, Handlers } from '../context';

function propertyNamed(name: string): AxisProperty {
  if (!Object.hasOwn(AXIS_PROPERTIES, name)) throw new Problem('axis.noSuchProperty', { name });
  return name as AxisProperty;
}

function keyOf(name: string): string {
  const { key } = PROPERTIES[propertyNamed(name)];
  if (key === undefined) throw new Problem('axis.noSuchProperty', { name });
  return key;
}

/** For the few properties that stand beside a panel's own controls. */
export function propertyService({ api, cards }: Context): Handlers<typeof axisPropertyCommands> {
  return {
    'axis.readProperties': ({ names, ...target }) => {
      const { handle } = cards.axis(target);
      const values: Record<string, number> = {};
      for (const name of names) {
        const value = api.tryGet(handle, propertyNamed(name));
        if (value !== undefined) values[name] = value;
      }
      return values;
    },
    'axis.editProperties': async ({ values, ...target }, { signal }) => {
      const card = cards.get(target.device);
      const edited = card.axis(target.axis);
      const section = Object.fromEntries(Object.entries(values).map(([name, value]) => [keyOf(name), value]));
      const axes = card.axes.map((axis) => (axis === edited ? section : {}));
      await editSettings(api, card, { config: { device: {}, axes } }, signal);
    },
  };
}
