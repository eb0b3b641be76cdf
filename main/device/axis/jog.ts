import { AxisState, MAX_PULSES } from '#app/card/constants';
import { isAtRest } from '#app/card/status';
import type { jogCommands } from '#app/contract/axis';
import { JOG_DEADLINE_MS } from '#app/contract/jog-beat';
import { message, Problem } from '#app/message';
import type { Axis, Card } from '../cards/card';
import type { Context, Handlers, SessionId } from '../context';
import { stopAxis } from '../stop/stops';
import { markStarted, requireReady, requireWayClear } from './guards';
import { ensureSpeeds } from './speeds';

interface Hold {
  card: Card;
  axis: Axis;
  /** Where the bounded move ends, in pulses. */
  end: number;
  travel: number;
  deadline: NodeJS.Timeout;
}

/** A held jog is a move of bounded travel, since a card runs on by itself, and it lives on the page's heartbeat. */
export function jogService({ api, cards, events, scheduler }: Context): Handlers<typeof jogCommands> {
  const holds = new Map<SessionId, Hold>();

  function forget(session: SessionId): Hold | undefined {
    const hold = holds.get(session);
    clearTimeout(hold?.deadline);
    holds.delete(session);
    return hold;
  }

  function release(session: SessionId): void {
    const hold = forget(session);
    const failure = hold && stopAxis(api, hold.card, hold.axis, false);
    if (failure) events.emit('notice', failure);
  }

  function awaitBeat(session: SessionId, axis: Axis): NodeJS.Timeout {
    return setTimeout(() => {
      release(session);
      events.emit('notice', message('jog.heartbeatLost', { axis: axis.index }));
    }, JOG_DEADLINE_MS);
  }

  events.on('sessionEnd', release);
  events.on('poll', (card) => {
    for (const [session, { axis, end, travel, ...hold }] of holds) {
      const { state, command } = axis.status;
      if (hold.card !== card || !isAtRest(state)) continue;
      const ranOut = Math.round(command * axis.settings.ppu) === end;
      if (ranOut) events.emit('notice', message('jog.travelUsed', { axis: axis.index, travel }));
      // Just after the start a card may still say Ready, so rest alone does not end the hold.
      if (ranOut || state === AxisState.ErrorStop || axis.startedAt === undefined) forget(session);
    }
  });

  return {
    'jog.start': ({ direction, travel, speeds, ...target }, { session }) => {
      if (holds.has(session)) throw new Problem('jog.alreadyHeld');
      const card = cards.get(target.device);
      const axis = card.axis(target.axis);
      const status = requireReady(api, axis);
      requireWayClear(api, axis, status, direction);
      const ppu = api.get(axis.handle, 'CFG_AxPPU');
      const from = Math.round(status.command * ppu);
      const pulses = direction * Math.min(travel, MAX_PULSES - direction * from);
      ensureSpeeds(api, axis, speeds);
      markStarted(card, axis);
      api.call('AxMoveRel', axis.handle, pulses / ppu);
      holds.set(session, { card, axis, end: from + pulses, travel, deadline: awaitBeat(session, axis) });
    },
    'jog.beat': (_, { session }) => {
      const hold = holds.get(session);
      if (!hold) return;
      clearTimeout(hold.deadline);
      hold.deadline = awaitBeat(session, hold.axis);
    },
    'jog.release': (_, { session }) => {
      release(session);
      scheduler.cancel((job) => job.name === 'jog.start' && job.session === session);
    },
  };
}
