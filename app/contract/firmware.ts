import type { DeviceListing } from '../card/status';
import type { Message } from '../message';
import { command, device } from './command';

/** A version such as 1.0.0.3, or why it could not be read. */
export type Version = string | Message;

/** `dll` and `sys` are the card's user-mode and kernel-mode drivers; `u2` and `u7` its FPGAs. */
export type CardVersions = Record<'dll' | 'sys' | 'dsp' | 'u2' | 'u7', Version>;

export interface Versions {
  utility: string;
  /** 'simulator', or the library's full path, which may hold a user's name. */
  driver: string;
  card?: DeviceListing & { versions: CardVersions };
}

export const firmwareCommands = {
  /** Without a device it gives what needs no card. A property that fails does not fail the command. */
  'firmware.versions': command('read', { device: device.optional() }).returns<Versions>(),
};
