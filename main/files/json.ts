import { decodeText } from '#app/formats/text';

/** Undefined for a damaged file. A user's editor may have saved it in any encoding. */
export function parseJsonFile(bytes: Uint8Array, maxBytes: number): unknown {
  try {
    return JSON.parse(decodeText(bytes, maxBytes));
  } catch {
    return undefined;
  }
}

/** Our own files say their version first, and are laid out for a person to read. */
export function versionedJson(version: number, content: object): string {
  return `${JSON.stringify({ version, ...content }, null, 2)}\n`;
}
