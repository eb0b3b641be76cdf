import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/**
 * A file that exists gets its full path, so that a library in the working folder is not taken for the installed
 * one of the same name. Anything else stays as typed, for `loadDriver` to locate or refuse.
 */
export function resolveDriver(typed: string): string {
  return typed !== 'simulator' && existsSync(typed) ? resolve(typed) : typed;
}
