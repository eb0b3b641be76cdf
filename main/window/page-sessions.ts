import { ipcMain, shell, type BrowserWindow } from 'electron';
import { windowCommands } from '#app/contract/host';
import { BRIDGE_NAME, SUPPORT_PAGE } from '#app/contract/link';
import { message, Problem } from '#app/message';
import { answering, answerPacket, type Handlers } from '../host/answer';
import type { Host, PageSession } from '../host/host';
import { PAGE_URL } from './confinement';
import { FileDialogs } from './file-dialogs';
import { pacingFor } from './pacing';

/** A page that crashes more often than this is not loaded again. */
const CRASH_LIMIT = { count: 3, withinMs: 30_000 };

/** Gives each load of the window's page a session, and ends it however the page goes away. */
export function hostPages(window: BrowserWindow, host: Host, giveUp: (problem: Problem) => void): void {
  const contents = window.webContents;
  const dialogs = new FileDialogs();
  const handlers: Handlers<typeof windowCommands> = {
    'file.open': (args) => dialogs.open(args),
    'file.save': (args) => dialogs.save(args),
    'window.openSupportPage': () => shell.openExternal(SUPPORT_PAGE),
    'window.quit': () => window.close(),
  };
  const paced = pacingFor(window);
  let current: PageSession | undefined;

  ipcMain.on(BRIDGE_NAME, ({ sender, senderFrame, ports: [port] }) => {
    if (!port || sender !== contents || senderFrame?.parent !== null || !senderFrame.url.startsWith(PAGE_URL)) return;
    current?.close();
    const session = host.connect();
    current = session;
    const link = paced(answering(windowCommands, handlers, session));
    port.on('message', ({ data }) => answerPacket(link, data, (packet) => port.postMessage(packet)));
    port.on('close', () => session.close());
    port.start();
  });

  // The key or button may be let go where the page cannot see it.
  const releaseJog = () => void current?.request('jog.release', {});
  window.on('blur', releaseJog).on('minimize', releaseJog).on('hide', releaseJog);

  // The page hears these keys too, but not while it is busy or hangs. It is the one that reports a refusal.
  contents.on('before-input-event', (_event, { type, key, code, isAutoRepeat }) => {
    if (type === 'keyUp') releaseJog();
    const isEscape = key === 'Escape' || code === 'Escape';
    if (isEscape && type === 'keyDown' && !isAutoRepeat) void current?.request('stop.all', { emergency: false });
  });

  // Under X11 a restored window can have the system's focus and yet hear no key, Esc included, until it is clicked.
  window.on('restore', () => window.focus());

  let crashTimes: number[] = [];
  contents.on('render-process-gone', (_event, { reason }) => {
    current?.close();
    crashTimes = [...crashTimes.filter((time) => Date.now() - time < CRASH_LIMIT.withinMs), Date.now()];
    if (crashTimes.length > CRASH_LIMIT.count) return giveUp(new Problem('host.pageKeepsCrashing', { reason }));
    host.warn(message('host.pageCrashed', { reason }));
    // Chromium is still cleaning up after the old page during this event.
    setImmediate(() => contents.reload());
  });
}
