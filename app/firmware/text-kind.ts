import { decodeText } from '../formats/text';
import { Problem } from '../message';

export type TextKind = 'webPage' | 'config' | 'path' | 'cam' | 'document';

/** Enough to hold any heading, and to tell a document from an image that begins with a long notice. */
const HEAD_BYTES = 256 * 1024;

/** These also tell a file with a slip in it, which our readers would not take. */
const HEADINGS: readonly [TextKind, RegExp][] = [
  // What a browser saves when a download link wants a login.
  ['webPage', /^\s*<(!doctype\s+html|html)\b/i],
  ['config', /^[ \t]*\[(device|axis \d+) config\]/im],
  ['path', /\bvel[_ ]?(high|low)\b.{0,300}\bend[_ ]?point/i],
  ['cam', /\b[xy][_ ]?pos\b.{0,300}\b(range|slope)\b/i],
];

/** Images in text are digits and upper-case commands. A word counts only if it cannot be hexadecimal. */
const WORDS = /\b(?![A-Fa-f]+\b)[A-Z]?[a-z]{2,}\b|[\u4E00-\u9FFF]/g;

function readHead(bytes: Uint8Array): string {
  try {
    return decodeText(bytes.subarray(0, HEAD_BYTES), HEAD_BYTES);
  } catch (error) {
    if (error instanceof Problem) return '';
    throw error;
  }
}

function isMostlyWords(text: string): boolean {
  const inWords = (text.match(WORDS) ?? []).join('').length;
  return inWords > text.replaceAll(/[^\p{L}\p{N}]/gu, '').length / 2;
}

/** What a text file plainly is, in any encoding. */
export function textKind(bytes: Uint8Array): TextKind | undefined {
  const text = readHead(bytes);
  const [kind] = HEADINGS.find(([, heading]) => heading.test(text)) ?? [];
  return kind ?? (bytes.length <= HEAD_BYTES && isMostlyWords(text) ? 'document' : undefined);
}
