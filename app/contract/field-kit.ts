import { z } from 'zod';
import type { Finding } from '../diagnosis/diagnose';
import { LANGUAGES } from '../languages';
import type { Message } from '../message';
import { axis, command, device } from './command';

const entryId = z.string().max(100);
const logFilter = z.enum(['all', 'commands', 'failures']);
const programLanguage = z.enum(['c', 'python']);
export type LogFilter = z.infer<typeof logFilter>;
export type ProgramLanguage = z.infer<typeof programLanguage>;

/** An entry of the log, in words. */
export interface LogRow {
  id: string;
  /** In ms since 1970. */
  at: number;
  kind: 'command' | 'call' | 'rest' | 'notice';
  device?: number;
  name: string;
  detail: string;
  result: string;
  failed: boolean;
}

interface LogPage {
  /** Newest first. */
  rows: LogRow[];
  /** How many entries match, on all pages. */
  matches: number;
  /** Why the log is not reaching the disk, if so. */
  diskFault?: Message;
}

export interface SupportFile {
  name: string;
  about: Message;
  /** Absent if it could not be gathered: `about` then says why. */
  bytes?: Uint8Array;
}

export const fieldKitCommands = {
  'log.read': command('instant', {
    /** Every word must occur in the row, in any letter case. */
    search: z.string().max(200).default(''),
    filter: logFilter.default('all'),
    /** Leaves out other cards' entries. */
    device: device.optional(),
    language: z.enum(LANGUAGES).default('en'),
    skip: z.int().min(0).default(0),
    count: z.int().min(1).max(1000).default(200),
  }).returns<LogPage>(),
  /** The program's text. An end left out is that of the run; with neither, of the present run. */
  'log.export': command('instant', {
    device,
    language: programLanguage,
    from: entryId.optional(),
    to: entryId.optional(),
  }).returns<string>(),
  /** It skips the queue: whatever holds that up may be the very answer. */
  'diagnosis.read': command('instant', { device, axis }).returns<Finding[]>(),
  /** Of every open card, without user names and home paths. */
  'support.gather': command('instant', {}).returns<SupportFile[]>(),
};
