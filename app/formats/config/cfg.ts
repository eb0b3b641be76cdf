import { MAX_AXES, MAX_U32 } from '../../card/constants';
import { PROPERTIES, type PropertyName } from '../../card/properties';
import {
  KEYS_WITHOUT_PROPERTY,
  scopeOf,
  sectionsOf,
  SETTINGS,
  type Config,
  type Place,
  type Scope,
} from '../../config/config';
import { message, Problem, type Message } from '../../message';
import { parseNumber, requireInRange } from '../../numbers';
import { decodeText, excerpt, someOf } from '../text';

export const MAX_CONFIG_BYTES = 1024 * 1024;

/** A line that is no number of the card's or of an axis's. It is kept for writing back. */
export interface ExtraEntry {
  section: string;
  key: string;
  text: string;
}

export interface ConfigFile {
  config: Config;
  extras: ExtraEntry[];
  warnings: Message[];
}

interface Entry {
  line: number;
  key: string;
  text: string;
}

interface Section {
  name: string;
  /** Undefined for a section of someone else's. */
  place: Place | undefined;
  entries: Entry[];
}

const COMMENT = /^([;；#']|\/\/)/;
const TRAILING_COMMENT = /([;；#]|\/\/).*/;
const HEADING = /^\[([^\]]*)\]/;
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;
/** Each axis of a file saved from a card starts with these, and has this one among its last. */
const FIRST_KEYS = ['PlsPerUnit', 'MaxAcc'];
const LAST_KEY = 'MaxPosLag';

const spellings = (keys: string[]) => new Map(keys.map((key) => [key.toLowerCase(), key]));
const KNOWN_KEYS: Record<Scope, ReadonlyMap<string, string>> = {
  device: spellings([...SETTINGS.device.keys()]),
  axis: spellings([...SETTINGS.axis.keys(), ...KEYS_WITHOUT_PROPERTY]),
};

const sectionName = (place: Place) => (place === null ? 'Device Config' : `AXIS ${place} Config`);

function placeNamed(name: string, line: number): Place | undefined {
  const compact = name.normalize('NFKC').replaceAll(/\s/g, '').toLowerCase();
  if (compact === 'deviceconfig') return null;
  const axis = /^axis(\d+)config$/.exec(compact)?.[1];
  if (axis === undefined) return undefined;
  const field = message('file.field', { line, name: 'AXIS' });
  return requireInRange(Number(axis), { min: 0, max: MAX_AXES - 1, integer: true }, field);
}

function splitSections(text: string): Section[] {
  let section: Section = { name: '', place: undefined, entries: [] };
  const sections = new Map([['', section]]);
  const lines = text.split('\n');
  for (const [index, raw] of lines.entries()) {
    const [line, content] = [index + 1, raw.trim()];
    if (content === '' || COMMENT.test(content)) continue;
    const heading = HEADING.exec(content)?.[1]?.trim();
    const equals = content.search(/[=＝]/);
    if (heading !== undefined) {
      const place = placeNamed(heading, line);
      const name = place === undefined ? heading : sectionName(place);
      section = sections.get(name) ?? { name, place, entries: [] };
      sections.set(name, section);
    } else if (equals > 0 && !content.startsWith('[')) {
      section.entries.push({ line, key: content.slice(0, equals).trim(), text: content.slice(equals + 1).trim() });
    } else if (section.place !== undefined) {
      throw new Problem(line === lines.length ? 'config.badLastLine' : 'config.badLine', {
        line,
        text: excerpt(content),
      });
    }
  }
  return [...sections.values()];
}

const bareValue = (text: string) =>
  text
    .replace(TRAILING_COMMENT, '')
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2');

function readValue({ line, text }: Entry, key: string, name: PropertyName | undefined): number {
  const field = message('file.field', { line, name: key });
  const value = parseNumber(bareValue(text), field);
  const type = name && PROPERTIES[name].type;
  if (type === 'U32') return requireInRange(value, { min: 0, max: MAX_U32, integer: true }, field);
  if (type !== 'I32') return value;
  // The vendor declares these two unsigned, so its files may hold a negative limit as a large number.
  const maybeUnsigned = name === 'CFG_AxCamDOLoLimit' || name === 'CFG_AxCamDOHiLimit';
  const max = maybeUnsigned ? MAX_U32 : 2 ** 31 - 1;
  return requireInRange(value, { min: -(2 ** 31), max, integer: true }, field) | 0;
}

function readSection({ name: section, entries }: Section, scope: Scope, extras: ExtraEntry[]): Record<string, number> {
  const found = new Map<string, { line: number; key: string; value: number }>();
  for (const entry of entries) {
    const id = entry.key.normalize('NFKC').toLowerCase();
    const known = KNOWN_KEYS[scope].get(id);
    if (!known && !(/^[a-z]\w{0,63}$/i.test(entry.key) && PLAIN_NUMBER.test(bareValue(entry.text)))) {
      extras.push({ section, key: entry.key, text: entry.text });
      continue;
    }
    const key = known ?? entry.key;
    const value = readValue(entry, key, SETTINGS[scope].get(key));
    const earlier = found.get(id);
    if (earlier && earlier.value !== value) {
      throw new Problem('config.keyTwice', { key, line: entry.line, earlier: earlier.line });
    }
    found.set(id, earlier ?? { line: entry.line, key, value });
  }
  return Object.fromEntries([...found.values()].map(({ key, value }) => [key, value]));
}

function warningsFor(config: Config, extras: readonly ExtraEntry[]): Message[] {
  const warnings: Message[] = [];
  // A setting that goes by its property name is saved only for the axes that changed it.
  const counts = config.axes.map((axis) => Object.keys(axis).filter((key) => SETTINGS.axis.get(key) !== key).length);
  const last = counts.pop() ?? 0;
  const usual = Math.max(0, ...counts);
  if (last < usual) warnings.push(message('config.cutShort', { axis: counts.length, keys: last, usual }));
  const gaps = config.axes.slice(0, -1).flatMap((keys, axis) => (Object.keys(keys).length === 0 ? [String(axis)] : []));
  if (gaps.length > 0) warnings.push(message('config.axisGaps', { axes: someOf(gaps) }));
  const unknown = sectionsOf(config).flatMap(([place, section]) =>
    Object.keys(section).filter((key) => !KNOWN_KEYS[scopeOf(place)].has(key.toLowerCase())),
  );
  const names = [...unknown, ...extras.map(({ section, key }) => `[${section}] ${key}`)];
  if (names.length > 0) warnings.push(message('config.unknownKeys', { keys: someOf(names) }));
  return warnings;
}

/** A saved file that ends part way through its usual keys, and with no line end, may have lost digits: 8000 reads as 80. */
function cutValue(text: string, sections: readonly Section[], config: Config): Message[] {
  const line = text.split('\n').length;
  const section = sections.find(({ entries }) => entries.at(-1)?.line === line);
  const last = section?.entries.at(-1);
  const keys = typeof section?.place === 'number' ? Object.keys(config.axes[section.place] ?? {}) : [];
  const startsAsUsual = FIRST_KEYS.every((key, at) => keys[at] === key);
  if (!last || !startsAsUsual || keys.includes(LAST_KEY)) return [];
  return [message('config.cutValue', { line, text: excerpt(`${last.key}=${last.text}`) })];
}

export function readCfg(bytes: Uint8Array): ConfigFile {
  const content = decodeText(bytes, MAX_CONFIG_BYTES);
  const sections = splitSections(content);
  if (!sections.some(({ place, entries }) => place !== undefined && entries.length > 0)) {
    throw new Problem('config.notAConfig');
  }
  const config: Config = { device: {}, axes: [] };
  const extras: ExtraEntry[] = [];
  for (const section of sections) {
    const { name, place, entries } = section;
    if (place === null) config.device = readSection(section, 'device', extras);
    else if (place !== undefined) config.axes[place] = readSection(section, 'axis', extras);
    else for (const { key, text } of entries) extras.push({ section: name, key, text });
  }
  config.axes = Array.from(config.axes, (axis) => axis ?? {});
  return { config, extras, warnings: [...cutValue(content, sections, config), ...warningsFor(config, extras)] };
}

/** Every digit, with no exponent, in any locale. */
function formatValue(value: number): string {
  const shortest = String(value);
  return shortest.includes('e')
    ? value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 17 })
    : shortest;
}

/** CRLF and no byte-order mark, which would hide the first section from the vendor's driver. */
export function writeCfg(config: Config, extras: readonly ExtraEntry[] = []): Uint8Array {
  const sections = new Map<string, string[]>([['', []]]);
  for (const [place, section] of sectionsOf(config)) {
    const lines = Object.entries(section).map(([key, value]) => `${key}=${formatValue(value)}`);
    sections.set(sectionName(place), lines);
  }
  for (const { section, key, text } of extras) {
    const lines = sections.get(section) ?? [];
    lines.push(`${key}=${text}`);
    sections.set(section, lines);
  }
  const lines = [...sections].flatMap(([name, body]) => (name && body.length > 0 ? [`[${name}]`, ...body] : body));
  return new TextEncoder().encode(lines.map((line) => `${line}\r\n`).join(''));
}
