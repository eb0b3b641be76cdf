import { readFileSync, writeFileSync } from 'node:fs';

/** Electron's package-time switches, in the order in which its executable holds them. */
const FUSES = [
  'runAsNode',
  'enableCookieEncryption',
  'enableNodeOptionsEnvironmentVariable',
  'enableNodeCliInspectArguments',
  'enableEmbeddedAsarIntegrityValidation',
  'onlyLoadAppFromAsar',
  'loadBrowserProcessSpecificV8Snapshot',
  'grantFileProtocolExtraPrivileges',
] as const;
type Fuses = Record<(typeof FUSES)[number], boolean>;

const SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
const [OFF, ON] = [0x30, 0x31];

/** The sentinel is followed by a version, a count, and one character for each fuse. */
function fuseBytes(executable: Buffer): Buffer {
  const sentinel = executable.indexOf(SENTINEL);
  if (sentinel < 0) throw new Error('This is not an Electron executable.');
  return executable.subarray(sentinel + SENTINEL.length + 2);
}

export function readFuses(file: string): Fuses {
  const bytes = fuseBytes(readFileSync(file));
  return Object.fromEntries(FUSES.map((name, index) => [name, bytes[index] === ON])) as Fuses;
}

export function writeFuses(file: string, fuses: Partial<Fuses>): void {
  const executable = readFileSync(file);
  const bytes = fuseBytes(executable);
  for (const [index, name] of FUSES.entries()) if (name in fuses) bytes[index] = fuses[name] ? ON : OFF;
  writeFileSync(file, executable);
}
