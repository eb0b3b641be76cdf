import { AXIS_PROPERTIES, DEVICE_PROPERTIES, PROPERTIES, type PropertyName } from '../card/properties';
import { placeholderOf, scalesWithPpu } from '../card/property-rules';
import { message, type Message } from '../message';

/** Raw driver values by .cfg key. A setting that no vendor's file holds goes by its property name, as `PAR_AxJerk` does. */
export type ConfigSection = Record<string, number>;

/** Any key may be absent, which leaves a card's value alone. */
export interface Config {
  device: ConfigSection;
  axes: ConfigSection[];
}

/** An axis's number, or null for the card itself. */
export type Place = number | null;

export type Scope = 'device' | 'axis';

/** Every real file ends each axis with these, but no driver header has a property for them. */
export const KEYS_WITHOUT_PROPERTY = ['PosLagEn', 'MaxPosLag'];

export const scopeOf = (place: Place): Scope => (place === null ? 'device' : 'axis');
export const keyOf = (name: PropertyName): string => PROPERTIES[name].key ?? name;

function settingsAmong(properties: object): ReadonlyMap<string, PropertyName> {
  const names = Object.keys(properties) as PropertyName[];
  const settings = names.filter((name) => PROPERTIES[name].default !== undefined);
  return new Map(settings.map((name) => [keyOf(name), name]));
}

/** The property behind each key, in the order of a .cfg file. */
export const SETTINGS: Readonly<Record<Scope, ReadonlyMap<string, PropertyName>>> = {
  device: settingsAmong(DEVICE_PROPERTIES),
  axis: settingsAmong(AXIS_PROPERTIES),
};

export function sectionsOf(config: Config): [Place, ConfigSection][] {
  return [[null, config.device], ...config.axes.entries()];
}

export const hasSettings = (section: ConfigSection): boolean => Object.keys(section).length > 0;

/** The numbers of the axes that the config says anything of. */
export function axesIn({ axes }: Config): number[] {
  return axes.flatMap((section, axis) => (hasSettings(section) ? [axis] : []));
}

/** The power-up value, as it reads at the section's PlsPerUnit. */
export function defaultIn(section: ConfigSection, name: PropertyName): number {
  const value = PROPERTIES[name].default ?? 0;
  return scalesWithPpu(name) ? value / (section.PlsPerUnit || 1) : value;
}

/** Equal but for the last digits, which multiplying and dividing by PlsPerUnit disturbs. */
export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
}

/**
 * Gives what was read from a card every key of a vendor's file: the vendor's driver takes a missing key as 0.
 * A setting that has no such key, as the S-curve has none, is added if it was changed.
 */
export function completeConfig(read: Config): Config {
  const complete = (scope: Scope, section: ConfigSection): ConfigSection => {
    const filled: ConfigSection = {};
    for (const [key, name] of SETTINGS[scope]) {
      const isAnalog = name.startsWith('CFG_Daq');
      if (key === name || (isAnalog && section[key] === undefined)) continue;
      filled[key] = section[key] ?? placeholderOf(name) ?? defaultIn(section, name);
    }
    if (scope === 'axis') for (const key of KEYS_WITHOUT_PROPERTY) filled[key] = 0;
    for (const [key, name] of SETTINGS[scope]) {
      const value = section[key];
      if (key === name && value !== undefined && value !== defaultIn(section, name)) filled[key] = value;
    }
    return filled;
  };
  return { device: complete('device', read.device), axes: read.axes.map((axis) => complete('axis', axis)) };
}

/** Names a setting in a message: "Axis 2, VelHigh". */
export function settingField(axis: Place, key: string): Message {
  return axis === null ? message('config.deviceField', { key }) : message('config.axisField', { axis, key });
}
