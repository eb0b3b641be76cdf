import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, errors, type ElectronApplication, type Page } from '@playwright/test';
import { SETTINGS_VERSION } from '#app/settings/schema';
import { ROOT } from '../../build/setup/run';
import { findElectron } from '../../main/cli/find-electron';

const ACTION_TIMEOUT_MS = 30_000;
const LAUNCH_TIMEOUT_MS = 45_000;

export interface LaunchOptions {
  /** Written to the settings file first: fields, or a string for the file's whole text. */
  settings?: object | string;
  /** Unless these or the settings name a driver, the simulator is used: a test must never move a real axis. */
  args?: string[];
  env?: Record<string, string>;
}

/** The program and arguments that start the window: the packaged MOTION_UTILITY_APP, or else the build. */
export function windowCommand(): [string, ...string[]] {
  const packaged = process.env.MOTION_UTILITY_APP;
  return packaged ? [packaged] : [findElectron()!, ROOT];
}

export function testEnv(home: string, env = {}) {
  return { ...process.env, LANGUAGE: 'en_US', LC_ALL: 'C.UTF-8', MOTION_UTILITY_HOME: home, ...env };
}

export function launchElectron({ args, ...options }) {
  const launch = () =>
    _electron.launch({ ...options, args: [...args, '--lang=en-US', '--disable-gpu'], timeout: LAUNCH_TIMEOUT_MS });
  // Playwright attaches while the first page is already loading, and on a cold start may never finish doing so.
  return launch().catch((error) => {
    if (!(error instanceof errors.TimeoutError)) throw error;
    console.warn(`Starting once more, after: ${error.message}`);
    return launch();
  });
}

/** Sends a command as a page would, and gives its value. A refusal is thrown. */
export async function request(page: Page, name: string, args = {}) {
  const reply = await page.evaluate((sent) => window.motionUtility.request(sent.name, sent.args), { name, args });
  if (!reply.ok) throw new Error(`${name}: ${JSON.stringify(reply.problem)}`);
  return reply.value;
}

/** Adds a page's uncaught exceptions and console errors, past and future, to `found`. */
export async function watchErrors(page: Page, found: string[]) {
  const onError = (error) => found.push(error.stack || error.message);
  const onConsole = (entry) => entry.type() === 'error' && found.push(entry.text());
  page.on('pageerror', onError).on('console', onConsole);
  (await page.pageErrors()).forEach(onError);
  (await page.consoleMessages()).forEach(onConsole);
}

/** The real app, running with a data folder of its own. */
export class Utility {
  electron!: ElectronApplication;
  page!: Page;
  /** Resolves to the exit status. */
  exited: Promise<number | null> = Promise.resolve(0);
  expectedStatus: number | null = 0;
  /** Any that are left when the test ends fail it. */
  readonly pageErrors: string[] = [];
  private running = false;

  constructor(
    readonly home: string,
    private readonly options: LaunchOptions,
  ) {}

  async start({ settings, args = [], env } = this.options) {
    if (settings !== undefined) {
      const text = typeof settings === 'string' ? settings : JSON.stringify({ version: SETTINGS_VERSION, ...settings });
      writeFileSync(join(this.home, 'settings.json'), text);
    }
    const namesDriver = (settings ?? this.options.settings)?.driver !== undefined;
    const [executablePath, ...appArgs] = windowCommand();
    this.electron = await launchElectron({
      executablePath,
      args: [...appArgs, ...(namesDriver ? [] : ['--driver=simulator']), ...args],
      env: testEnv(this.home, env),
      cwd: this.home,
    });
    this.running = true;
    this.exited = once(this.electron.process(), 'exit').then(([status]) => {
      this.running = false;
      return status;
    });
    await this.electron.evaluate(replaceDialogs);
    this.page = await this.electron.firstWindow({ timeout: LAUNCH_TIMEOUT_MS });
    this.page.setDefaultTimeout(ACTION_TIMEOUT_MS);
    await this.page.waitForURL(/^app:/);
    await watchErrors(this.page, this.pageErrors);
  }

  async close() {
    if (this.running) await this.electron.close();
    await this.exited;
  }

  /** Quits and starts again with the same data folder. Gives the new page. */
  async relaunch(options: LaunchOptions = {}) {
    await this.close();
    await this.start({ ...this.options, settings: undefined, ...options });
    return this.page;
  }

  request(name: string, args = {}) {
    return request(this.page, name, args);
  }

  /** The next native file dialogs, open or save, are answered with these paths. Null, or none left, cancels. */
  async answerDialogs(...paths: (string | null)[]) {
    await this.electron.evaluate((_electron, answers) => globalThis.fileDialogs.answers.push(...answers), paths);
  }

  /** The arguments of each native file dialog so far. */
  dialogsShown() {
    return this.electron.evaluate(() => globalThis.fileDialogs.shown);
  }

  async resize(width: number, height: number) {
    const window = await this.electron.browserWindow(this.page);
    await window.evaluate((native, size) => native.setContentSize(size.width, size.height), { width, height });
    await this.page.waitForFunction((size) => innerWidth === size.width && innerHeight === size.height, {
      width,
      height,
    });
  }
}

/** Runs in the app's main process. */
function replaceDialogs({ dialog }) {
  const dialogs = (globalThis.fileDialogs = { answers: [], shown: [] });
  const answer = async (args) => {
    dialogs.shown.push(args);
    const path = dialogs.answers.shift();
    return { canceled: !path, filePath: path ?? '', filePaths: path ? [path] : [] };
  };
  dialog.showOpenDialog = dialog.showSaveDialog = (...args) => answer(args);
  // A fault's box would wait for a click for ever. The exit status tells of it.
  dialog.showErrorBox = () => {};
}
