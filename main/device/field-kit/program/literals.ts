import { PROPERTIES, type PropertyName } from '#app/card/properties';
import { Problem } from '#app/message';
import { HANDLE_NAME } from '../log/entry';

// Everything that comes from the log reaches a program's text through one of these.

const damaged = () => new Problem('export.damaged');

export function numberText(value: unknown): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) throw damaged();
  // C would take a long run of digits for an integer that is too large.
  return Math.abs(value) < 2 ** 32 ? String(value) : value.toExponential();
}

export function numbersText(values: unknown): string {
  if (!Array.isArray(values)) throw damaged();
  return values.map(numberText).join(', ');
}

export function handleText(name: unknown): string {
  if (typeof name !== 'string' || !(name === '0' || HANDLE_NAME.test(name))) throw damaged();
  return name;
}

export function propertyText(name: PropertyName): PropertyName {
  if (!Object.hasOwn(PROPERTIES, name)) throw damaged();
  return name;
}

export const helperArgs = (args: (string | number)[]): string =>
  args.map((arg) => (typeof arg === 'string' ? handleText(arg) : numberText(arg))).join(', ');

/** Without the characters that could end or continue a comment: `*`, `\`, a trigraph's `?`, and line breaks. */
export const commentText = (text: string): string =>
  text
    .replaceAll('…', '...')
    .replaceAll(/[^ -~]|[*\\?]/gu, '_')
    .trim();

/** A file name in UTF-8, as it stands between double quotes in C and in a Python bytes literal. */
export function quotedBytes(text: unknown): string {
  const escaped = [...Buffer.from(String(text))].map((byte) => {
    const char = String.fromCharCode(byte);
    return /[\w ./:-]/.test(char) ? char : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `"${escaped.join('')}"`;
}
