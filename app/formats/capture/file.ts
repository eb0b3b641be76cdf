import { Problem } from '../../message';
import { Recording } from '../../scope/recording';
import { requireSize } from '../text';
import { COLUMN_TYPES, MAX_TIME_MS, readHeader, TIMING, type ColumnType, type Header } from './header';

export const CAPTURE_EXTENSION = 'mucap';
/** The largest recording, 17 columns of a million doubles, takes 136 MB. */
export const MAX_CAPTURE_BYTES = 140_000_000;

const VERSION = 1;
const MAX_HEADER_BYTES = 1_000_000;
/** The line ends show a file that was mangled as text. */
const MAGIC = new TextEncoder().encode('MUCAPTURE\r\n\n');
const AT = { version: 12, checksum: 16, headerLength: 20, header: 24 };

/** Each part starts on a multiple of 8 bytes, so a column is read where it lies. */
const padded = (length: number): number => 8 * Math.ceil(length / 8);
const columnBytes = (type: ColumnType, samples: number) => padded(samples * COLUMN_TYPES[type].BYTES_PER_ELEMENT);
const fileSize = ({ columns, samples }: Header, headerLength: number): number =>
  columns.reduce((size, type) => size + columnBytes(type, samples), AT.header + padded(headerLength));

function columnsIn(buffer: ArrayBuffer, { columns, samples }: Header, headerLength: number) {
  let offset = AT.header + padded(headerLength);
  return columns.map((type) => {
    const column = new COLUMN_TYPES[type](buffer, offset, samples);
    offset += columnBytes(type, samples);
    return column;
  });
}

/** FNV-1a over 32-bit words, of everything after the checksum itself. */
function checksum(buffer: ArrayBuffer): number {
  const words = new Int32Array(buffer, AT.headerLength);
  let hash = 0x811c9dc5 | 0;
  for (let word = 0; word < words.length; word++) hash = Math.imul(hash ^ (words[word] ?? 0), 0x01000193);
  return hash >>> 0;
}

/** The smallest type that holds every value exactly. */
function narrowest(column: Float64Array): ColumnType {
  let [isByte, isShort, isInt, isFloat] = [true, true, true, true];
  for (let sample = 0; sample < column.length && (isInt || isFloat); sample++) {
    const value = column[sample] ?? 0;
    isByte &&= (value & 0xff) === value;
    isShort &&= (value << 16) >> 16 === value;
    isInt &&= (value | 0) === value;
    isFloat &&= Math.fround(value) === value;
  }
  if (isInt) return isByte ? 'u8' : isShort ? 'i16' : 'i32';
  return isFloat ? 'f32' : 'f64';
}

export function writeCapture(recording: Recording): Uint8Array {
  const columns = recording.toColumns();
  const header: Header = {
    timing: TIMING,
    triggerMs: recording.triggerMs ?? null,
    samples: recording.length,
    columns: columns.map(narrowest),
    ...recording.info,
  };
  const json = new TextEncoder().encode(JSON.stringify(header));
  const bytes = new Uint8Array(fileSize(header, json.length));
  const view = new DataView(bytes.buffer);
  bytes.set(MAGIC);
  view.setUint32(AT.version, VERSION, true);
  view.setUint32(AT.headerLength, json.length, true);
  bytes.set(json, AT.header);
  for (const [place, stored] of columnsIn(bytes.buffer, header, json.length).entries())
    stored.set(columns[place] ?? []);
  view.setUint32(AT.checksum, checksum(bytes.buffer), true);
  return bytes;
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new Problem('capture.damaged');
  }
}

function requireSound(times: ArrayLike<number>, channels: readonly ArrayLike<number>[]): void {
  for (let sample = 0; sample < times.length; sample++) {
    const ms = times[sample] ?? NaN;
    const rises = sample === 0 ? ms >= 0 : ms > (times[sample - 1] ?? NaN);
    if (!rises || ms > MAX_TIME_MS) throw new Problem('capture.time', { sample: sample + 1 });
  }
  for (const [channel, values] of channels.entries()) {
    if (!(values instanceof Float32Array || values instanceof Float64Array)) continue;
    const sample = values.findIndex((value) => !Number.isFinite(value));
    if (sample >= 0) throw new Problem('capture.value', { sample: sample + 1, channel: channel + 1 });
  }
}

export function readCapture(bytes: Uint8Array): Recording {
  requireSize(bytes, MAX_CAPTURE_BYTES);
  if (!MAGIC.every((byte, at) => bytes[at] === byte)) throw new Problem('capture.notOne');
  if (bytes.length < AT.header) throw new Problem('capture.damaged');
  const { buffer } = new Uint8Array(bytes);
  const view = new DataView(buffer);
  const version = view.getUint32(AT.version, true);
  if (version !== VERSION) throw new Problem('capture.version', { version, known: VERSION });
  const headerLength = view.getUint32(AT.headerLength, true);
  if (headerLength > MAX_HEADER_BYTES) throw new Problem('capture.damaged');

  const header = readHeader(parseJson(bytes.subarray(AT.header, AT.header + headerLength)));
  const expected = fileSize(header, headerLength);
  if (bytes.length !== expected) throw new Problem('capture.size', { size: bytes.length, expected });
  if (checksum(buffer) !== view.getUint32(AT.checksum, true)) throw new Problem('capture.damaged');
  const [times = [], ...values] = columnsIn(buffer, header, headerLength);
  requireSound(times, values);

  const { card, startedAt, periodMs, channels, config, triggerMs } = header;
  const recording = Recording.from({ card, startedAt, periodMs, channels, config }, times, values);
  recording.triggerMs = triggerMs ?? undefined;
  return recording;
}
