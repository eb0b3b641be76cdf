import { readFile, stat } from 'node:fs/promises';
import { Problem } from '#app/message';
import { causeOf } from './failure';

/** Reads a whole file, refusing a larger one unread. A Problem calls the file `shownName`. */
export async function readFileLimited(path: string, maxBytes: number, shownName = path): Promise<Uint8Array> {
  try {
    const entry = await stat(path);
    // A pipe or a device has no size, and may never end.
    if (!entry.isFile()) throw new Problem('disk.notAFile');
    if (entry.size > maxBytes) throw new Problem('disk.tooLarge', { size: entry.size, limit: maxBytes });
    // A copy: a Buffer's `slice` does not behave as a Uint8Array's, and its memory may hold other data.
    return new Uint8Array(await readFile(path));
  } catch (error) {
    throw new Problem('disk.cannotRead', { file: shownName, cause: causeOf(error) });
  }
}
