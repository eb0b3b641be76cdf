import type { DeviceListing } from '#app/card/status';
import { hostCommands } from '#app/contract/host';
import type { Link } from '#app/contract/link';
import { nearestLanguage } from '#app/languages';
import { message, type Message } from '#app/message';
import { ignoreSuspendKey, keepAwake } from './keep-awake';
import { Supervisor } from '../device/supervisor';
import { answering } from './answer';
import { BUILT } from './built';
import { inWords } from './in-words';
import { SettingsStore } from './settings-store';
import { VERSION } from './version';

/** One load of one page. */
export interface PageSession extends Link {
  /** Stops the motion that the page started, and gives up its cards. May be called again. */
  close(): void;
}

/** Keeps the system awake for these cards, until the returned function is called. */
type SleepBlocker = (cards: DeviceListing[], onFailure: () => void) => () => void;

const blockForRealCards: SleepBlocker = (cards, onFailure) =>
  cards.every(({ simulated }) => simulated) ? () => {} : keepAwake(onFailure);

/** What the command line has chosen. */
export interface HostOptions {
  driver?: string | undefined;
  device?: number | undefined;
}

/** What the window and `serve` have in common: the device worker, the settings, and a session for each page. */
export class Host {
  readonly settings: SettingsStore;
  private readonly supervisor: Supervisor;
  private readonly warnings: Message[] = [];
  private readonly releases: (() => void)[] = [];

  constructor(
    dataDir: string,
    private readonly options: HostOptions,
    blockSleep = blockForRealCards,
  ) {
    this.settings = new SettingsStore(dataDir);
    this.supervisor = new Supervisor({
      workerFile: BUILT.deviceWorker,
      driver: options.driver ?? this.settings.current.driver,
      dataDir,
    });
    this.supervisor.watchDownloads(() => this.guardDownloads(blockSleep));
  }

  /** Whether firmware is being written, which `shutdown` would wait for. */
  get downloading(): boolean {
    return this.supervisor.downloading.length > 0;
  }

  /** Tells the pages why the user cannot close the utility now. */
  explainDownload(): void {
    this.supervisor.announce(message('firmware.cannotClose', { card: this.downloadingNames }));
  }

  /** Stops the motion that the utility started. */
  halt(): void {
    this.supervisor.halt();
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
          return { version: VERSION, settings: this.settings.current, device: this.options.device, warnings };
        },
        'settings.change': ({ change }) => this.settings.change(change),
      },
      device,
    );
    return { request: (name, args) => link.request(name, args), close: () => void device.close() };
  }

  async shutdown(): Promise<void> {
    if (this.downloading) void this.tellEveryone(message('firmware.endsAfter', { card: this.downloadingNames }));
    const [closed] = await Promise.all([this.supervisor.shutdown(), this.settings.flush()]);
    if (closed) return;
    await this.tellEveryone(message('worker.stuck'));
    // Even `process.exit` would wait for the thread that is in the driver.
    process.kill(process.pid, 'SIGKILL');
  }

  private get downloadingNames(): string {
    return this.supervisor.downloading.map(({ name }) => name).join(', ');
  }

  private guardDownloads(blockSleep: SleepBlocker): void {
    for (const release of this.releases.splice(0)) release();
    if (!this.downloading) return;
    const onFailure = () => void this.tellEveryone(message('firmware.maySleep'));
    this.releases.push(blockSleep(this.supervisor.downloading, onFailure), ignoreSuspendKey());
  }

  /** Whoever sent a signal may be looking at the terminal, not at a page. */
  private async tellEveryone(text: Message): Promise<void> {
    const language =
      this.settings.current.language ?? nearestLanguage(new Intl.DateTimeFormat().resolvedOptions().locale);
    this.supervisor.announce(text);
    console.error(await inWords(language, text));
  }
}
