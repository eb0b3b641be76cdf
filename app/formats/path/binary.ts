import { message, Problem, type Message } from '../../message';
import { requireInRange } from '../../numbers';
import { DELAY, END_PATH, MAX_SEGMENTS, MoveMode, PATH_COMMANDS, type PathSegment } from '../../path/commands';
import { cardAxesFor, columnUse, FILE_AXES, fitToAxes, pathColumns, segmentOf, valuesOf, withoutEnd } from './columns';

export interface PathFile {
  /** Without the closing EndPath. */
  readonly segments: PathSegment[];
  /** How many EndPoint columns each has. */
  readonly axes: number;
  /** What the file holds that was not taken over. */
  readonly notes: Message[];
}

const HEAD_BYTES = 8;
const NEWER_RECORD_BYTES = 128;
const NEWER_AXES = 8;
/** The newer layout has an acceleration and a deceleration between the speeds and the centre. */
const NEWER_EXTRA_BYTES = 16;

const recordBytes = (axes: number) => 48 + 8 * axes;
/** After the command and mode, which share the first 8 bytes, every column is a double. */
const columnOffset = (column: number) => 8 * (column - 1);
const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** The number of rows that a file claims to hold. */
export function recordCount(bytes: Uint8Array): number {
  return bytes.length < HEAD_BYTES ? 0 : viewOf(bytes).getUint32(0, true);
}

/** One record as the driver of a card with `axes` axes reads it: unchecked, and all zero if the file ends sooner. */
export function readRecord(bytes: Uint8Array, index: number, axes: number): PathSegment {
  const at = HEAD_BYTES + index * recordBytes(axes);
  const whole = at + recordBytes(axes) <= bytes.length;
  const record = viewOf(whole ? bytes.subarray(at) : new Uint8Array(recordBytes(axes)));
  const values = [record.getUint8(0), record.getUint8(1)];
  for (let offset = 8; offset < recordBytes(axes); offset += 8) values.push(record.getFloat64(offset, true));
  return segmentOf(values);
}

function readNewerRecord(bytes: Uint8Array, index: number): PathSegment {
  const record = bytes.subarray(HEAD_BYTES + index * NEWER_RECORD_BYTES);
  const [cmd = 0, view] = [record[0], viewOf(record)];
  // Its mode's width is unknown, and there 0 means no blending.
  const values = [cmd, record.subarray(1, 8).some(Boolean) ? MoveMode.Blending : MoveMode.NoBlending];
  for (let column = 2; column < 7 + NEWER_AXES; column++) {
    const offset = columnOffset(column) + (column < 4 ? 0 : NEWER_EXTRA_BYTES);
    values.push(columnUse(cmd, column) === 'unused' ? 0 : view.getFloat64(offset, true));
  }
  return segmentOf(values);
}

/** Refuses a row that no file can stand for. Columns that its command ignores may hold anything. */
export function soundRow(segment: PathSegment, index: number, columns: readonly string[]): PathSegment {
  const field = (column: number) => message('pathFile.rowField', { row: index + 1, name: columns[column] ?? '' });
  if (segment.cmd === END_PATH) return segment;
  requireInRange(segment.cmd, { min: 1, max: DELAY, integer: true }, field(0));
  requireInRange(segment.mode, { min: 0, max: 1, integer: true }, field(1));
  const values = valuesOf(segment, segment.end.length).map((value, column) => {
    if (Number.isFinite(value)) return value + 0;
    if (columnUse(segment.cmd, column) === 'unused') return 0;
    throw new Problem('pathFile.notFinite', { field: field(column) });
  });
  return segmentOf(values);
}

export function readPathBinary(bytes: Uint8Array): PathFile {
  const count = recordCount(bytes);
  const size = (bytes.length - HEAD_BYTES) / (count + 1);
  const newer = size === NEWER_RECORD_BYTES;
  const stored = newer ? NEWER_AXES : (size - recordBytes(0)) / 8;
  if (!Number.isInteger(stored) || stored < FILE_AXES.min || stored > FILE_AXES.max) {
    throw new Problem('pathFile.badSize', { size: bytes.length, count });
  }
  if (count > MAX_SEGMENTS) throw new Problem('pathFile.tooLong', { rows: count, limit: MAX_SEGMENTS });
  const read = (index: number) => (newer ? readNewerRecord(bytes, index) : readRecord(bytes, index, stored));
  if (read(count).cmd !== END_PATH) throw new Problem('pathFile.noEnd');
  const columns = pathColumns(stored);
  const records = Array.from({ length: count }, (_, index) => soundRow(read(index), index, columns));
  const rows = withoutEnd(records, (index) => new Problem('pathFile.earlyEndRow', { row: index + 1 }));
  const axes = newer ? cardAxesFor(Math.max(...rows.map(({ cmd }) => PATH_COMMANDS[cmd]?.axes ?? 0))) : stored;
  return { segments: fitToAxes(rows, axes), axes, notes: newer ? [message('pathFile.newerLayout')] : [] };
}

export function writePathBinary(segments: readonly PathSegment[], axes: number): Uint8Array {
  const bytes = new Uint8Array(HEAD_BYTES + (segments.length + 1) * recordBytes(axes));
  const view = viewOf(bytes);
  view.setUint32(0, segments.length, true);
  for (const [index, segment] of segments.entries()) {
    const at = HEAD_BYTES + index * recordBytes(axes);
    for (const [column, value] of valuesOf(segment, axes).entries()) {
      if (column < 2) view.setUint8(at + column, value);
      else view.setFloat64(at + columnOffset(column), value, true);
    }
  }
  return bytes;
}
