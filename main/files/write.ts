import { access, constants, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeFile } from 'atomically';
import { errorCode, Problem } from '#app/message';
import { causeOf } from './failure';

/** Long enough to outlast a virus scanner that holds the file. */
const RETRY_MS = 1500;

interface WriteOptions {
  /** For files of our own. A folder that a user mistyped is refused instead. */
  createFolder?: boolean;
  /** What a Problem calls the file. */
  shownName?: string;
}

/** Leaves either the whole new file or the old one, whatever happens. */
export async function writeFileAtomic(
  path: string,
  content: Uint8Array | string,
  { createFolder = false, shownName = path }: WriteOptions = {},
): Promise<void> {
  try {
    if (!createFolder) await access(dirname(path));
    await requireReplaceable(path);
    await writeFile(path, content, { timeout: RETRY_MS });
  } catch (error) {
    throw new Problem('disk.cannotWrite', { file: shownName, cause: causeOf(error) });
  }
}

/** Renaming over a file would also replace a device, or a file that its owner made read-only. */
async function requireReplaceable(path: string): Promise<void> {
  try {
    if (!(await stat(path)).isFile()) throw new Problem('disk.notAFile');
    await access(path, constants.W_OK);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}
