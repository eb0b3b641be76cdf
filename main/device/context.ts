import type { EventEmitter } from 'node:events';
import type { ArgsOf, Command, CommandKind, ResultOf } from '#app/contract/command';
import type { Reply } from '#app/contract/link';
import type { Message } from '#app/message';
import type { loadDriver } from '#bridge/load-driver';
import type { Api, CallRecord } from './api';
import type { Card } from './cards/card';
import type { Cards } from './cards/cards';
import type { Scheduler } from './scheduler';

/** One page, from its load to its end, or one run of the command line. */
export type SessionId = number;

export interface CommandRecord {
  name: string;
  kind: CommandKind;
  args: unknown;
  reply: Reply;
}

export interface DeviceEvents {
  call: [CallRecord];
  /** A command has been answered. */
  command: [CommandRecord];
  /** `card.status` has just been read. */
  poll: [Card];
  /** The card is at rest and its handles are about to close. */
  closing: [Card];
  sessionEnd: [SessionId];
  /** Tells the user of something that no command of theirs will report. */
  notice: [Message];
}

/** What every service is built from. */
export interface Context {
  api: Api;
  loaded: ReturnType<typeof loadDriver>;
  cards: Cards;
  scheduler: Scheduler;
  events: EventEmitter<DeviceEvents>;
  /** The user's folder for backups, logs and journals. */
  dataDir: string;
}

export interface Caller {
  session: SessionId;
  /** Aborted by a stop. A handler that awaits calls `throwIfAborted()` before it starts any motion. */
  signal: AbortSignal;
}

export type Handlers<Commands extends Record<string, Command>> = {
  [Name in keyof Commands]: (
    args: ArgsOf<Commands[Name]>,
    caller: Caller,
  ) => ResultOf<Commands[Name]> | Promise<ResultOf<Commands[Name]>>;
};
