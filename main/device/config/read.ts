import { DriverError } from '#app/card/driver-error';
import { Code } from '#app/card/error-codes';
import { AXIS_PROPERTIES, DEVICE_PROPERTIES, type PropertyName } from '#app/card/properties';
import { isPlaceholder, type PropertyValues } from '#app/card/property-rules';
import { SETTINGS } from '#app/config/config';
import type { CardValues } from '#app/config/plan';
import type { Handle } from '#bridge/driver';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import { yieldToStops } from '../clock';

/** The ways of saying "no such property". Any other failure must not pass for one, or a file would lose a setting. */
const LACKS_PROPERTY: readonly number[] = [
  Code.PropertyIDNotSupport,
  Code.Dsp_PropertyIDNotSupport,
  Code.Dsp_PropertyIDWriteOnly,
  Code.DataSizeNotCorrect,
  Code.FunctionNotSupport,
  Code.InvalidInputParam,
];

const featuresAmong = (properties: object) =>
  (Object.keys(properties) as PropertyName[]).filter((name) => name.startsWith('FT_'));
const DEVICE_NAMES = [...SETTINGS.device.values(), ...featuresAmong(DEVICE_PROPERTIES)];
const AXIS_NAMES = [...SETTINGS.axis.values(), ...featuresAmong(AXIS_PROPERTIES)];

function readValues(api: Api, handle: Handle, names: readonly PropertyName[]): PropertyValues {
  const values: Partial<Record<PropertyName, number>> = {};
  for (const name of names) {
    try {
      const value = api.get(handle, name);
      if (!isPlaceholder(name, value)) values[name] = value;
    } catch (error) {
      if (!(error instanceof DriverError && LACKS_PROPERTY.includes(error.code))) throw error;
    }
  }
  return values;
}

/** Axes left out of `only` have no values. */
export async function readCardValues(api: Api, card: Card, only: readonly Axis[] = card.axes): Promise<CardValues> {
  const axes: PropertyValues[] = [];
  for (const axis of card.axes) {
    axes.push(only.includes(axis) ? readValues(api, axis.handle, AXIS_NAMES) : {});
    await yieldToStops();
  }
  return { device: readValues(api, card.handle, DEVICE_NAMES), axes };
}
