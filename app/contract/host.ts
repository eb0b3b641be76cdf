import { z } from 'zod';
import type { Message } from '../message';
import { settingsChange, type Settings } from '../settings/schema';
import { bytes, command } from './command';

interface HostInfo {
  version: string;
  settings: Settings;
  /** The card that `--device` names, for the page to open. */
  device?: number | undefined;
  /** What went wrong while starting, such as a settings file that could not be read. */
  warnings: Message[];
}

export interface OpenedFile {
  /** Without its folder: a page never learns or gives a path. */
  name: string;
  bytes: Uint8Array;
}

/** Answered by the process that hosts the page. */
export const hostCommands = {
  'host.info': command('instant', {}).returns<HostInfo>(),
  'settings.change': command('instant', { change: settingsChange }).returns<Settings>(),
};

const extension = z.string().regex(/^[a-z0-9]{1,12}$/);

/** Answered by the Electron window only: a browser has its own means for these. */
export const windowCommands = {
  /** With no extensions, any file may be chosen. Null when the user cancels. */
  'file.open': command('instant', {
    title: z.string().max(200),
    extensions: z.array(extension).max(8),
    maxBytes: z
      .int()
      .positive()
      .max(2 ** 30),
  }).returns<OpenedFile | null>(),
  /** Gives the name that the user chose, or null. The file keeps the extension of `name`. */
  'file.save': command('instant', {
    title: z.string().max(200),
    name: z.string().regex(/^[^\\/:]{1,200}\.[a-z0-9]{1,12}$/),
    bytes,
  }).returns<string | null>(),
  'window.openSupportPage': command('instant', {}),
  'window.quit': command('instant', {}),
};
