import { randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { device, STORED_ID } from '#app/contract/command';
import { target } from '#app/contract/firmware';
import { STEPS, type DownloadRecord, type Interruption } from '#app/firmware/download';
import { errorCode, Problem } from '#app/message';
import { causeOf } from '../../files/failure';
import { versionedJson } from '../../files/json';
import { timeStamp } from '../../files/time-stamp';
import { writeFileAtomic } from '../../files/write';
import { holdName, isNameHeld, type Release } from '../cards/system-name';

// Each download has a folder, with its journal and the private copy of its file. It is removed once the card is
// known to be whole, so a journal that no living process owns tells of a download that did not complete.

const VERSION = 1;
const JOURNAL = 'journal.json';

const stored = z.object({
  version: z.literal(VERSION),
  startedAt: z.iso.datetime(),
  card: z.object({ number: device, name: z.string(), axes: z.int(), simulated: z.boolean() }),
  target,
  file: z.object({ name: z.string(), size: z.int(), sha256: z.string() }),
  backup: z.string(),
  step: z.enum(STEPS),
});

const rootIn = (dataDir: string) => join(dataDir, 'firmware');
const ownerName = (id: string) => `journal ${id}`;
const removeFolder = (folder: string) => rm(folder, { recursive: true, force: true, maxRetries: 3 });

export class Journal {
  private constructor(
    readonly id: string,
    readonly folder: string,
    /** After this, a journal that is still there counts as interrupted. */
    readonly disown: Release,
  ) {}

  static async open(dataDir: string): Promise<Journal> {
    const id = `${timeStamp()}-${randomBytes(4).toString('hex')}`;
    const folder = join(rootIn(dataDir), id);
    try {
      await mkdir(rootIn(dataDir), { recursive: true });
      await mkdir(folder, { mode: 0o700 });
    } catch (error) {
      throw new Problem('disk.cannotWrite', { file: folder, cause: causeOf(error) });
    }
    return new Journal(id, folder, (await holdName(ownerName(id))) ?? (() => {}));
  }

  /** Settles once the record is on the disk. */
  write({ startedAt, card, target: chip, file, backup, step }: DownloadRecord): Promise<void> {
    const entry = { startedAt, card, target: chip, file, backup, step };
    return writeFileAtomic(join(this.folder, JOURNAL), versionedJson(VERSION, entry));
  }

  /** Never rejects. The journal goes first, in case something still holds the copy open. */
  async discard(): Promise<void> {
    for (const path of [join(this.folder, JOURNAL), this.folder]) await removeFolder(path).catch(() => {});
    this.disown();
  }
}

async function interruptionIn(dataDir: string, id: string): Promise<Interruption[]> {
  if (await isNameHeld(ownerName(id))) return [];
  try {
    const text = await readFile(join(rootIn(dataDir), id, JOURNAL), 'utf8');
    const { version: _, ...record } = stored.parse(JSON.parse(text));
    return [{ id, record: { id, ...record } }];
  } catch (error) {
    // With no journal, no step was begun. A damaged one may be the very mark of a power cut.
    return ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '') ? [] : [{ id }];
  }
}

/** Oldest first. */
export async function listInterruptions(dataDir: string): Promise<Interruption[]> {
  const ids = (await readdir(rootIn(dataDir)).catch(() => [])).filter((id) => STORED_ID.test(id)).toSorted();
  return (await Promise.all(ids.map((id) => interruptionIn(dataDir, id)))).flat();
}

export async function dismissInterruption(dataDir: string, id: string): Promise<void> {
  if ((await interruptionIn(dataDir, id)).length === 0) return;
  const folder = join(rootIn(dataDir), id);
  try {
    await removeFolder(folder);
  } catch (error) {
    throw new Problem('disk.cannotWrite', { file: folder, cause: causeOf(error) });
  }
}

/** A complete download makes good the earlier ones to that chip. A simulated card never stands for a real one. */
export async function dismissRepaired(dataDir: string, done: DownloadRecord): Promise<void> {
  const chipOf = ({ card, target: chip }: DownloadRecord) => `${card.number} ${card.simulated} ${chip}`;
  for (const { id, record } of await listInterruptions(dataDir)) {
    if (record && chipOf(record) === chipOf(done)) await dismissInterruption(dataDir, id);
  }
}
