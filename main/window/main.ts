import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, dialog, Menu, powerSaveBlocker, type WebContents } from 'electron';
import { nearestLanguage } from '#app/languages';
import { describeError, type Message } from '#app/message';
import { parseDeviceNumber } from '../cli/device-number';
import { dataFolder } from '../files/data-folder';
import { resolveDriver } from '../host/driver-choice';
import { Host, type HostOptions } from '../host/host';
import { inWords } from '../host/in-words';
import { onEndSignal } from '../host/signals';
import { confinePage, confineSession, PAGE_URL, registerPageScheme } from './confinement';
import { confirmClose } from './confirm-close';
import { createFrame, type Frame } from './frame';
import { hostPages } from './page-sessions';

const dataDir = dataFolder();
// Chromium's own files, and with them the lock that keeps to one window for each data folder.
app.setPath('userData', join(dataDir, 'window'));
if (app.requestSingleInstanceLock()) start();
else app.exit(0);

function createHost(): Host {
  const known = { driver: { type: 'string' }, device: { type: 'string' } } as const;
  // Not strict: Chromium's switches come the same way.
  const { driver, device } = parseArgs({ args: process.argv.slice(1), options: known, strict: false }).values;
  const options: HostOptions = { driver: typeof driver === 'string' ? resolveDriver(driver) : undefined };
  let refusal: Message | undefined;
  try {
    if (typeof device === 'string') options.device = parseDeviceNumber(device);
  } catch (error) {
    refusal = describeError(error);
  }
  const host = new Host(dataDir, options, blockSleep);
  if (refusal) host.warn(refusal);
  return host;
}

function blockSleep(): () => void {
  const blocker = powerSaveBlocker.start('prevent-app-suspension');
  return () => void powerSaveBlocker.stop(blocker);
}

function start(): void {
  const host = createHost();
  let frame: Frame | undefined;
  let stopped: Promise<void> | undefined;
  let confirming = false;
  const language = () => host.settings.current.language ?? nearestLanguage(app.getLocale());

  /** Every way out leads through here, so that motion stops and a download finishes before the process ends. */
  function end(fault?: unknown): void {
    frame?.saveSize();
    stopped ??= host.shutdown().finally(async () => {
      if (fault === undefined) return app.exit(0);
      console.error(fault);
      dialog.showErrorBox(app.name, await inWords(language(), describeError(fault)));
      app.exit(2);
    });
  }

  /** Only the user's own closing is questioned. A signal or the system's shutdown cannot wait for an answer. */
  function closeByUser(contents: WebContents): void {
    if (host.downloading) return host.explainDownload();
    if (confirming) return;
    confirming = true;
    host.halt();
    confirmClose(contents).then((confirmed) => {
      confirming = false;
      if (confirmed) end();
    }, end);
  }

  app.on('before-quit', (event) => {
    event.preventDefault();
    end();
  });
  process.on('uncaughtException', end);
  // The command line, if it started us, asks us to quit by closing its channel.
  process.on('disconnect', () => end());
  registerPageScheme();
  Menu.setApplicationMenu(null);

  app
    .whenReady()
    .then(() => {
      if (stopped) return;
      // Only now, or Chromium would put its own handlers over ours.
      onEndSignal(() => end());
      confineSession();
      frame = createFrame(host.settings);
      const { window } = frame;
      confinePage(window.webContents);
      hostPages(window, host, end);
      window.on('close', (event) => {
        event.preventDefault();
        closeByUser(window.webContents);
      });
      window.on('query-session-end', (event) => {
        if (host.downloading) event.preventDefault();
      });
      window.on('session-end', () => end());
      app.on('second-instance', () => {
        if (window.isMinimized()) window.restore();
        window.focus();
      });
      // With a callback, a channel that has just closed is no fault.
      process.send?.('started', () => {});
      // A load fails when a reload or a crash overtakes it, and each of those brings a new one.
      window.loadURL(PAGE_URL).catch(console.error);
    })
    .catch(end);
}
