import { PROPERTIES, type PropertyName } from '../card/properties';
import {
  allowedRange,
  CEILING,
  isPlaceholder,
  propertyFault,
  pulsesPerUnit,
  scalesWithPpu,
  type PropertyValues,
} from '../card/property-rules';
import { message, type Message } from '../message';
import {
  axesIn,
  keyOf,
  nearlyEqual,
  scopeOf,
  settingField,
  SETTINGS,
  type Config,
  type ConfigSection,
  type Place,
} from './config';
import { risksOf, type Difference } from './diff';

/** Every setting and FT_ value that a card gave when asked. What it lacks is absent. */
export interface CardValues {
  device: PropertyValues;
  axes: PropertyValues[];
}

/** For each of the card's axes, the config's axis that it takes, or null to leave it alone. */
export type AxisMap = (number | null)[];

type SkipReason = 'placeholder' | 'unsupported' | 'readOnly' | 'unknown';

interface Skipped {
  axis: Place;
  key: string;
  value: number;
  reason: SkipReason;
}

export interface Change extends Difference {
  from: number;
  to: number;
  /** The config does not hold it: it stays the same in pulses, and only reads differently at the new PlsPerUnit. */
  rescaled: boolean;
}

/** What loading a config would do. Axis numbers are the card's, but for `extraAxes`. */
export interface ConfigPlan {
  axisMap: AxisMap;
  changes: Change[];
  skipped: Skipped[];
  /** The config's axes that no axis of the card takes. */
  extraAxes: number[];
  /** The card's axes that take nothing. */
  missingAxes: number[];
  /** Everything that would be refused. While there is any, nothing is written. */
  faults: Message[];
}

/** The values that an axis, or the card itself, is to end with. */
export interface Target {
  axis: Place;
  values: PropertyValues;
}

type Values = Partial<Record<PropertyName, number>>;

/** Enabling general outputs switches these off, so they are held to their values even where a config lacks them. */
const RESET_BY_GENERAL_OUTPUTS: PropertyName[] = ['CFG_AxCmpEnable', 'CFG_AxCamDOEnable', 'CFG_AxErcEnableMode'];

const entriesOf = (values: PropertyValues) => Object.entries(values) as [PropertyName, number][];

export function writableOf(values: PropertyValues): PropertyValues {
  return Object.fromEntries(entriesOf(values).filter(([name]) => !PROPERTIES[name].readOnly));
}

export function configOf({ device, axes }: CardValues): Config {
  const section = (values: PropertyValues) =>
    Object.fromEntries(
      entriesOf(values).flatMap(([name, value]) => (name.startsWith('FT_') ? [] : [[keyOf(name), value]])),
    );
  return { device: section(device), axes: axes.map(section) };
}

function skipReason(name: PropertyName, value: number, current: PropertyValues): SkipReason | undefined {
  if (isPlaceholder(name, value)) return 'placeholder';
  if (current[name] === undefined) return 'unsupported';
  return PROPERTIES[name].readOnly ? 'readOnly' : undefined;
}

function sortOut(axis: Place, section: ConfigSection, current: PropertyValues) {
  const wanted: Values = {};
  const skipped: Skipped[] = [];
  for (const [key, value] of Object.entries(section)) {
    const name = SETTINGS[scopeOf(axis)].get(key);
    const reason = name ? skipReason(name, value, current) : 'unknown';
    if (reason) skipped.push({ axis, key, value, reason });
    else if (name) wanted[name] = value;
  }
  return { wanted, skipped };
}

/** The card's values as they will read once it has the wanted scale. */
function rescale(current: PropertyValues, wanted: PropertyValues): PropertyValues {
  const [from, to] = [pulsesPerUnit(current), pulsesPerUnit({ ...current, ...wanted })];
  if (from === to || !(to > 0 && Number.isFinite(to))) return current;
  return Object.fromEntries(
    entriesOf(current).map(([name, value]) => [name, scalesWithPpu(name) ? (value * from) / to : value]),
  );
}

function softLimitFault(axis: Place, merged: PropertyValues): Message | undefined {
  const { CFG_AxSwMelValue: minus = -Infinity, CFG_AxSwPelValue: plus = Infinity } = merged;
  if (merged.CFG_AxSwMelEnable !== 1 || merged.CFG_AxSwPelEnable !== 1 || minus < plus) return undefined;
  return message('config.softLimitsCrossed', { field: settingField(axis, 'SwMelValue'), minus, plus });
}

/** Judges what changes, and what a change leaves above its ceiling. What the card holds already is no fault of the config. */
function faultsOf(axis: Place, unchanged: PropertyValues, merged: PropertyValues): Message[] {
  const changes = (name: PropertyName | undefined) =>
    name !== undefined && !nearlyEqual(merged[name] ?? 0, unchanged[name] ?? 0);
  const judge = (name: PropertyName, value: number) => {
    const { max } = allowedRange(name, merged);
    return propertyFault(name, nearlyEqual(value, max) ? max : value, merged, settingField(axis, keyOf(name)));
  };
  const judged = entriesOf(merged).filter(([name]) => changes(name) || changes(CEILING[name]));
  const scaleFaults = judged.flatMap(([name, value]) => (name.includes('PPU') && judge(name, value)) || []);
  // Every other range rests on the scale.
  if (scaleFaults.length > 0) return scaleFaults;
  const softLimits = judged.some(([name]) => name.startsWith('CFG_AxSw')) ? softLimitFault(axis, merged) : undefined;
  return [...judged.map(([name, value]) => judge(name, value)), softLimits].filter((fault) => fault !== undefined);
}

function planSection(axis: Place, section: ConfigSection, current: PropertyValues) {
  const { wanted, skipped } = sortOut(axis, section, current);
  const unchanged = rescale(current, wanted);
  const merged = { ...unchanged, ...wanted };
  const changes = entriesOf(merged).flatMap(([name, to]): Change[] => {
    const [key, from, rescaled] = [keyOf(name), current[name] ?? to, wanted[name] === undefined];
    return nearlyEqual(from, to) ? [] : [{ axis, key, from, to, rescaled, risks: rescaled ? [] : risksOf(key) }];
  });
  const held = entriesOf(current).filter(([name]) => RESET_BY_GENERAL_OUTPUTS.includes(name));
  const target: Target = { axis, values: { ...Object.fromEntries(held), ...wanted } };
  return { changes, skipped, faults: faultsOf(axis, unchanged, merged), target };
}

function mapFaults(axisMap: AxisMap, cardAxes: number, configAxes: readonly number[]): Message[] {
  const faults = axisMap.flatMap((source) =>
    source === null || configAxes.includes(source) ? [] : [message('config.noSuchSource', { axis: source })],
  );
  const last = axisMap.findLastIndex((source) => source !== null);
  return last < cardAxes ? faults : [...faults, message('config.noSuchTarget', { axis: last, last: cardAxes - 1 })];
}

/** With no map, each axis takes the config's axis of the same number. */
export function planConfig(card: CardValues, config: Config, map?: AxisMap): { plan: ConfigPlan; targets: Target[] } {
  const configAxes = axesIn(config);
  const axisMap = card.axes.map((_, axis) => (map ? (map[axis] ?? null) : configAxes.includes(axis) ? axis : null));
  const sections = [
    planSection(null, config.device, card.device),
    ...axisMap.flatMap((source, axis) =>
      source === null ? [] : [planSection(axis, config.axes[source] ?? {}, card.axes[axis] ?? {})],
    ),
  ];
  const plan = {
    axisMap,
    changes: sections.flatMap(({ changes }) => changes),
    skipped: sections.flatMap(({ skipped }) => skipped),
    extraAxes: configAxes.filter((axis) => !axisMap.includes(axis)),
    missingAxes: axisMap.flatMap((source, axis) => (source === null ? [axis] : [])),
    faults: [...mapFaults(map ?? [], card.axes.length, configAxes), ...sections.flatMap(({ faults }) => faults)],
  };
  return { plan, targets: sections.filter(({ changes }) => changes.length > 0).map(({ target }) => target) };
}
