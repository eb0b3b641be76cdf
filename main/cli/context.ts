import { nearestLanguage, type Language } from '#app/languages';
import { message, type Message, type MessageKey, type MessageParams } from '#app/message';
import type { Settings } from '#app/settings/schema';
import { translate } from '#locales/translate';

/** The process as a command sees it. Tests give their own. */
export interface Terminal {
  env: NodeJS.ProcessEnv;
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown };
}

export interface GlobalOptions {
  driver?: string;
  device?: number;
  json?: boolean;
}

export const EXIT = { done: 0, differences: 1, failed: 2 } as const;

/** What every command is given. To refuse or fail, a command throws a Problem. */
export class CliContext {
  /** Filled in before a command's action runs. */
  options: GlobalOptions = {};
  exitStatus: number = EXIT.done;
  readonly language: Language;

  constructor(
    readonly terminal: Terminal,
    readonly dataDir: string,
    private readonly settings: Settings,
  ) {
    const { LC_ALL, LC_MESSAGES, LANG } = terminal.env;
    const system = LC_ALL || LC_MESSAGES || LANG || new Intl.DateTimeFormat().resolvedOptions().locale;
    this.language = settings.language ?? nearestLanguage(system);
  }

  get driver(): string | undefined {
    return this.options.driver ?? this.settings.driver;
  }

  text(key: MessageKey, params?: MessageParams): string {
    return this.words(message(key, params));
  }

  words(line: Message | string): string {
    return typeof line === 'string' ? line : translate(this.language, line);
  }

  /** A line on standard output. */
  print(line: Message | string): void {
    this.terminal.stdout.write(`${printable(this.words(line))}\n`);
  }

  /** A line on standard error: a warning, progress, or the cause of a failure. */
  warn(line: Message | string): void {
    this.terminal.stderr.write(`${printable(this.words(line))}\n`);
  }

  /** A command's result: `data` under `--json`, else `lines` for a person. */
  output(data: unknown, lines: () => readonly (Message | string)[]): void {
    if (this.options.json) this.terminal.stdout.write(`${JSON.stringify(data, null, 2)}\n`);
    else
      this.print(
        lines()
          .map((line) => this.words(line))
          .join('\n'),
      );
  }
}

/** Text quoted from a file must not steer the terminal. */
function printable(text: string): string {
  return text.replaceAll(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}
