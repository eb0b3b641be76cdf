import { Problem } from '../message';

const SPREADSHEET_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];
const BYTE_ORDER_MARKS = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;
// oxlint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\u0000-\u0008\u000e-\u001f]/;
const DOS_END_OF_FILE = '\u001a';

const startsWith = (bytes: Uint8Array, start: readonly number[]) => start.every((byte, at) => bytes[at] === byte);

export function requireSize(bytes: Uint8Array, maxBytes: number): void {
  if (bytes.length > maxBytes) throw new Problem('file.tooLarge', { size: bytes.length, limit: maxBytes });
  if (bytes.length === 0) throw new Problem('file.empty');
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Our files are mostly ASCII, so in UTF-16 every other byte is mostly zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (!bytes.includes(0)) return undefined;
  let even = 0;
  let odd = 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    if (bytes[at] === 0) even++;
    if (bytes[at + 1] === 0) odd++;
  }
  if (Math.max(even, odd) <= bytes.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Nothing marks a code page. The one whose everyday characters fit best wins; only comments and titles depend on it. */
function decodeLegacy(bytes: Uint8Array): string {
  let gbk = 0;
  let big5 = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const trail = bytes[++at] ?? 0;
    if (trail >= 0xa1 && ((lead >= 0xb0 && lead <= 0xd7) || (lead >= 0xa1 && lead <= 0xa3))) gbk++;
    if (lead >= 0xa1 && lead <= 0xc6) big5++;
  }
  const chinese = gbk + big5 > 0 ? decodeStrictly(bytes, gbk >= big5 ? 'gbk' : 'big5') : undefined;
  return chinese ?? new TextDecoder('windows-1252').decode(bytes);
}

/** A text file however an editor saved it, with `\n` line ends and no byte-order mark. Anything else is refused. */
export function decodeText(bytes: Uint8Array, maxBytes: number): string {
  requireSize(bytes, maxBytes);
  if (SPREADSHEET_SIGNATURES.some((signature) => startsWith(bytes, signature))) throw new Problem('file.workbook');
  const encoding = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ?? unmarkedUtf16(bytes);
  const decoded = encoding
    ? new TextDecoder(encoding).decode(bytes)
    : (decodeStrictly(bytes, 'utf-8') ?? decodeLegacy(bytes));
  const text = decoded.endsWith(DOS_END_OF_FILE) ? decoded.slice(0, -1) : decoded;
  if (CONTROL_CHARACTER.test(text)) throw new Problem('file.notText');
  return text.replaceAll('\ufeff', '').replaceAll(/\r\r?\n|\r/g, '\n');
}

/** The part of a file's name after its last dot, in lower case. */
export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

/** Enough of a user's text to recognise it in a message. */
export function excerpt(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

const MAX_NAMED = 8;

/** A list short enough for one message. */
export function someOf(names: Iterable<string>): string {
  const distinct = [...new Set(names)];
  const rest = distinct.length - MAX_NAMED;
  return distinct.slice(0, MAX_NAMED).map(excerpt).join(', ') + (rest > 0 ? ` … (+${rest})` : '');
}
