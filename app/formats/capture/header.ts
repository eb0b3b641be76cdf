import { MAX_AXES } from '../../card/constants';
import type { ConfigSection } from '../../config/config';
import { Problem } from '../../message';
import { requireInRange, type NumberRange } from '../../numbers';
import type { RecordingInfo } from '../../scope/recording';
import { isAmong, MAX_CHANNELS, MAX_PERIOD_MS, MAX_SAMPLES, SIGNAL_KINDS, signalKey, UNITS } from '../../scope/signals';

export const COLUMN_TYPES = { u8: Uint8Array, i16: Int16Array, i32: Int32Array, f32: Float32Array, f64: Float64Array };
export type ColumnType = keyof typeof COLUMN_TYPES;

export const TIMING = 'host-polled, not card-timed';
/** Some thirty years. */
export const MAX_TIME_MS = 1e12;

export interface Header extends RecordingInfo {
  timing: typeof TIMING;
  triggerMs: number | null;
  samples: number;
  /** Of the times, then of each channel. */
  columns: ColumnType[];
}

const MAX_SETTINGS = 1000;

const invalid = (field: string) => new Problem('capture.field', { field });

function object(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw invalid(field);
  return value as Record<string, unknown>;
}

function list(value: unknown, field: string, min: number, max: number): unknown[] {
  if (!Array.isArray(value)) throw invalid(field);
  requireInRange(value.length, { min, max, integer: true }, `${field}.length`);
  return value;
}

function number(value: unknown, field: string, range?: NumberRange): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) throw invalid(field);
  return range ? requireInRange(value, range, field) : value;
}

function text(value: unknown, field: string): string {
  if (typeof value !== 'string' || value.length > 200) throw invalid(field);
  return value;
}

function oneOf<Item>(value: unknown, field: string, allowed: readonly Item[]): Item {
  if (!isAmong(allowed, value)) throw new Problem('capture.choice', { field, allowed: allowed.join(', ') });
  return value;
}

function settings(value: unknown, field: string): ConfigSection {
  const entries = Object.entries(object(value, field));
  list(entries, field, 0, MAX_SETTINGS);
  return Object.fromEntries(entries.map(([key, held]) => [text(key, field), number(held, `${field}.${key}`)]));
}

/** Checked by hand, because the page reads captures and does not load zod. Unknown fields are passed over. */
export function readHeader(json: unknown): Header {
  const header = object(json, 'header');
  const card = object(header.card, 'card');
  const config = object(header.config, 'config');
  const channels = list(header.channels, 'channels', 1, MAX_CHANNELS).map((item, place) => {
    const field = `channels[${place}]`;
    const { kind, index, unit, perUnit } = object(item, field);
    return {
      kind: oneOf(kind, `${field}.kind`, SIGNAL_KINDS),
      index: number(index, `${field}.index`, { min: 0, max: MAX_AXES - 1, integer: true }),
      unit: oneOf(unit, `${field}.unit`, UNITS),
      perUnit: number(perUnit, `${field}.perUnit`, { min: 0, aboveMin: true, max: 1e30 }),
    };
  });
  if (new Set(channels.map(signalKey)).size < channels.length) throw invalid('channels');
  const startedAt = text(header.startedAt, 'startedAt');
  if (!/^\d{4}-\d\d-\d\dT/.test(startedAt) || Number.isNaN(Date.parse(startedAt))) throw invalid('startedAt');
  return {
    timing: oneOf(header.timing, 'timing', [TIMING] as const),
    card: {
      name: text(card.name, 'card.name'),
      number: number(card.number, 'card.number', { min: 0, max: 0xffffffff, integer: true }),
      simulated: oneOf(card.simulated, 'card.simulated', [true, false]),
    },
    startedAt,
    periodMs: number(header.periodMs, 'periodMs', { min: 1, max: MAX_PERIOD_MS, integer: true }),
    triggerMs: header.triggerMs === null ? null : number(header.triggerMs, 'triggerMs', { min: 0, max: MAX_TIME_MS }),
    samples: number(header.samples, 'samples', { min: 1, max: MAX_SAMPLES, integer: true }),
    channels,
    columns: list(header.columns, 'columns', channels.length + 1, channels.length + 1).map((type, place) =>
      oneOf(type, `columns[${place}]`, Object.keys(COLUMN_TYPES) as ColumnType[]),
    ),
    config: {
      device: settings(config.device, 'config.device'),
      axes: list(config.axes, 'config.axes', 0, MAX_AXES).map((axis, at) => settings(axis, `config.axes[${at}]`)),
    },
  };
}
