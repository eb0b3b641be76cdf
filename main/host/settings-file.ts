import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { DEFAULT_SETTINGS } from '#app/settings/defaults';
import { message, type Message } from '#app/message';
import { SETTINGS_VERSION, settingsSchema, type Settings } from '#app/settings/schema';
import { causeOf } from '../files/failure';
import { parseJsonFile, versionedJson } from '../files/json';
import { writeFileAtomic } from '../files/write';

const MAX_BYTES = 4 * 2 ** 20;
const storedFile = z.looseObject({ version: z.unknown().optional() });

interface StoredSettings {
  /** Every valid field of the file, over the defaults. */
  settings: Settings;
  /** A `foreign` file could not be read, or belongs to a later version: it must not be written over. */
  condition: 'sound' | 'damaged' | 'foreign';
  warning?: Message;
}

export const settingsPath = (dataDir: string): string => join(dataDir, 'settings.json');

/** Changes nothing on disk, and never fails. Synchronous, so that the driver can load while Electron starts. */
export function readSettings(dataDir: string): StoredSettings {
  const file = settingsPath(dataDir);
  if (!existsSync(file)) return { settings: DEFAULT_SETTINGS, condition: 'sound' };
  try {
    return interpret(readFileSync(file), file);
  } catch (error) {
    const warning = message('settingsFile.unreadable', { file, cause: causeOf(error) });
    return { settings: DEFAULT_SETTINGS, condition: 'foreign', warning };
  }
}

export function writeSettings(dataDir: string, settings: Settings): Promise<void> {
  return writeFileAtomic(settingsPath(dataDir), versionedJson(SETTINGS_VERSION, settings), { createFolder: true });
}

function interpret(bytes: Uint8Array, file: string): StoredSettings {
  const stored = storedFile.safeParse(parseJsonFile(bytes, MAX_BYTES)).data;
  if (!stored) {
    return { settings: DEFAULT_SETTINGS, condition: 'damaged', warning: message('settingsFile.damaged', { file }) };
  }
  const { version, ...fields } = stored;
  const { settings, invalid } = salvage(fields);
  if (typeof version === 'number' && version > SETTINGS_VERSION) {
    return { settings, condition: 'foreign', warning: message('settingsFile.newer', { file }) };
  }
  if (invalid.length === 0) return { settings, condition: 'sound' };
  const warning = message('settingsFile.invalidFields', { file, fields: invalid.join(', ') });
  return { settings, condition: 'damaged', warning };
}

/** Drops what is invalid and keeps the rest. One bad axis scale or channel name does not cost the others. */
function salvage(fields: Record<string, unknown>): { settings: Settings; invalid: string[] } {
  const invalid = new Set<string>();
  const kept = { ...fields };
  for (const { path } of settingsSchema.partial().safeParse(fields).error?.issues ?? []) {
    const [field = '', entry] = path.map(String);
    const table = z.record(z.string(), z.unknown()).safeParse(kept[field]).data;
    if (table && entry !== undefined && isTable(field)) {
      delete table[entry];
      kept[field] = table;
      invalid.add(`${field}.${entry}`);
    } else {
      delete kept[field];
      invalid.add(field);
    }
  }
  return { settings: settingsSchema.parse({ ...DEFAULT_SETTINGS, ...kept }), invalid: [...invalid] };
}

function isTable(field: string): boolean {
  return Object.entries(settingsSchema.shape).some(([name, type]) => name === field && type instanceof z.ZodRecord);
}
