import { readCamCsv } from '../formats/cam/csv';
import { MAX_CAM_BYTES, readCamFile } from '../formats/cam/file';
import { readConfigFile } from '../formats/config/file';
import { readPathFile } from '../formats/path/file';
import { decodeText, extensionOf } from '../formats/text';
import { message, Problem, type Message } from '../message';
import { IMAGE_BYTES } from './download';
import { textKind, type TextKind } from './text-kind';

// The vendor's image format is unknown, so nothing here says that a file is firmware: only that it is not.
// Text and ELF files can pass, since Intel HEX, SVF and a DSP linker's output could all be the real thing.

type Kind = 'archive' | 'pdf' | 'program' | 'officeOrInstaller' | 'linuxProgram' | 'picture' | 'capture' | TextKind;

/** Matched against a file's first bytes, in hexadecimal. */
const SIGNATURES: readonly [Kind, RegExp][] = [
  ['archive', /^504b(0304|0506|0708)/], // ZIP
  ['archive', /^526172211a07/], // RAR
  ['archive', /^377abcaf271c/], // 7-Zip
  ['archive', /^1f8b08/], // gzip
  ['archive', /^fd377a585a00/], // xz
  ['archive', /^425a683[1-9]314159/], // bzip2
  ['archive', /^28b52ffd/], // Zstandard
  ['archive', /^4d53434600000000/], // Cabinet
  ['archive', /^213c617263683e0a/], // ar, which a .deb is
  ['archive', /^.{514}7573746172/], // tar
  ['archive', /^edabeedb/], // RPM
  ['linuxProgram', /^7f454c46.{28}(03|3e|b7)00/], // ELF for x86, x86-64 or ARM64
  ['capture', /^4d5543415054555245/],
  ['pdf', /^255044462d/],
  ['officeOrInstaller', /^d0cf11e0a1b11ae1/],
  ['picture', /^(89504e470d0a1a0a|ffd8ffe[01]|474946383[79]61)/],
];
const HEAD_BYTES = 264;

const OTHER_EXTENSIONS = new Set(
  'zip rar 7z gz tar pdf doc rtf exe msi dll sys lnk url htm html cfg ini csv tsv json jsonl log md5 sha256'.split(' '),
);
/** What browsers call a file while they fetch it. */
const UNFINISHED_EXTENSIONS = new Set(['crdownload', 'part', 'partial']);

/** Our own readers decide, whatever the file is called. */
const OUR_READERS: readonly [Kind, (bytes: Uint8Array) => unknown][] = [
  ['config', (bytes) => readConfigFile('.cfg', bytes)],
  ['config', (bytes) => readConfigFile('.bin', bytes)],
  ['path', (bytes) => readPathFile('.bin', bytes)],
  ['cam', (bytes) => readCamFile('.bin', bytes)],
  ['cam', (bytes) => readCamCsv(decodeText(bytes, MAX_CAM_BYTES))],
  ['path', (bytes) => readPathFile('.csv', bytes)],
];

function isWindowsProgram(bytes: Uint8Array): boolean {
  if (bytes.length < 64 || bytes[0] !== 0x4d || bytes[1] !== 0x5a) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const header = view.getUint32(0x3c, true);
  return header + 4 <= bytes.length && view.getUint32(header) === 0x50450000;
}

function accepts(read: (bytes: Uint8Array) => unknown, bytes: Uint8Array): boolean {
  try {
    read(bytes);
    return true;
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}

function kindOf(bytes: Uint8Array): Kind | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const hex = Array.from(head, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const signed = SIGNATURES.find(([, signature]) => signature.test(hex));
  if (signed) return signed[0];
  if (isWindowsProgram(bytes)) return 'program';
  return OUR_READERS.find(([, read]) => accepts(read, bytes))?.[0] ?? textKind(bytes);
}

/** Why the file must not go to a card, if it must not. */
export function imageFault(file: string, bytes: Uint8Array): Message | undefined {
  const size = bytes.length;
  const oddSize = message('firmware.oddSize', { file, size, ...IMAGE_BYTES });
  if (size === 0) return message('firmware.empty', { file });
  if (size > IMAGE_BYTES.max) return oddSize;
  if (size >= IMAGE_BYTES.min && bytes.every((byte) => byte === bytes[0])) return message('firmware.blank', { file });
  const kind = kindOf(bytes);
  if (kind) return message('firmware.notFirmware', { file, kind: message(`firmware.kind.${kind}`) });
  const extension = extensionOf(file);
  if (UNFINISHED_EXTENSIONS.has(extension)) return message('firmware.unfinished', { file });
  if (OTHER_EXTENSIONS.has(extension)) return message('firmware.otherExtension', { file, extension });
  return size < IMAGE_BYTES.min ? oddSize : undefined;
}
