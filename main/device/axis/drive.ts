import { AxisFunction, ExtDriveMode } from '#app/card/constants';
import { isExternallyDriven } from '#app/card/status';
import type { driveCommands } from '#app/contract/axis-drive';
import { message, Problem, throwIfFault } from '#app/message';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import type { Context, Handlers } from '../context';
import { stopAxis } from '../stop/stops';
import { requireHomable } from './couplings';
import { markStarted, requireFunction, requireReady } from './guards';
import { ensureHomingSpeeds, ensureSpeeds } from './speeds';

const JOG_CHANNELS = { 'JOG+': 2, 'JOG−': 3 };

/** A stuck or miswired button would set the axis running the moment that it is armed. */
function requireJogReleased(api: Api, card: Card, axis: Axis): void {
  const source = card.axis(api.tryGet(axis.handle, 'CFG_AxExtMasterSrc') ?? 0);
  for (const [input, channel] of Object.entries(JOG_CHANNELS)) {
    if (api.read('AxDiGetBit', source.handle, channel))
      throw new Problem('external.inputOn', { input, axis: source.index });
  }
}

/** Motion that the machine's own signals steer: extended homing, and external JOG and handwheel. */
export function driveService({ api, cards }: Context): Handlers<typeof driveCommands> {
  return {
    'axis.homeEx': ({ directionMode, speeds, ...target }) => {
      const axis = cards.axis(target);
      requireReady(api, axis);
      requireHomable(cards.get(target.device), axis);
      ensureHomingSpeeds(api, axis, speeds);
      markStarted(cards.get(target.device), axis);
      api.call('AxHomeEx', axis.handle, directionMode);
    },
    'axis.startExternalDrive': ({ mode, ...target }) => {
      const card = cards.get(target.device);
      const axis = card.axis(target.axis);
      requireFunction(card, AxisFunction.ExtDrive, message('external.title'));
      requireReady(api, axis);
      if (mode === 'jog') requireJogReleased(api, card, axis);
      ensureSpeeds(api, axis, undefined);
      markStarted(card, axis);
      api.call('AxSetExtDrive', axis.handle, mode === 'jog' ? ExtDriveMode.Jog : ExtDriveMode.Mpg);
    },
    'axis.endExternalDrive': (target) => {
      const axis = cards.axis(target);
      const state = api.read('AxGetState', axis.handle);
      if (!isExternallyDriven(state)) return;
      throwIfFault(stopAxis(api, cards.get(target.device), axis, false));
    },
  };
}
