import { nearlyEqual } from '../config/config';
import { CATEGORIES, DEVICE_PROPERTIES, PROPERTIES, type Category, type PropertyName } from './properties';
import { allowedOptions, pulsesPerUnit, scalesWithPpu, type Choice, type PropertyValues } from './property-rules';

/** Switches whose IDs would put them after the settings that they govern. */
const LEADING: readonly PropertyName[] = ['CFG_AxCmpEnable', 'CFG_AxErcEnableMode', 'CFG_AxLatchEnable'];

const rank = (name: PropertyName) => (LEADING.includes(name) ? 0 : PROPERTIES[name].id);
const NAMES = (Object.keys(PROPERTIES) as PropertyName[]).toSorted((a, b) => rank(a) - rank(b));

/** Every property of Axis Setup, in the order shown. */
export const SETUP_PROPERTIES: readonly PropertyName[] = CATEGORIES.flatMap((category) =>
  NAMES.filter((name) => PROPERTIES[name].category === category),
);

export const isCardWide = (name: PropertyName): boolean => name in DEVICE_PROPERTIES;

export const inCategory = (names: readonly PropertyName[], category: Category): PropertyName[] =>
  names.filter((name) => PROPERTIES[name].category === category);

/** The power-up value, as it reads at the axis's scale. */
export function defaultOf(name: PropertyName, values: PropertyValues): number | undefined {
  const value = PROPERTIES[name].default;
  return value !== undefined && scalesWithPpu(name) ? value / pulsesPerUnit(values) : value;
}

export function differsFromDefault(name: PropertyName, values: PropertyValues): boolean {
  const [value, usual] = [values[name], defaultOf(name, values)];
  return value !== undefined && usual !== undefined && !nearlyEqual(value, usual);
}

/** An axis cannot be started by its own compare signal, nor by its own stopping. */
export function waitsForItself(name: PropertyName, value: number, axis: number): boolean {
  const choice = allowedOptions(name)?.find((option) => option.value === value)?.name;
  return name === 'CFG_AxSimStartSource' && (choice === `compare${axis}` || choice === `stop${axis}`);
}

export function choicesFor(name: PropertyName, values: PropertyValues, axis: number): Choice[] | undefined {
  return allowedOptions(name, values)?.filter(
    ({ value }) => value === values[name] || !waitsForItself(name, value, axis),
  );
}

/** Those of one axis's settings that make sense on another. */
export function copyableTo(target: number, names: readonly PropertyName[], values: PropertyValues): PropertyValues {
  return Object.fromEntries(
    names.flatMap((name) => {
      const value = values[name];
      const staysBehind = PROPERTIES[name].readOnly || isCardWide(name) || name === 'CFG_AxLatchBufAxisID';
      return value === undefined || staysBehind || waitsForItself(name, value, target) ? [] : [[name, value]];
    }),
  );
}
