import { Direction, HOME_MODES } from '#app/card/constants';
import type { Speeds } from '#app/card/speeds';
import type { axisCommands } from '#app/contract/axis';
import { message, Problem } from '#app/message';
import type { Context, Handlers } from '../context';
import { zeroCounters } from './counters';
import { markStarted, requireAtRest, requireReachable, requireReady, requireWayClear, wholePulses } from './guards';
import { requireHomable, requireNoSlave } from './couplings';
import { setServos } from './servo';
import { ensureHomingSpeeds, ensureSpeeds } from './speeds';

interface Mover {
  device: number;
  axis: number;
  speeds?: Speeds;
}

const driverDirection = (direction: number): number => (direction > 0 ? Direction.Positive : Direction.Negative);

export function axisService({ api, cards }: Context): Handlers<typeof axisCommands> {
  function movePointToPoint(args: Mover, call: 'AxMoveRel' | 'AxMoveAbs', value: number): void {
    const axis = cards.axis(args);
    const status = requireReady(api, axis);
    const ppu = api.get(axis.handle, 'CFG_AxPPU');
    const from = Math.round(status.command * ppu);
    const target =
      call === 'AxMoveRel'
        ? from + wholePulses(value, ppu, message('move.distance'))
        : wholePulses(value, ppu, message('move.position'));
    requireWayClear(api, axis, status, target - from);
    requireReachable(api, axis, from, target);
    ensureSpeeds(api, axis, args.speeds);
    markStarted(cards.get(args.device), axis);
    api.call(call, axis.handle, value);
    axis.move = { from, target };
  }

  return {
    'axis.setSpeeds': (args) => {
      const axis = cards.axis(args);
      requireAtRest(api, axis);
      ensureSpeeds(api, axis, args.speeds);
    },
    'axis.setServo': (args) => setServos(api, cards.get(args.device), [cards.axis(args)], args.on),
    'axis.resetError': (args) => api.call('AxResetError', cards.axis(args).handle),
    'axis.resetCounters': (args) => {
      const card = cards.get(args.device);
      const axis = card.axis(args.axis);
      requireAtRest(api, axis);
      requireNoSlave(card, axis);
      zeroCounters(api, axis);
    },
    'axis.moveBy': (args) => movePointToPoint(args, 'AxMoveRel', args.distance),
    'axis.moveTo': (args) => movePointToPoint(args, 'AxMoveAbs', args.position),
    'axis.moveOn': (args) => {
      const axis = cards.axis(args);
      requireWayClear(api, axis, requireReady(api, axis), args.direction);
      ensureSpeeds(api, axis, args.speeds);
      markStarted(cards.get(args.device), axis);
      api.call('AxMoveVel', axis.handle, driverDirection(args.direction));
    },
    'axis.home': (args) => {
      const card = cards.get(args.device);
      const axis = card.axis(args.axis);
      if (!(card.info.features.homeModes & (1 << args.mode))) {
        throw new Problem('axis.noHomeMode', { card: card.info.name, mode: HOME_MODES[args.mode] ?? args.mode });
      }
      requireReady(api, axis);
      requireHomable(card, axis);
      ensureHomingSpeeds(api, axis, args.speeds);
      markStarted(card, axis);
      api.call('AxHome', axis.handle, args.mode, driverDirection(args.direction));
    },
  };
}
