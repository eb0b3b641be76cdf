import { FILE_AXES, pathColumns, segmentOf, valuesOf } from '../formats/path/columns';
import type { PathSegment } from './commands';

// A path travels as one array of numbers: copying and validating 10,000 objects would keep a stop waiting.

export const PACKED_WIDTH = pathColumns(FILE_AXES.max).length;

export function packPath(segments: readonly PathSegment[]): Float64Array {
  const packed = new Float64Array(segments.length * PACKED_WIDTH);
  for (const [row, segment] of segments.entries()) packed.set(valuesOf(segment, FILE_AXES.max), row * PACKED_WIDTH);
  return packed;
}

/** The rows from `from` up to, but without, `to`. */
export function unpackRows(packed: Float64Array, from: number, to: number): PathSegment[] {
  return Array.from({ length: to - from }, (_, offset) => {
    const at = (from + offset) * PACKED_WIDTH;
    return segmentOf(Array.from(packed.subarray(at, at + PACKED_WIDTH)));
  });
}

/** Tells whether two paths hold the same numbers, without both being at hand. */
export function fingerprintOf(packed: Float64Array): string {
  let hash = 0x811c9dc5;
  for (const word of new Uint32Array(packed.buffer, packed.byteOffset, packed.length * 2)) {
    hash = Math.imul(hash ^ word, 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return `${packed.length}:${hash >>> 0}`;
}
