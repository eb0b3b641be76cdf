import { closeSync, lstatSync, openSync, readSync } from 'node:fs';
import { posix, resolve, win32 } from 'node:path';
import { errorCode, Problem } from '#app/message';

const WINDOWS = process.platform === 'win32';
const PROGRAM_BITS = process.arch.endsWith('64') ? 64 : 32;

export const LIBRARY_NAME = WINDOWS ? 'ADVMOT.dll' : 'libadvmot.so';

/**
 * Where the vendor's installer puts the library, the usual place first. The folders of the other bitness are
 * included, so that a driver found only there is reported rather than overlooked.
 */
export function systemLibraryPaths(): [string, ...string[]] {
  const at = WINDOWS
    ? (folder: string) => win32.join(process.env.SystemRoot ?? 'C:\\Windows', folder, LIBRARY_NAME)
    : (folder: string) => posix.join('/usr', folder, LIBRARY_NAME);
  return WINDOWS
    ? [at('System32'), at('SysWOW64'), at('Sysnative')]
    : [at('lib'), at('lib64'), at('lib/x86_64-linux-gnu')];
}

/** A broken link or a file that we may not see counts as installed: loading it then says what is wrong. */
export function isInstalled(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    return errorCode(error) !== 'ENOENT' && errorCode(error) !== 'ENOTDIR';
  }
}

/** Always a full path, so that the system never searches the working folder or PATH for the library. */
export function locateLibrary(choice: string): string {
  if (choice.toLowerCase() !== LIBRARY_NAME.toLowerCase()) return resolve(choice);
  const paths = systemLibraryPaths();
  return paths.find(isInstalled) ?? paths[0];
}

function readHead(path: string): Buffer {
  const head = Buffer.alloc(4096);
  const file = openSync(path, 'r');
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  return head;
}

function elfBits(head: Buffer): number | undefined {
  if (head.toString('latin1', 0, 4) !== '\x7fELF') return undefined;
  return head[4] === 2 ? 64 : 32;
}

function peBits(head: Buffer): number | undefined {
  const header = head.readUInt32LE(0x3c);
  const magicAt = header + 24;
  if (magicAt + 2 > head.length || head.toString('latin1', header, header + 4) !== 'PE\0\0') return undefined;
  return head.readUInt16LE(magicAt) === 0x20b ? 64 : 32;
}

/** Tells apart the faults that the system's loader reports in much the same words. */
export function checkLibraryFile(path: string): void {
  let head: Buffer;
  try {
    head = readHead(path);
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EACCES' || code === 'EPERM') throw new Problem('driver.noRights', { path });
    if (code === 'EISDIR') throw new Problem('driver.notLibrary', { path, expected: LIBRARY_NAME });
    throw new Problem('driver.missing', { path });
  }
  const bits = WINDOWS ? peBits(head) : elfBits(head);
  if (!bits) throw new Problem('driver.notLibrary', { path, expected: LIBRARY_NAME });
  if (bits !== PROGRAM_BITS) throw new Problem('driver.wrongBitness', { path, library: bits, program: PROGRAM_BITS });
}
