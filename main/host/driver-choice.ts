import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** A library in reach of the working folder gets its full path. Any other name is left for the system to find. */
export function resolveDriver(typed: string): string {
  return typed !== 'simulator' && existsSync(typed) ? resolve(typed) : typed;
}
