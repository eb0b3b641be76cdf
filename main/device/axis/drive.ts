import { AxisFunction, AxisState, ExtDriveMode } from '#app/card/constants';
import type { driveCommands } from '#app/contract/axis-extras';
import { message } from '#app/message';
import type { Context, Handlers } from '../context';
import { report, stopAxis } from '../stop/stops';
import { requireHomable } from './couplings';
import { markStarted, requireFunction, requireReady } from './guards';
import { ensureHomingSpeeds, ensureSpeeds } from './speeds';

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
      ensureSpeeds(api, axis, undefined);
      markStarted(card, axis);
      api.call('AxSetExtDrive', axis.handle, mode === 'jog' ? ExtDriveMode.Jog : ExtDriveMode.Mpg);
    },
    'axis.endExternalDrive': (target) => {
      const axis = cards.axis(target);
      const state = api.read('AxGetState', axis.handle);
      if (state !== AxisState.ExtJog && state !== AxisState.ExtMpg) return;
      report(stopAxis(api, cards.get(target.device), axis, false));
    },
  };
}
