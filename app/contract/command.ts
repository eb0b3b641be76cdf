import { z } from 'zod';
import { MAX_AXES } from '../card/constants';

/**
 * How a command is scheduled and who may give it.
 * - `read` changes nothing; any page may give it. It waits its turn in the card's queue.
 * - `write` changes the card or the utility; only the page that commands the card may. Stop All cancels it.
 * - `move` is a write that can start motion. Any stop on its card cancels it.
 * - `stop` skips the queue, and any page may give it.
 * - `instant` skips the queue too, and cancels nothing: heartbeats, streams, things that touch no card.
 */
export type CommandKind = 'read' | 'write' | 'move' | 'stop' | 'instant';

export interface Command<Input extends z.ZodType = z.ZodType, Result = unknown> {
  readonly kind: CommandKind;
  readonly input: Input;
  /** Carries the type only. */
  readonly result?: Result;
}

/** Declares a command: `command('read', { device }).returns<Versions>()`. Unknown arguments are refused. */
export function command<Shape extends z.ZodRawShape>(kind: CommandKind, shape: Shape) {
  const input = z.strictObject(shape);
  const declared: Command<typeof input, void> = { kind, input };
  return { ...declared, returns: <Result>(): Command<typeof input, Result> => ({ kind, input }) };
}

export type ArgsOf<C extends Command> = z.output<C['input']>;
export type ResultOf<C extends Command> = C extends Command<z.ZodType, infer Result> ? Result : never;

/** A card's device number. A command with an argument of this name joins that card's queue. */
export const device = z.uint32();
export const axis = z
  .int()
  .min(0)
  .max(MAX_AXES - 1);
export const direction = z.union([z.literal(1), z.literal(-1)]);
export const bytes = z.instanceof<new () => Uint8Array>(Uint8Array);

/** Names a backup or a journal. It becomes a file's name, so it cannot hold a path. */
export const STORED_ID = /^\w[\w-]{0,99}$/;
export const id = z.string().regex(STORED_ID);
