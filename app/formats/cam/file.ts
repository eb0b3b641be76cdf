import { Problem, type Message } from '../../message';
import { decodeText, extensionOf } from '../text';
import { readCamBin, writeCamBin } from './bin';
import { camWarnings, requireCam, type CamTable } from './cam-table';
import { readCamCsv, writeCamCsv } from './csv';

export const MAX_CAM_BYTES = 256 * 1024;

export type CamFormat = 'csv' | 'bin';

/** By extension, in any letter case. */
export function camFormatOf(fileName: string): CamFormat {
  const extension = extensionOf(fileName);
  if (['csv', 'tsv', 'txt'].includes(extension)) return 'csv';
  if (extension === 'bin') return 'bin';
  throw new Problem('file.extension', { file: fileName, extensions: '.csv, .tsv, .txt, .bin' });
}

export function readCamFile(fileName: string, bytes: Uint8Array): { table: CamTable; warnings: Message[] } {
  const table =
    camFormatOf(fileName) === 'csv' ? readCamCsv(decodeText(bytes, MAX_CAM_BYTES)) : requireCam(readCamBin(bytes));
  return { table, warnings: camWarnings(table) };
}

export function writeCamFile(format: CamFormat, table: CamTable): Uint8Array {
  return format === 'csv' ? writeCamCsv(requireCam(table)) : writeCamBin(requireCam(table));
}
