import { Problem, throwIfFault } from '../../message';
import { MAX_CAM_POINTS, pointCountFault, type CamTable } from './cam-table';

const HEAD_BYTES = 8;
const POINT_BYTES = 32;

const sizeFor = (points: number) => HEAD_BYTES + points * POINT_BYTES;

/** Checks the layout only; `camFault` judges the values. The file may be padded to the largest table's size. */
export function readCamBin(bytes: Uint8Array): CamTable {
  const size = bytes.length;
  if (size < HEAD_BYTES) throw new Problem('camFile.noHead', { size });
  const view = new DataView(bytes.buffer, bytes.byteOffset, size);
  const count = view.getUint32(0, true);
  throwIfFault(pointCountFault(count));
  if (size !== sizeFor(count) && size !== sizeFor(MAX_CAM_POINTS)) {
    throw new Problem('camFile.size', { size, count, expected: sizeFor(count) });
  }
  const points = Array.from({ length: count }, (_, index) => {
    const column = (at: number) => view.getFloat64(sizeFor(index) + 8 * at, true);
    return { x: column(0), y: column(1), range: column(2), slope: column(3) };
  });
  return { moduleRange: view.getUint32(4, true), points };
}

export function writeCamBin({ moduleRange, points }: CamTable): Uint8Array {
  const view = new DataView(new ArrayBuffer(sizeFor(points.length)));
  view.setUint32(0, points.length, true);
  view.setUint32(4, moduleRange, true);
  const values = points.flatMap(({ x, y, range, slope }) => [x, y, range, slope]);
  for (const [at, value] of values.entries()) view.setFloat64(HEAD_BYTES + 8 * at, value, true);
  return new Uint8Array(view.buffer);
}
