import { Direction, HOME_MODES } from '#app/card/constants';
import { speedsFault, type Speeds } from '#app/card/speeds';
import type { axisCommands } from '#app/contract/axis';
import { message, Problem } from '#app/message';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import type { Context, Handlers } from '../context';
import { readSpeeds } from '../status/read';
import {
  markStarted,
  requireAtRest,
  requireReachable,
  requireReady,
  requireSoundSpeeds,
  requireWayClear,
  wholePulses,
} from './guards';

export const driverDirection = (direction: number): number => (direction > 0 ? Direction.Positive : Direction.Negative);

function writeSpeeds(api: Api, { handle }: Axis, speeds: Speeds): void {
  // A stricter driver checks each against the other, so VelLow must never pass VelHigh on the way.
  const lowFirst = speeds.velLow <= api.get(handle, 'PAR_AxVelHigh');
  if (lowFirst) api.set(handle, 'PAR_AxVelLow', speeds.velLow);
  api.set(handle, 'PAR_AxVelHigh', speeds.velHigh);
  if (!lowFirst) api.set(handle, 'PAR_AxVelLow', speeds.velLow);
  api.set(handle, 'PAR_AxAcc', speeds.acc);
  api.set(handle, 'PAR_AxDec', speeds.dec);
  api.set(handle, 'PAR_AxJerk', speeds.curve);
}

function setSpeeds(api: Api, axis: Axis, speeds: Speeds): void {
  requireAtRest(api, axis);
  const before = readSpeeds(api, axis.handle);
  const fault = speedsFault(speeds, before);
  if (fault) throw Problem.from(fault);
  try {
    writeSpeeds(api, axis, speeds);
  } catch (error) {
    writeSpeeds(api, axis, before);
    throw error;
  }
}

function movePointToPoint(api: Api, card: Card, axis: Axis, call: 'AxMoveRel' | 'AxMoveAbs', value: number): void {
  const status = requireReady(api, axis);
  requireSoundSpeeds(api, axis);
  const ppu = api.get(axis.handle, 'CFG_AxPPU');
  const from = Math.round(status.command * ppu);
  const target =
    call === 'AxMoveRel'
      ? from + wholePulses(value, ppu, message('move.distance'))
      : wholePulses(value, ppu, message('move.position'));
  requireWayClear(api, axis, status, target - from);
  requireReachable(api, axis, from, target);
  markStarted(card, axis);
  api.call(call, axis.handle, value);
}

export function axisService({ api, cards }: Context): Handlers<typeof axisCommands> {
  return {
    'axis.setSpeeds': (args) => setSpeeds(api, cards.axis(args), args.speeds),
    'axis.setServo': (args) => {
      const axis = cards.axis(args);
      // A drive enabled while pulses are flowing would leap into motion.
      if (args.on && api.read('AxGetCmdVelocity', axis.handle) !== 0) requireAtRest(api, axis);
      api.call('AxSetSvOn', axis.handle, Number(args.on));
    },
    'axis.resetError': (args) => api.call('AxResetError', cards.axis(args).handle),
    'axis.resetCounters': (args) => {
      const card = cards.get(args.device);
      const axis = card.axis(args.axis);
      requireAtRest(api, axis);
      const slave = card.axes.find(({ coupling }) =>
        coupling?.kind === 'tangent' ? coupling.group.members.includes(axis.index) : coupling?.master === axis.index,
      );
      if (slave) throw new Problem('axis.leadsSlave', { axis: axis.index, slave: slave.index });
      api.call('AxSetCmdPosition', axis.handle, 0);
      api.call('AxSetActualPosition', axis.handle, 0);
    },
    'axis.moveBy': (args) => movePointToPoint(api, cards.get(args.device), cards.axis(args), 'AxMoveRel', args.distance),
    'axis.moveTo': (args) => movePointToPoint(api, cards.get(args.device), cards.axis(args), 'AxMoveAbs', args.position),
    'axis.moveOn': (args) => {
      const axis = cards.axis(args);
      requireWayClear(api, axis, requireReady(api, axis), args.direction);
      requireSoundSpeeds(api, axis);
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
      requireSoundSpeeds(api, axis);
      if (api.get(axis.handle, 'PAR_AxVelLow') === 0) throw new Problem('axis.homeNeedsVelLow');
      markStarted(card, axis);
      api.call('AxHome', axis.handle, args.mode, driverDirection(args.direction));
    },
  };
}
