import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type * as Threads from 'node:worker_threads';
import { app, ipcMain, session, type WebContents } from 'electron';
import { ECHO, ECHO_KEY, STOP_CALLS } from './channels';

const ANSWER_WITHIN_MS = 5000;
/** Two frames, over which the trials are spread, so that none keeps step with the drawing. */
const SPREAD_MS = 33.3;
/** Long enough for a jog to start, or to come to rest. */
const SETTLE_MS = 40;

const threads = () => createRequire(import.meta.url)('node:worker_threads') as typeof Threads;

/** Must run before the app's own entry. */
export function prepareStopTiming(): void {
  const { Worker } = threads();
  class HookedWorker extends Worker {
    constructor(file: string, options: Threads.WorkerOptions) {
      super(join(import.meta.dirname, 'stop-hook.cjs'), { ...options, argv: [file] });
    }
  }
  Object.assign(threads(), { Worker: HookedWorker });
  void app.whenReady().then(() => session.defaultSession.setPreloads([join(import.meta.dirname, 'echo-preload.cjs')]));
}

/** Milliseconds from `begin` to the time that `listen` reports. */
async function timed(listen: (heard: (at: bigint) => void) => void, begin: () => void): Promise<number> {
  await pause(Math.random() * SPREAD_MS);
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('A trial got no answer.')), ANSWER_WITHIN_MS);
    listen((at) => {
      clearTimeout(timer);
      resolve(Number(at - start) / 1e6);
    });
    const start = process.hrtime.bigint();
    begin();
  });
}

/** Each trial holds the jog key, times a bare round trip and a bare key, and then times the jog key's release. */
export async function timeStops(contents: WebContents, trials: number) {
  const stopCalls = new (threads().BroadcastChannel)(STOP_CALLS);
  const onEcho = (heard: (at: bigint) => void) => void ipcMain.once(ECHO, () => heard(process.hrtime.bigint()));
  const onStop = (heard: (at: bigint) => void) => {
    stopCalls.onmessage = ({ data }) => heard(data as bigint);
  };
  const jogKey = (type: 'keyDown' | 'keyUp') =>
    contents.sendInputEvent({ type, keyCode: 'Right', modifiers: ['control'] });
  const times = { stop: [] as number[], roundTrip: [] as number[], bareKey: [] as number[] };

  for (let trial = 0; trial < trials; trial++) {
    contents.sendInputEvent({ type: 'keyDown', keyCode: ECHO_KEY });
    await pause(SETTLE_MS);
    times.bareKey.push(await timed(onEcho, () => contents.sendInputEvent({ type: 'keyUp', keyCode: ECHO_KEY })));
    await contents.mainFrame.executeJavaScript("bench.waitForState(0, 'Ready')");
    jogKey('keyDown');
    await contents.mainFrame.executeJavaScript("bench.waitForState(0, 'P to P')");
    await pause(SETTLE_MS);
    times.roundTrip.push(await timed(onEcho, () => contents.send(ECHO)));
    const stopMs = await timed(onStop, () => jogKey('keyUp'));
    times.stop.push(stopMs);
  }
  stopCalls.close();
  return times;
}
