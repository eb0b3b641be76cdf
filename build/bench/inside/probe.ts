import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { app, dialog, type BrowserWindow } from 'electron';
import { prepareStopTiming, timeStops } from './stop-timing';

// Electron's entry for a benchmark. It loads the built app unchanged, or the empty window, and answers the runner.

/** `timed-app` is the app with the clocks of `stop-timing.ts` in place. */
export type Subject = 'app' | 'timed-app' | 'empty';

export interface Answer {
  id: number;
  value?: unknown;
  error?: string;
}

const subject = process.env.BENCH_SUBJECT as Subject;
const MINIMISE_WITHIN_MS = 1000;

let window: BrowserWindow;
const evaluate = (script: string): Promise<unknown> => window.webContents.mainFrame.executeJavaScript(script);

const shownAt = new Promise<string>((resolve, reject) => {
  app.once('browser-window-created', (_event, created) => {
    window = created;
    window.webContents.once('dom-ready', () => {
      const helpers = readFileSync(join(import.meta.dirname, 'page.js'), 'utf8');
      evaluate(`${helpers};bench.${subject === 'empty' ? 'painted' : 'openCard'}()`).then(
        () => resolve(String(process.hrtime.bigint())),
        reject,
      );
    });
  });
});

const probe = {
  /** When the empty page, or the card's positions, had first been painted: in ns, by `process.hrtime`. */
  shownAt: () => shownAt,
  evaluate,
  metrics: () => app.getAppMetrics(),
  timeStops: (trials: number) => timeStops(window.webContents, trials),

  /** From now on the native dialog answers at once with this file. */
  pickFile(path: string): void {
    dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths: [path] });
  },

  /** Only a window manager can minimise, and Xvfb has none. Says what was done. */
  async putAway(): Promise<'minimised' | 'hidden'> {
    window.minimize();
    await Promise.race([once(window, 'minimize'), pause(MINIMISE_WITHIN_MS)]);
    if (window.isMinimized()) return 'minimised';
    window.hide();
    return 'hidden';
  },
};
export type Probe = typeof probe;

async function answer(id: number, work: () => unknown): Promise<Answer> {
  try {
    return { id, value: await work() };
  } catch (error) {
    return { id, error: error instanceof Error ? error.message : JSON.stringify(error) };
  }
}

process.on('message', ({ id, name, args }: { id: number; name: keyof Probe; args: unknown[] }) => {
  void answer(id, () => Reflect.apply(probe[name], probe, args)).then((reply) => process.send?.(reply, () => {}));
});

if (subject === 'timed-app') prepareStopTiming();
createRequire(import.meta.url)(subject === 'empty' ? './empty-window.cjs' : '../main/window.cjs');
