import { join } from 'node:path';
import { app, BrowserWindow, Menu } from 'electron';
import { DEFAULT_SETTINGS } from '#app/settings/defaults';
import { dataFolder } from '../../../main/files/data-folder';
import { PAGE_PREFERENCES } from '../../../main/window/confinement';

// The baseline: a window of the app's size and web preferences, with one word in it.

app.setPath('userData', join(dataFolder(), 'window'));
Menu.setApplicationMenu(null);
process.on('disconnect', () => app.exit(0));
void app.whenReady().then(() => {
  const { width, height } = DEFAULT_SETTINGS.window;
  const window = new BrowserWindow({ useContentSize: true, width, height, webPreferences: PAGE_PREFERENCES });
  return window.loadFile(join(import.meta.dirname, 'empty.html'));
});
