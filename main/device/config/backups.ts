import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { configOf, type CardValues } from '#app/config/plan';
import { device } from '#app/contract/command';
import {
  backupReason,
  config,
  type Backup,
  type BackupInfo,
  type BackupList,
  type BackupReason,
} from '#app/contract/config';
import { MAX_CONFIG_BYTES } from '#app/formats/config/file';
import { describeError, errorCode, Problem } from '#app/message';
import { causeOf } from '../../files/failure';
import { parseJsonFile, versionedJson } from '../../files/json';
import { readFileLimited } from '../../files/read';
import { timeStamp } from '../../files/time-stamp';
import { writeFileAtomic } from '../../files/write';
import type { Card } from '../cards/card';
import type { Context } from '../context';
import { readCardValues } from './read';

const VERSION = 1;
const KEPT_PER_CARD = 100;
const FILE_NAME = /^(\w[\w-]{0,99})\.json$/;

const versioned = z.looseObject({ version: z.int() });
const stored = z.object({
  createdAt: z.iso.datetime(),
  reason: backupReason,
  card: z.object({ number: device, name: z.string() }),
  config,
});

const folderIn = (dataDir: string) => join(dataDir, 'backups');
const pathOf = (dataDir: string, id: string) => join(folderIn(dataDir), `${id}.json`);

/** Keeps the settings that the card has, and nothing in place of those it lacks. `values` saves reading them again. */
export async function backUpCard(
  { api, dataDir }: Context,
  card: Card,
  reason: BackupReason,
  values?: CardValues,
): Promise<BackupInfo> {
  const { number, name } = card.info;
  const settings = configOf(values ?? (await readCardValues(api, card)));
  const created = new Date();
  const info = { createdAt: created.toISOString(), reason, card: { number, name } };
  const stem = `${timeStamp(created)}-${number.toString(16)}`;
  let id = stem;
  for (let copy = 2; existsSync(pathOf(dataDir, id)); copy++) id = `${stem}-${copy}`;
  const text = versionedJson(VERSION, { ...info, config: settings });
  try {
    await writeFileAtomic(pathOf(dataDir, id), text, { createFolder: true });
  } catch (error) {
    throw new Problem('config.noBackup', { cause: describeError(error) });
  }
  // Old backups that cannot be removed are no reason to refuse a load.
  await prune(dataDir, number, id).catch(() => {});
  return { id, ...info };
}

/** A card's first backup is the machine as it was found, and a firmware download's record names its own. Those stay. */
async function prune(dataDir: string, cardNumber: number, newest: string): Promise<void> {
  const isOfCard = (id: string) => id.split('-')[1] === cardNumber.toString(16);
  const earlier = (await backupIds(dataDir)).filter((id) => isOfCard(id) && id !== newest).toSorted();
  for (const id of earlier.slice(1, 1 - KEPT_PER_CARD)) {
    const backup = await readBackup(dataDir, id).catch(() => undefined);
    if (backup && backup.reason !== 'firmware') await rm(pathOf(dataDir, id));
  }
}

export async function readBackup(dataDir: string, id: string): Promise<Backup> {
  const file = `${id}.json`;
  const bytes = await readFileLimited(pathOf(dataDir, id), MAX_CONFIG_BYTES, file);
  const { data } = versioned.safeParse(parseJsonFile(bytes, MAX_CONFIG_BYTES));
  if (data && data.version > VERSION) throw new Problem('config.backupNewer', { file });
  const backup = stored.safeParse(data).data;
  if (!backup) throw new Problem('config.backupDamaged', { file });
  return { id, ...backup };
}

async function backupIds(dataDir: string): Promise<string[]> {
  try {
    return (await readdir(folderIn(dataDir))).flatMap((name) => FILE_NAME.exec(name)?.[1] ?? []);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw new Problem('disk.cannotRead', { file: folderIn(dataDir), cause: causeOf(error) });
  }
}

export async function listBackups(dataDir: string): Promise<BackupList> {
  const list: BackupList = { backups: [], unreadable: [] };
  for (const id of (await backupIds(dataDir)).toSorted().toReversed()) {
    try {
      const { createdAt, reason, card } = await readBackup(dataDir, id);
      list.backups.push({ id, createdAt, reason, card });
    } catch (error) {
      list.unreadable.push(describeError(error));
    }
  }
  return list;
}
