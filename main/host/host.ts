import { hostCommands } from '#app/contract/host';
import type { Link } from '#app/contract/link';
import type { Message } from '#app/message';
import { Supervisor } from '../device/supervisor';
import { answering } from './answer';
import { BUILT } from './built';
import { SettingsStore } from './settings-store';
import { VERSION } from './version';

/** One load of one page. */
export interface PageSession extends Link {
  /** Stops the motion that the page started, and gives up its cards. May be called again. */
  close(): void;
}

/** What the window and `serve` have in common: the device worker, the settings, and a session for each page. */
export class Host {
  readonly settings: SettingsStore;
  private readonly supervisor: Supervisor;
  private readonly warnings: Message[] = [];

  constructor(dataDir: string, driver?: string) {
    this.settings = new SettingsStore(dataDir);
    this.supervisor = new Supervisor({
      workerFile: BUILT.deviceWorker,
      driver: driver ?? this.settings.current.driver,
      dataDir,
    });
  }

  /** The next page to load is told this. */
  warn(warning: Message): void {
    this.warnings.push(warning);
  }

  connect(): PageSession {
    const device = this.supervisor.connect();
    const warnings: Message[] = [];
    const link = answering(
      hostCommands,
      {
        'host.info': async () => {
          warnings.push(...(await this.settings.takeWarnings()), ...this.warnings.splice(0));
          return { version: VERSION, settings: this.settings.current, warnings };
        },
        'settings.change': ({ change }) => this.settings.change(change),
      },
      device,
    );
    return { request: (name, args) => link.request(name, args), close: () => void device.close() };
  }

  async shutdown(): Promise<void> {
    await Promise.all([this.supervisor.shutdown(), this.settings.flush()]);
  }
}
