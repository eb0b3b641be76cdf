import { copyFile } from 'node:fs/promises';
import { describeError, message, Problem, type Message } from '#app/message';
import type { Settings } from '#app/settings/schema';
import { causeOf } from '../files/failure';
import { readSettings, settingsPath, writeSettings } from './settings-file';

/** The settings of a running host. Each change is on disk before it is confirmed. */
export class SettingsStore {
  current: Settings;
  private warnings: Message[] = [];
  private writing: Promise<void> = Promise.resolve();

  constructor(private readonly dataDir: string) {
    const { settings, condition, warning } = readSettings(dataDir);
    this.current = settings;
    if (!warning) return;
    if (condition === 'damaged') this.writing = this.save({}).catch(() => void this.warnings.push(warning));
    else this.warnings.push(warning);
  }

  async change(change: Partial<Settings>): Promise<Settings> {
    const given = Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined));
    this.current = { ...this.current, ...given };
    const saved = this.writing.then(() => this.save(given));
    this.writing = saved.catch(() => {});
    try {
      await saved;
    } catch (error) {
      throw new Problem('settingsFile.notSaved', { cause: describeError(error) });
    }
    return this.current;
  }

  /** Gives each warning once. */
  async takeWarnings(): Promise<Message[]> {
    await this.writing;
    return this.warnings.splice(0);
  }

  flush(): Promise<void> {
    return this.writing;
  }

  /** Reads the file again first: another host, or the user's editor, may have changed other fields since. */
  private async save(change: Partial<Settings>): Promise<void> {
    const { settings, condition, warning } = readSettings(this.dataDir);
    if (condition === 'foreign') return;
    const copy = condition === 'damaged' ? await this.keepAside() : undefined;
    await writeSettings(this.dataDir, { ...settings, ...change });
    if (copy && warning) this.warnings.push(message('settingsFile.keptAside', { fault: warning, copy }));
  }

  private async keepAside(): Promise<string> {
    const file = settingsPath(this.dataDir);
    const copy = `${file}.damaged-${new Date().toISOString().replaceAll(/\D/g, '')}`;
    try {
      await copyFile(file, copy);
    } catch (error) {
      throw new Problem('disk.cannotWrite', { file: copy, cause: causeOf(error) });
    }
    return copy;
  }
}
