import { z } from 'zod';
import type { DeviceListing } from '../card/status';
import { TARGETS, type Download, type ImageFacts, type Interruption, type Version } from '../firmware/download';
import type { Message } from '../message';
import { bytes, command, device, id } from './command';

export type { Version };

/** `dll` and `sys` are the card's user-mode and kernel-mode drivers; `u2` and `u7` its FPGAs. */
export type CardVersions = Record<'dll' | 'sys' | 'dsp' | 'u2' | 'u7', Version>;

export interface Versions {
  utility: string;
  /** 'simulator', or the library's full path, which may hold a user's name. */
  driver: string;
  card?: DeviceListing & { versions: CardVersions };
}

export interface InspectedImage extends ImageFacts {
  fault?: Message | undefined;
}

export const target = z.enum(TARGETS);
const file = { name: z.string().min(1).max(255), bytes };

export const firmwareCommands = {
  /** Without a device it gives what needs no card. A property that fails does not fail the command. */
  'firmware.versions': command('read', { device: device.optional() }).returns<Versions>(),
  'firmware.inspect': command('instant', file).returns<InspectedImage>(),
  /** All that stands in the way of a download, the file aside. */
  'firmware.obstacles': command('read', { device, target }).returns<Message[]>(),
  /** Answers once the download has begun. From then on nothing cancels it, and the card refuses every command. */
  'firmware.start': command('write', {
    device,
    target,
    ...file,
    sha256: z.string().max(400).optional(),
    /** The card's name, as the user typed it. */
    confirmation: z.string().max(200),
    /** Needed on a real card. */
    acceptUnverified: z.boolean(),
  }).returns<Download>(),
  /** Each card's latest download, running or ended, until it is acknowledged. */
  'firmware.downloads': command('instant', {}).returns<Download[]>(),
  'firmware.acknowledge': command('instant', { id }),
  /** Downloads of this or any earlier run that did not complete. */
  'firmware.interruptions': command('instant', {}).returns<Interruption[]>(),
  /** Deletes an interrupted download's journal. */
  'firmware.dismiss': command('instant', { id }),
};
