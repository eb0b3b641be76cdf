import { AxisFunction, AxisState, MotionStatus } from '#app/card/constants';
import { stateName } from '#app/card/status';
import type { inFlightCommands } from '#app/contract/axis-in-flight';
import { message, Problem } from '#app/message';
import { requireInRange } from '#app/numbers';
import type { Axis, Move } from '../cards/card';
import type { Context, Handlers } from '../context';
import { readSpeeds } from '../status/read';
import { readPulses } from './counters';
import { requireFunction, requireReachable, wholePulses } from './guards';

export function inFlightService({ api, cards }: Context): Handlers<typeof inFlightCommands> {
  /** A jog is a P to P move to the driver, but has no `move`: its travel must stay bounded. */
  function runningMove(axis: Axis): Move {
    const state = api.read('AxGetState', axis.handle);
    // Once ours has ended the move is another program's, and a target counted from our start would send it astray.
    if (state !== AxisState.PtpMotion || !axis.move || axis.startedAt === undefined) {
      throw new Problem('flight.needsPtp', { axis: axis.index, state: stateName(state) });
    }
    if (axis.move.imposed) throw new Problem('flight.alreadyImposed');
    return axis.move;
  }

  return {
    'axis.changeSpeed': ({ speed, ...target }) => {
      const axis = cards.axis(target);
      const state = api.read('AxGetState', axis.handle);
      if (state !== AxisState.PtpMotion && state !== AxisState.ContiMotion) {
        throw new Problem('flight.needsMove', { axis: axis.index, state: stateName(state) });
      }
      const { velLow, velHigh, maxVel } = readSpeeds(api, axis.handle);
      requireInRange(speed, { min: velLow, max: maxVel, aboveMin: velLow === 0 }, message('flight.newVel'));
      api.call('AxChangeVel', axis.handle, speed);
      // The call overwrites VelHigh, but the change is for this move only.
      api.set(axis.handle, 'PAR_AxVelHigh', velHigh);
    },
    'axis.changeTarget': ({ position, ...target }) => {
      const axis = cards.axis(target);
      const move = runningMove(axis);
      const ppu = api.get(axis.handle, 'CFG_AxPPU');
      const end = wholePulses(position, ppu, message('flight.newTarget'));
      requireReachable(api, axis, readPulses(api, axis), end);
      // The driver counts the new distance from the move's start.
      api.call('AxChangePos', axis.handle, (end - move.from) / ppu);
      move.target = end;
    },
    'axis.impose': ({ distance, speed, ...target }) => {
      requireFunction(cards.get(target.device), AxisFunction.Impose, message('flight.impose'));
      const axis = cards.axis(target);
      const move = runningMove(axis);
      const { velHigh, maxVel, curve } = readSpeeds(api, axis.handle);
      if (curve !== 0) throw new Problem('flight.needsTCurve');
      if (!(api.read('AxGetMotionStatus', axis.handle) & MotionStatus.InFH)) throw new Problem('flight.needsCruise');
      const cruise = Math.max(velHigh, api.read('AxGetCmdVelocity', axis.handle));
      requireInRange(speed, { min: 0, max: maxVel - cruise, aboveMin: true }, message('flight.newVel'));
      const ppu = api.get(axis.handle, 'CFG_AxPPU');
      const end = move.target + wholePulses(distance, ppu, message('flight.newPos'));
      requireReachable(api, axis, readPulses(api, axis), end);
      api.call('AxMoveImpose', axis.handle, distance, speed);
      move.imposed = true;
    },
  };
}
