import { AxisFunction, AxisState, ExtDriveMode, HOME_MODES } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { isExternallyDriven } from '#app/card/status';
import { HOME_STEPS } from '#app/motion/home-modes';
import type { Driver } from '../../driver';
import { fitsCounter, type Axis } from '../axis/axis';
import { Handwheel, Jog } from '../axis/external-drive';
import { homeExLegs, homeLegs } from '../axis/home-legs';
import { Homing } from '../axis/homing';
import { Move } from '../axis/move';
import { speedsOf } from '../axis/settings';
import { motionStatus } from '../axis/signals';
import { always, answer, type Host } from '../host';
import { isWithin } from '../properties/access';

const SIGNS = [1, -1];
const HOME_EX_DIRECTIONS = 4;

function whenReady(axis: Axis, start: () => void): number {
  const refusal = axis.refusal();
  if (!refusal) start();
  return refusal;
}

type Start = (axis: Axis, pulses: () => number) => number;

const startNow: Start = (axis, pulses) => {
  // The vendor's driver drops a second move without a word.
  const moving = axis.state === AxisState.PtpMotion || axis.state === AxisState.ContiMotion;
  return moving ? Code.SUCCESS : whenReady(axis, () => Move.begin(axis, pulses()));
};

const startOnSignal: Start = (axis, pulses) => whenReady(axis, () => axis.card.simultaneous.suspend(axis, pulses));

const relative = (start: Start) => (axis: Axis, distance: number) => {
  const pulses = axis.toPulses(distance);
  return fitsCounter(pulses) ? start(axis, () => pulses) : Code.InvalidAxDistance;
};

const absolute = (start: Start) => (axis: Axis, position: number) => {
  const target = axis.toPulses(position);
  return fitsCounter(target) ? start(axis, () => target - axis.command) : Code.InvalidAxPosition;
};

const continuous = (start: Start) => (axis: Axis, direction: number) => {
  const sign = SIGNS[direction];
  return sign ? start(axis, () => sign * Infinity) : Code.InvalidInputParam;
};

const setCounter = (source: number) => (axis: Axis, position: number) => {
  const pulses = axis.toPulses(position);
  if (!fitsCounter(pulses)) return Code.InvalidAxPosition;
  if (axis.motion?.locksCounters) return Code.InvalidAxState;
  const leads = axis.card.axes.some(({ motion }) => motion?.master === axis && motion.coupling !== 'gantry');
  if (leads || axis.card.groups.leadsTangent(axis)) return Code.Dsp_CantResetPosiOfMasAxis;
  axis.setCounter(source, pulses);
  return Code.SUCCESS;
};

export function axisMotionCalls({ onAxis }: Host) {
  return {
    AxGetState: onAxis((axis, state) => answer(state, axis.state)),
    AxGetMotionStatus: onAxis((axis, status) => answer(status, motionStatus(axis))),
    AxGetCmdVelocity: onAxis((axis, velocity) => answer(velocity, Math.abs(axis.velocity) / axis.ppu)),
    AxGetCmdPosition: onAxis((axis, position) => answer(position, axis.command / axis.ppu)),
    AxGetActualPosition: onAxis((axis, position) => answer(position, axis.actual / axis.ppu)),
    AxSetCmdPosition: onAxis(setCounter(0)),
    AxSetActualPosition: onAxis(setCounter(1)),
    AxResetError: onAxis(always((axis) => axis.resetError())),
    AxStopDec: onAxis(always((axis) => axis.stop(true))),
    AxStopEmg: onAxis(always((axis) => axis.stop(false))),

    AxMoveRel: onAxis(relative(startNow)),
    AxMoveAbs: onAxis(absolute(startNow)),
    AxMoveVel: onAxis(continuous(startNow)),
    AxSimStartSuspendRel: onAxis(relative(startOnSignal), AxisFunction.SimStart),
    AxSimStartSuspendAbs: onAxis(absolute(startOnSignal), AxisFunction.SimStart),
    AxSimStartSuspendVel: onAxis(continuous(startOnSignal), AxisFunction.SimStart),
    AxSimStart: onAxis(
      always((axis) => axis.card.simultaneous.start(axis)),
      AxisFunction.SimStart,
    ),
    AxSimStop: onAxis(
      always((axis) => axis.card.simultaneous.stop(axis)),
      AxisFunction.SimStart,
    ),

    AxChangeVel: onAxis((axis, velocity) => {
      const { settings } = axis;
      const speed = velocity * axis.ppu;
      if (!isWithin(speed, 0, settings.CFG_AxMaxVel)) return Code.InvalidInputParam;
      const move = Move.of(axis);
      if (!move) return Code.InvalidAxState;
      settings.PAR_AxVelHigh = speed;
      move.travel.changeSpeeds(speedsOf(settings));
      return Code.SUCCESS;
    }),

    AxChangePos: onAxis((axis, distance) => {
      const pulses = axis.toPulses(distance);
      if (!fitsCounter(pulses)) return Code.InvalidAxDistance;
      const move = Move.of(axis);
      if (move?.state !== AxisState.PtpMotion) return Code.InvalidAxState;
      move.travel.aim(pulses);
      return Code.SUCCESS;
    }),

    AxMoveImpose: onAxis((axis, distance, velocity) => {
      const { PAR_AxVelHigh, CFG_AxMaxVel } = axis.settings;
      const pulses = axis.toPulses(distance);
      const speed = velocity * axis.ppu;
      if (!fitsCounter(pulses)) return Code.InvalidAxDistance;
      if (!isWithin(PAR_AxVelHigh + speed, 0, CFG_AxMaxVel)) return Code.InvalidInputParam;
      const move = Move.of(axis);
      if (!move || move.isImposed) return Code.InvalidAxState;
      move.impose(pulses, Math.abs(speed));
      return Code.SUCCESS;
    }, AxisFunction.Impose),

    AxHome: onAxis((axis, mode, direction) => {
      const name = HOME_MODES[mode];
      const sign = SIGNS[direction];
      if (!name || !sign) return Code.InvalidInputParam;
      return whenReady(axis, () => axis.begin(new Homing(axis, homeLegs(axis, HOME_STEPS[name], sign))));
    }),

    AxHomeEx: onAxis((axis, directionMode) => {
      if (directionMode >= HOME_EX_DIRECTIONS) return Code.InvalidInputParam;
      return whenReady(axis, () => axis.begin(new Homing(axis, homeExLegs(axis, directionMode))));
    }),

    AxSetExtDrive: onAxis((axis, mode) => {
      if (mode > ExtDriveMode.Mpg) return Code.InvalidInputParam;
      if (isExternallyDriven(axis.state)) axis.stop(true);
      if (mode === ExtDriveMode.Disabled) return Code.SUCCESS;
      return whenReady(axis, () => axis.begin(mode === ExtDriveMode.Jog ? new Jog(axis) : new Handwheel(axis)));
    }, AxisFunction.ExtDrive),
  } satisfies Partial<Driver>;
}
