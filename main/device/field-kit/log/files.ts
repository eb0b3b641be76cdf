import { appendFileSync, mkdirSync } from 'node:fs';
import { appendFile, mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { message, type Message } from '#app/message';
import { causeOf } from '../../../files/failure';
import { yieldToStops } from '../../clock';
import { LOG_HEADER, logEntry, type LogEntry } from './entry';

export const DISK_LIMITS = { fileBytes: 2e6, folderBytes: 64e6, files: 500, readBytes: 16e6 };

const FLUSH_MS = 200;
/** About how much is turned into text, or parsed, between two chances for a stop. */
const SLICE_CHARS = 50_000;
/** A disk that hangs must not fill the memory. */
const MOST_WAITING = 20_000;
const FILE_NAME = /^\d{8}T\d{9}Z-\w+-\d+\.jsonl$/;
const HEADER_LINE = JSON.stringify(LOG_HEADER);

function parseLine(line: string): LogEntry | undefined {
  try {
    return logEntry.safeParse(JSON.parse(line)).data;
  } catch {
    return undefined;
  }
}

/** The log on disk. Each run writes files of its own, so the window and the command line never share one. */
export class LogFiles {
  /** Set while writing fails. */
  fault?: Message;
  private waiting: LogEntry[] = [];
  private timer?: NodeJS.Timeout;
  private writing = Promise.resolve();
  private part = 0;
  /** Of the present part; 0 until it is begun. */
  private bytes = 0;
  private reported = false;
  private readonly taken = new Map<string, { size: number; lines: number }>();

  constructor(
    private readonly folder: string,
    private readonly run: string,
    private readonly report: (fault: Message) => void,
    private readonly limits = DISK_LIMITS,
  ) {}

  add(entry: LogEntry): void {
    if (this.waiting.length < MOST_WAITING) this.waiting.push(entry);
    this.timer ??= setTimeout(() => void this.flush(), FLUSH_MS);
  }

  /** Never rejects. */
  flush(): Promise<void> {
    this.cancelTimer();
    this.writing = this.writing.then(() => this.writeWaiting());
    return this.writing;
  }

  /** For the last moment, when every card rests. It may repeat entries under way, which a reader takes once. */
  flushNow(): void {
    this.cancelTimer();
    if (this.waiting.length === 0) return;
    const lines = [HEADER_LINE, ...this.waiting.map((entry) => JSON.stringify(entry)), ''];
    this.waiting = [];
    try {
      mkdirSync(this.folder, { recursive: true });
      appendFileSync(this.nextFile(), lines.join('\n'));
      void this.prune();
    } catch (error) {
      this.fail(error);
    }
    this.bytes = 0;
  }

  /** What other runs have written since the last call. A damaged line, or a file of another version, is passed over. */
  async readOthers(): Promise<LogEntry[]> {
    const entries: LogEntry[] = [];
    let budget = this.limits.readBytes;
    for (const { name, size } of await this.newestFirst()) {
      if (name.startsWith(this.run)) continue;
      if (budget <= 0) break;
      budget -= size;
      const taken = this.taken.get(name) ?? { size: 0, lines: 0 };
      if (size === taken.size || size > this.limits.readBytes) continue;
      const content = await readFile(join(this.folder, name), 'utf8').catch(() => '');
      // The last piece is empty, or a line still being written.
      const [header, ...lines] = content.split(/\r?\n/).slice(0, -1);
      this.taken.set(name, { size, lines: lines.length });
      if (header?.trim() !== HEADER_LINE) continue;
      let parsed = 0;
      for (const line of lines.slice(taken.lines)) {
        const entry = parseLine(line);
        if (entry) entries.push(entry);
        parsed += line.length;
        if (parsed < SLICE_CHARS) continue;
        parsed = 0;
        await yieldToStops();
      }
    }
    return entries;
  }

  private async writeWaiting(): Promise<void> {
    try {
      while (this.waiting.length > 0) {
        const { waiting } = this;
        const begins = this.bytes === 0 || this.bytes >= this.limits.fileBytes;
        const file = begins ? this.nextFile() : this.currentFile();
        let text = begins ? `${HEADER_LINE}\n` : '';
        let count = 0;
        while (count < waiting.length && text.length < SLICE_CHARS) text += `${JSON.stringify(waiting[count++])}\n`;
        this.bytes += Buffer.byteLength(text);
        if (begins) await mkdir(this.folder, { recursive: true });
        // A file that was deleted meanwhile must not come back without its header.
        if (!begins && !(await this.sizeOf(file))) text = `${HEADER_LINE}\n${text}`;
        await appendFile(file, text);
        waiting.splice(0, count);
        this.fault = undefined;
        if (begins) await this.prune();
      }
    } catch (error) {
      this.fail(error);
    }
  }

  /** The file may end in half a line, so the next attempt begins another. */
  private fail(error: unknown): void {
    this.waiting = [];
    this.bytes = 0;
    this.fault = message('log.diskFault', { folder: this.folder, cause: causeOf(error) });
    if (this.reported) return;
    this.reported = true;
    this.report(this.fault);
  }

  private async prune(): Promise<void> {
    let total = 0;
    for (const [index, { name, size }] of (await this.newestFirst()).entries()) {
      total += size;
      if (index === 0 || (total <= this.limits.folderBytes && index < this.limits.files)) continue;
      // Another process may hold it, or have deleted it first.
      await rm(join(this.folder, name)).catch(() => undefined);
    }
  }

  private async newestFirst(): Promise<{ name: string; size: number }[]> {
    const names = (await readdir(this.folder).catch(() => [])).filter((name) => FILE_NAME.test(name));
    const found = await Promise.all(
      names.map(async (name) => {
        const { size = 0, mtimeMs = 0 } = (await stat(join(this.folder, name)).catch(() => undefined)) ?? {};
        return { name, size, mtimeMs };
      }),
    );
    return found.sort((a, b) => b.mtimeMs - a.mtimeMs || b.name.localeCompare(a.name));
  }

  private async sizeOf(file: string): Promise<number> {
    return (await stat(file).catch(() => undefined))?.size ?? 0;
  }

  private currentFile(): string {
    return join(this.folder, `${this.run}-${String(this.part).padStart(4, '0')}.jsonl`);
  }

  private nextFile(): string {
    this.part++;
    this.bytes = 0;
    return this.currentFile();
  }

  private cancelTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
