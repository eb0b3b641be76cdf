import { z } from 'zod';
import type { Config } from '../config/config';
import type { Message } from '../message';
import { MAX_CHANNELS, MAX_PERIOD_MS, SIGNAL_KINDS } from '../scope/signals';
import { axis, command, device } from './command';

interface RecorderStart {
  /** In ISO 8601, UTC. */
  startedAt: string;
  config: Config;
}

export interface RecorderBatch {
  /** Each row is the time in ms since the start, then each signal. Lengths are in pulses. */
  rows: Float64Array;
  /** Why no samples are being taken just now. */
  trouble?: Message;
  /** No batch follows this one. */
  ended: boolean;
}

export const recorderCommands = {
  /** Replaces the session's recorder, if it has one. There is room for a trigger's signal beside the channels. */
  'recorder.start': command('read', {
    device,
    signals: z
      .array(z.strictObject({ kind: z.enum(SIGNAL_KINDS), index: axis }))
      .min(1)
      .max(MAX_CHANNELS + 1),
    periodMs: z.int().min(1).max(MAX_PERIOD_MS),
  }).returns<RecorderStart>(),
  /** What `recorder.start` gives as `config`, read afresh. */
  'recorder.readSettings': command('read', { device }).returns<Config>(),
  /** Waits a moment, then gives the rows not yet taken. */
  'recorder.take': command('instant', {}).returns<RecorderBatch>(),
  /** Ends the polling. The last rows can still be taken. */
  'recorder.stop': command('instant', {}),
};
