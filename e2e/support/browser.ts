import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findElectron } from '../../main/cli/find-electron';
import { launchElectron, testEnv } from './utility';

// A window with no preload is an ordinary Chromium tab, so the tests need no second browser.
const BROWSER = `
  const { app, BrowserWindow, session } = require('electron');
  const folder = app.getAppPath();
  app.setPath('userData', folder + '/browser-data');
  app.whenReady().then(() => {
    session.defaultSession.on('will-download', (_event, item) => item.setSavePath(folder + '/' + item.getFilename()));
    new BrowserWindow({ width: 1280, height: 720, webPreferences: { spellcheck: false } }).loadURL('data:text/html,');
  });
`;

/** Starts a browser that saves its downloads in `folder`. */
export function launchBrowser(folder: string) {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'browser', main: 'browser.cjs' }));
  writeFileSync(join(folder, 'browser.cjs'), BROWSER);
  return launchElectron({ executablePath: findElectron(), args: [folder], env: testEnv(folder) });
}
