import { MAX_AXES } from '../../card/constants';
import { PROPERTIES, type PropertyName } from '../../card/properties';
import { allowedOptions, isPlaceholder } from '../../card/property-rules';
import {
  defaultIn,
  hasSettings,
  nearlyEqual,
  scopeOf,
  sectionsOf,
  SETTINGS,
  type Config,
  type ConfigSection,
  type Place,
  type Scope,
} from '../../config/config';
import { Problem } from '../../message';

export const BIN_LAYOUTS = ['2012', '2014'] as const;
export type BinLayout = (typeof BIN_LAYOUTS)[number];

export interface Setting {
  axis: Place;
  key: string;
  value: number;
}

interface Field {
  key: string;
  name: PropertyName;
  offset: number;
}

const SHAPES = {
  // One record for each of the card's axes, and every card has an even number.
  2012: { head: 8, record: 280, maxAxes: MAX_AXES, records: (axes: number) => Math.max(2, axes + (axes % 2)) },
  2014: { head: 16, record: 440, maxAxes: 8, records: () => 8 },
} as const;

function fieldsOf(layout: BinLayout, scope: Scope): Field[] {
  return [...SETTINGS[scope]].flatMap(([key, name]) => {
    const offset = PROPERTIES[name][`bin${layout}`];
    return offset === undefined ? [] : [{ key, name, offset }];
  });
}

function startOf(layout: BinLayout, place: Place): number {
  return place === null ? 0 : SHAPES[layout].head + place * SHAPES[layout].record;
}

const recordsIn = (layout: BinLayout, size: number) => (size - SHAPES[layout].head) / SHAPES[layout].record;

/** The file has no header: only its size tells the layouts apart. */
function binLayoutOf(size: number): BinLayout | undefined {
  return BIN_LAYOUTS.find((layout) => {
    const count = recordsIn(layout, size);
    return Number.isInteger(count) && count <= SHAPES[layout].maxAxes && count === SHAPES[layout].records(count);
  });
}

function readSection(view: DataView, layout: BinLayout, place: Place): ConfigSection {
  const section: ConfigSection = {};
  for (const { key, name, offset } of fieldsOf(layout, scopeOf(place))) {
    const { type } = PROPERTIES[name];
    const read = type === 'F64' ? 'getFloat64' : type === 'I32' ? 'getInt32' : 'getUint32';
    section[key] = view[read](startOf(layout, place) + offset, true);
  }
  return section;
}

/** The setting that gives away other data of the right size. One odd choice does not: drivers' lists differ. */
function implausibleKey(axis: ConfigSection): string | undefined {
  const values = Object.entries(axis);
  const impossible = values.find(([key, value]) => !Number.isFinite(value) || (key === 'PlsPerUnit' && value === 0));
  const odd = values.filter(([key, value]) => {
    const name = SETTINGS.axis.get(key);
    const choices = name && allowedOptions(name);
    return choices && !isPlaceholder(name, value) && !choices.some((choice) => choice.value === value);
  });
  return (impossible ?? (odd.length > 8 ? odd[0] : undefined))?.[0];
}

/** A record of zeros is an axis that the card does not have. */
export function readConfigBin(bytes: Uint8Array): Config {
  const layout = binLayoutOf(bytes.length);
  if (!layout) throw new Problem('config.binSize', { size: bytes.length });
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const axes = Array.from({ length: recordsIn(layout, bytes.length) }, (_, axis) => {
    const section = readSection(view, layout, axis);
    if (Object.values(section).every((value) => value === 0)) return {};
    const key = implausibleKey(section);
    if (key) throw new Problem('config.binForeign', { axis, key, value: String(section[key]) });
    return section;
  });
  axes.length = axes.findLastIndex(hasSettings) + 1;
  if (axes.length === 0) throw new Problem('config.binNoAxes');
  return { device: readSection(view, layout, null), axes };
}

const isAbsentAxis = (place: Place, section: ConfigSection) => place !== null && !hasSettings(section);

/** A field that the config lacks gets its power-up value. */
export function writeConfigBin(config: Config, layout: BinLayout): Uint8Array {
  const { maxAxes, records } = SHAPES[layout];
  const axes = config.axes.length;
  if (axes > maxAxes) throw new Problem('config.binTooManyAxes', { layout, axes, limit: maxAxes });
  const bytes = new Uint8Array(startOf(layout, records(axes)));
  const view = new DataView(bytes.buffer);
  for (const [place, section] of sectionsOf(config)) {
    if (isAbsentAxis(place, section)) continue;
    for (const { key, name, offset } of fieldsOf(layout, scopeOf(place))) {
      const write = PROPERTIES[name].type === 'F64' ? 'setFloat64' : 'setUint32';
      view[write](startOf(layout, place) + offset, section[key] ?? defaultIn(section, name), true);
    }
  }
  // Refuses to make a file that could not be opened again.
  readConfigBin(bytes);
  return bytes;
}

/** The settings that differ from their power-up values and have no field in the layout. */
export function lostInBin(config: Config, layout: BinLayout): Setting[] {
  return sectionsOf(config).flatMap(([axis, section]) =>
    Object.entries(section).flatMap(([key, value]) => {
      const name = SETTINGS[scopeOf(axis)].get(key);
      if (name && (PROPERTIES[name][`bin${layout}`] !== undefined || isPlaceholder(name, value))) return [];
      return nearlyEqual(value, name ? defaultIn(section, name) : 0) ? [] : [{ axis, key, value }];
    }),
  );
}

/** The layout's keys that the config lacks somewhere, leaving out those that the vendor's own .cfg files lack. */
export function missingKeys(config: Config, layout: BinLayout): string[] {
  const missing = sectionsOf(config)
    .filter(([place, section]) => !isAbsentAxis(place, section))
    .flatMap(([place, section]) => fieldsOf(layout, scopeOf(place)).filter(({ key }) => section[key] === undefined))
    .filter(({ name }) => name !== 'PAR_AxHomeExMode' && !name.startsWith('CFG_Daq'));
  return [...new Set(missing.map(({ key }) => key))];
}
