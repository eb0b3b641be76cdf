import { copyFile, mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { Code } from '#app/card/error-codes';

const MAX_PATH = 259;

/**
 * The driver reads a path in the ANSI code page, and takes a file for binary if ".bin", in lower case, stands
 * anywhere in it. So only a short ASCII path in which that test agrees with the extension is safe.
 */
function isPlain(path: string): boolean {
  const driverSeesBinary = path.includes('.bin');
  const isBinary = extname(path).toLowerCase() === '.bin';
  return /^[ -~]+$/.test(path) && path.length <= MAX_PATH && driverSeesBinary === isBinary;
}

function plainName(path: string): string {
  const extension = extname(path).toLowerCase();
  const name = `file${extension}`;
  return extension.length <= 8 && isPlain(name) ? name : 'file';
}

/** The user's own temporary folder will not do if their name is not ASCII. */
async function makePlainFolder(): Promise<string> {
  const { ProgramData, PUBLIC } = process.env;
  const others = process.platform === 'win32' ? [ProgramData, PUBLIC] : ['/tmp', '/var/tmp'];
  for (const parent of [tmpdir(), ...others]) {
    if (!parent || !isPlain(join(parent, 'motion-utility-XXXXXX', 'file.longest'))) continue;
    const folder = await mkdtemp(join(parent, 'motion-utility-')).catch(() => undefined);
    if (folder) return folder;
  }
  throw new Error('No temporary folder has a plain path');
}

/** Gives `read` a path to the file, or to a copy of it, that the driver cannot misread. */
export async function withPlainPath(file: string, read: (path: string) => Promise<number>): Promise<number> {
  // The driver would look for a bare name in the Windows folder.
  const path = resolve(file);
  if (isPlain(path)) return read(path);

  let folder: string | undefined;
  try {
    if (!(await stat(path)).isFile()) return Code.OpenFileFailed;
    folder = await makePlainFolder();
    const copy = join(folder, plainName(path));
    await copyFile(path, copy);
    return await read(copy);
  } catch {
    return Code.OpenFileFailed;
  } finally {
    // A copy that cannot be removed does not undo the call.
    if (folder) await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
}
