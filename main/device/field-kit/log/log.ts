import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { Message } from '#app/message';
import { timeStamp } from '../../../files/time-stamp';
import { idOf, type EntryOf, type LogEntry, type LoggedArgs, type NewEntry } from './entry';
import { LogFiles } from './files';

export const MEMORY_LIMITS = { entries: 20_000, pathRows: 50_000 };
const ROWS_PER_ENTRY = 1000;
/** Trimming copies the list, so it waits for this many entries too many. */
const SLACK = 0.05;

/** The recent entries of every run, in memory, with this run's on their way to the disk. */
export class Log {
  readonly run = `${timeStamp()}-${randomBytes(3).toString('hex')}`;
  readonly files: LogFiles;
  nextSeq = 0;
  private entries: LogEntry[] = [];
  /** It can still take rows, so it is not yet written. */
  private growing?: EntryOf<'call'>;
  private reading: Promise<unknown> = Promise.resolve();

  constructor(
    dataDir: string,
    report: (fault: Message) => void,
    private readonly limits = MEMORY_LIMITS,
  ) {
    this.files = new LogFiles(join(dataDir, 'logs'), this.run, report);
  }

  add(fields: NewEntry): LogEntry {
    this.finishRows();
    const entry: LogEntry = { run: this.run, seq: this.nextSeq++, at: Date.now(), ...fields };
    this.entries.push(entry);
    if (entry.kind === 'call' && entry.name === 'GpAddPath' && entry.code === 0) this.growing = entry;
    else this.files.add(entry);
    if (this.entries.length > this.limits.entries * (1 + SLACK)) this.trim();
    return entry;
  }

  /** Adds a path row to the last entry, if that holds rows of the same group and has room. */
  addRow(device: number | undefined, args: LoggedArgs): boolean {
    const { growing } = this;
    if (!growing || growing.device !== device || growing.args[0] !== args[0]) return false;
    if (growing.times === ROWS_PER_ENTRY) return false;
    growing.times = (growing.more ??= []).push(args) + 1;
    return true;
  }

  /** Oldest first, with what other runs have written by now. */
  async all(): Promise<readonly LogEntry[]> {
    this.reading = this.reading.then(async () => this.merge(await this.files.readOthers()));
    await this.reading;
    return [...this.entries];
  }

  private merge(others: LogEntry[]): void {
    if (others.length === 0) return;
    const byId = new Map([...others, ...this.entries].map((entry) => [idOf(entry), entry]));
    this.entries = [...byId.values()].sort((a, b) => a.at - b.at || a.run.localeCompare(b.run) || a.seq - b.seq);
    this.trim();
  }

  private finishRows(): void {
    if (!this.growing) return;
    this.files.add(this.growing);
    this.growing = undefined;
    this.trim();
  }

  /** Old paths lose their rows, so that long paths do not push everything else out. */
  private trim(): void {
    this.entries = this.entries.slice(-this.limits.entries);
    let rows = 0;
    for (let index = this.entries.length - 1; index >= 0; index--) {
      const entry = this.entries[index];
      if (entry?.kind !== 'call' || !entry.more) continue;
      rows += entry.more.length;
      if (rows > this.limits.pathRows) this.entries[index] = { ...entry, more: undefined };
    }
  }
}
