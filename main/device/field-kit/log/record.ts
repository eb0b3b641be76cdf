import { isAtRest } from '#app/card/status';
import type { CallRecord } from '../../api';
import type { Card } from '../../cards/card';
import { yieldToStops } from '../../clock';
import type { CommandRecord, Context } from '../../context';
import { copyArgs, handlesIn, summarize } from './arguments';
import { CardLog } from './card-log';
import { isStop } from './card-state';
import type { Log } from './log';

const CHANGES_NOTHING = /Get|Check|^(Dev|Ax)(Open|Close)$/;
/** The instant commands that change something. */
const LOGGED_INSTANTS = new Set(['machine.change']);

/** Each card's commands run one at a time, and stops cut in between. */
type Lane = number | 'stop' | undefined;

function deviceOf(args: unknown): number | undefined {
  const { device } = (args ?? {}) as { device?: unknown };
  return Number.isInteger(device) ? Number(device) : undefined;
}

/** Feeds the log from the worker's events. */
export function record({ api, cards, events }: Context, log: Log): void {
  const cardLogs = new Map<Card, CardLog>();
  const turns = new Map<Lane, number>();

  function turnIn(lane: Lane): number {
    // A stop that no command asked for must not pass for a part of the next one.
    if (lane !== 'stop') turns.delete('stop');
    const turn = turns.get(lane) ?? log.nextSeq;
    turns.set(lane, turn);
    return turn;
  }

  async function follow(card: Card | undefined): Promise<void> {
    if (!card || card.unavailable || cardLogs.has(card)) return;
    const cardLog = new CardLog(api, log, card);
    cardLogs.set(card, cardLog);
    const isAnyMoving = () => cards.all.some(({ axes }) => axes.some(({ status }) => !isAtRest(status.state)));
    for (const _ of cardLog.survey()) if (isAnyMoving()) await yieldToStops();
  }

  function onCall(made: CallRecord): void {
    const { name, code } = made;
    if (CHANGES_NOTHING.test(name)) return;
    const handles = handlesIn(made);
    const [card, cardLog] = [...cardLogs].find(([, each]) => handles.some((handle) => each.owns(handle))) ?? [];
    if (!card || !cardLog) {
      log.add({ kind: 'call', name, code, args: copyArgs(made, (handle) => `0x${handle.toString(16)}`) });
      return;
    }
    const device = card.info.number;
    const call = cardLog.describe(made);
    if (name === 'GpAddPath' && code === 0 && log.addRow(device, call.args)) return;
    cardLog.addCall(call, code, () => turnIn(isStop(call) ? 'stop' : device));
  }

  function onCommand({ name, kind, args, reply }: CommandRecord): void {
    const device = deviceOf(args);
    if (name === 'card.open' && reply.ok && device !== undefined) void follow(cards.find(device));
    if (kind === 'read' || (kind === 'instant' && !LOGGED_INSTANTS.has(name))) return;
    const lane = kind === 'stop' ? 'stop' : device;
    const turn = kind === 'instant' ? undefined : turns.get(lane);
    if (turn !== undefined) turns.delete(lane);
    // The page lets go of a jog at every chance, held or not.
    else if (name === 'jog.release') return;
    const problem = reply.ok ? undefined : reply.problem;
    log.add({ kind: 'command', device, name, args: summarize(args), problem, turn });
  }

  events.on('call', (made) => {
    try {
      onCall(made);
    } catch (error) {
      // This runs inside the caller's driver call, which may be one stop of several.
      console.error('A driver call could not be logged:', error);
    }
  });
  events.on('command', onCommand);
  events.on('notice', (text) => log.add({ kind: 'notice', text }));
  events.on('poll', (card) => cardLogs.get(card)?.onPoll());
  events.on('closing', (card) => {
    cardLogs.get(card)?.onClosing();
    // The worker may be ended as soon as the handles have closed. With every card at rest, no stop can be waiting.
    const isLast = cards.all.every(({ closing, released }) => closing && released);
    queueMicrotask(() => {
      cardLogs.delete(card);
      turns.delete(card.info.number);
      if (isLast) log.files.flushNow();
    });
  });
}
