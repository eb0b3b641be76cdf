import { z } from 'zod';
import { MAX_PULSES } from '../card/constants';
import { LANGUAGES } from '../languages';

export const SETTINGS_VERSION = 1;

const fields = {
  /** Unset until the user chooses: then the system's language applies. */
  language: z.enum(LANGUAGES).optional(),
  theme: z.enum(['system', 'light', 'dark']),
  toolbar: z.boolean(),
  statusBar: z.boolean(),
  deviceTree: z.boolean(),
  /** The tab last shown. */
  panel: z.string().max(40),
  window: z.object({ width: z.int().min(200), height: z.int().min(200), maximized: z.boolean() }),
  /** `simulator`, or a library's path. Unset, the system's driver is used if one is installed. */
  driver: z.string().optional(),
  /** The farthest that one hold of a jog button travels, in pulses. */
  jogTravel: z.int().min(1).max(MAX_PULSES),
  /** By `axisKey`: how an axis's positions are shown. */
  axisScales: z.record(
    z.string(),
    z.object({
      unit: z.enum(['mm', 'inch', 'degree']),
      stepsPerTurn: z.number().positive(),
      microsteps: z.number().positive(),
      motorTurns: z.number().positive(),
      loadTurns: z.number().positive(),
      /** Travel per turn of the load, in `unit`. */
      lead: z.number().positive(),
    }),
  ),
  /** The user's names for a card's I/O channels, by device number and channel. */
  channelNames: z.record(z.string(), z.string().max(40)),
};

export const settingsSchema = z.object(fields);
export type Settings = z.infer<typeof settingsSchema>;

/** What a page may change. It cannot name a library to load. */
export const settingsChange = z.strictObject(fields).omit({ driver: true, window: true }).partial();
