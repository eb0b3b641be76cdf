import { message, Problem } from '../../message';
import { requireInRange } from '../../numbers';
import { MAX_SEGMENTS, type PathSegment } from '../../path/commands';
import { decodeText, extensionOf, requireSize } from '../text';
import { readPathBinary, soundRow, writePathBinary, type PathFile } from './binary';
import { FILE_AXES, fitToAxes, pathColumns, withoutEnd } from './columns';
import { readPathText, writePathCsv } from './csv';

export type { PathFile };

/** Room for the longest path as UTF-16 text with every digit. */
export const MAX_PATH_BYTES = 8 * 1024 * 1024;

/** By the name's extension. Spreadsheets save tab-separated text as .txt or .tsv, so those are read too. */
export function readPathFile(name: string, bytes: Uint8Array): PathFile {
  const extension = extensionOf(name);
  if (['csv', 'txt', 'tsv'].includes(extension)) return readPathText(decodeText(bytes, MAX_PATH_BYTES));
  if (extension !== 'bin') throw new Problem('pathFile.extension', { name });
  requireSize(bytes, MAX_PATH_BYTES);
  return readPathBinary(bytes);
}

/** `axes` is the card's count, not the group's. It refuses whatever could not be read back. */
export function writePathFile(name: string, segments: readonly PathSegment[], axes: number): Uint8Array {
  const extension = extensionOf(name);
  if (extension !== 'bin' && extension !== 'csv') throw new Problem('pathFile.extension', { name });
  requireInRange(axes, FILE_AXES, message('pathField.axes'));
  const rows = withoutEnd(segments, (index) => new Problem('pathFile.earlyEndRow', { row: index + 1 }));
  if (rows.length > MAX_SEGMENTS) throw new Problem('pathFile.tooLong', { rows: rows.length, limit: MAX_SEGMENTS });
  const columns = pathColumns(axes);
  const sound = fitToAxes(rows, axes).map((segment, index) => soundRow(segment, index, columns));
  return extension === 'bin' ? writePathBinary(sound, axes) : writePathCsv(sound, axes);
}
