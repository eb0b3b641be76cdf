import { EventEmitter } from 'node:events';
import type { Command } from '#app/contract/command';
import { deviceCommands, type Args, type DeviceCommandName, type Result } from '#app/contract/commands';
import type { Reply } from '#app/contract/link';
import { describeError, Problem } from '#app/message';
import { loadDriver } from '#bridge/load-driver';
import { Api } from './api';
import { Cards } from './cards/cards';
import { claimerFor } from './cards/claims';
import { closeCards } from './cards/service';
import type { Caller, Context, DeviceEvents, SessionId } from './context';
import { createHandlers } from './handlers';
import { Scheduler } from './scheduler';
import { Poller } from './status/poller';

export interface DeviceOptions {
  /** `simulator` or a library's path; unset, the system's driver if one is installed. */
  driver?: string | undefined;
  dataDir: string;
}

type Target = { device?: number; axis?: number };
type Handler = (args: Target, caller: Caller) => unknown;

const NEVER_ABORTED = new AbortController().signal;

function parse(name: string, { input }: Command, args: unknown): Target {
  const parsed = input.safeParse(args);
  if (parsed.success) return parsed.data as Target;
  const [issue] = parsed.error.issues;
  throw new Problem('command.invalid', { name, field: issue?.path.join('.') ?? '', cause: issue?.message ?? '' });
}

/** The one way to the cards: it validates each command, decides who may give it and when, and runs its handler. */
export class DeviceService {
  readonly context: Context;
  private readonly handlers: Record<DeviceCommandName, unknown>;
  private readonly poller: Poller;
  private closed = false;

  /** Throws a Problem if the driver cannot be loaded. */
  constructor({ driver, dataDir }: DeviceOptions, loaded = loadDriver(driver)) {
    const events = new EventEmitter<DeviceEvents>().setMaxListeners(0);
    const api = new Api(loaded.driver, (record) => events.emit('call', record));
    const cards = new Cards(api, {
      hasMachine: loaded.simulator !== undefined,
      claimer: claimerFor(loaded),
      beforeClose: (card) => events.emit('closing', card),
    });
    this.context = { api, loaded, cards, events, dataDir, scheduler: new Scheduler() };
    this.handlers = createHandlers(this.context);
    this.poller = new Poller(this.context);
  }

  async request(session: SessionId, name: string, args: unknown): Promise<Reply> {
    if (!Object.hasOwn(deviceCommands, name))
      return { ok: false, problem: { key: 'command.unknown', params: { name } } };
    const known = name as DeviceCommandName;
    let reply: Reply;
    try {
      reply = { ok: true, value: await this.dispatch(session, known, args) };
    } catch (error) {
      reply = { ok: false, problem: describeError(error) };
    }
    this.context.events.emit('command', { name, kind: deviceCommands[known].kind, args, reply });
    return reply;
  }

  /** For a caller in the same thread, such as the command line. */
  async execute<Name extends DeviceCommandName>(name: Name, args: Args<Name>): Promise<Result<Name>> {
    const reply = await this.request(0, name, args);
    if (!reply.ok) throw Problem.from(reply.problem);
    return reply.value as Result<Name>;
  }

  /** Stops what the session started, and frees its cards for another. */
  endSession(session: SessionId): void {
    this.context.events.emit('sessionEnd', session);
    if (!this.closed) this.poller.wake();
  }

  async shutdown(): Promise<void> {
    this.closed = true;
    await closeCards(this.context);
    this.poller.stop();
  }

  private dispatch(session: SessionId, name: DeviceCommandName, unchecked: unknown): unknown {
    const command: Command = deviceCommands[name];
    const { kind } = command;
    const args = parse(name, command, unchecked);
    const { device } = args;
    const handler = this.handlers[name] as Handler;
    const { scheduler } = this.context;

    if (kind === 'instant') return handler(args, { session, signal: NEVER_ABORTED });
    if (kind === 'stop') {
      scheduler.cancel((job) => job.kind === 'move' && job.device === device);
      if (!this.closed) this.poller.wake();
      return handler(args, { session, signal: NEVER_ABORTED });
    }
    return scheduler.run({ name, kind, session, device }, async (signal) => {
      if (this.closed) throw new Problem('command.closing');
      if (kind !== 'read' && device !== undefined) this.claim(device, session);
      try {
        return await handler(args, { session, signal });
      } finally {
        this.afterCommand(name, args);
      }
    });
  }

  private claim(device: number, session: SessionId): void {
    const card = this.context.cards.get(device);
    card.commander ??= session;
    if (card.commander !== session) throw new Problem('card.commandedElsewhere', { card: card.info.name });
  }

  private afterCommand(name: DeviceCommandName, { device, axis }: Target): void {
    const { kind }: Command = deviceCommands[name];
    if (kind === 'read' && name !== 'card.open') return;
    const card = device === undefined ? undefined : this.context.cards.find(device);
    if (card && kind === 'write') this.poller.readBack(card, axis);
    this.poller.wake();
  }
}
