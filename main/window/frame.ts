import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen } from 'electron';
import { BUILT } from '../host/built';
import type { SettingsStore } from '../host/settings-store';
import { PAGE_PREFERENCES } from './confinement';

const MINIMUM = { width: 960, height: 600 };
const SAVE_DELAY_MS = 300;

export interface Frame {
  window: BrowserWindow;
  /** Saves at once a size that is still waiting to be saved. */
  saveSize(): void;
}

/** The native window, at the size that it last had. */
export function createFrame(settings: SettingsStore): Frame {
  const { theme, window: saved } = settings.current;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const dark = theme === 'system' ? nativeTheme.shouldUseDarkColors : theme === 'dark';
  const window = new BrowserWindow({
    title: 'Motion Utility',
    // The packages' large icon would hold the window up.
    icon: join(BUILT.packageFolder, 'build/window-icon.png'),
    useContentSize: true,
    width: Math.min(Math.max(saved.width, MINIMUM.width), room.width),
    height: Math.min(Math.max(saved.height, MINIMUM.height), room.height),
    minWidth: Math.min(MINIMUM.width, room.width),
    minHeight: Math.min(MINIMUM.height, room.height),
    backgroundColor: dark ? '#0f1318' : '#eceff3',
    webPreferences: PAGE_PREFERENCES,
  });
  if (saved.maximized) window.maximize();

  let timer: NodeJS.Timeout | undefined;
  function saveSize(): void {
    if (!timer || window.isDestroyed()) return;
    clearTimeout(timer);
    timer = undefined;
    if (window.isMinimized()) return;
    const maximized = window.isMaximized();
    const { width, height } = maximized ? settings.current.window : window.getContentBounds();
    // A size that cannot be saved is not worth an alarm.
    settings.change({ window: { width, height, maximized } }).catch(() => {});
  }
  function saveSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(saveSize, SAVE_DELAY_MS);
  }
  window.on('resize', saveSoon).on('maximize', saveSoon).on('unmaximize', saveSoon);
  return { window, saveSize };
}
