import { AxisState, MotionIo, MotionStatus } from '#app/card/constants';
import { AxisInput } from '#app/card/machine';
import type { Axis } from './axis';

/** OUT4 to OUT7, by their other use. */
export const OutputPin = { CamDo: 0x1, Compare: 0x2, ServoOn: 0x4, Erc: 0x8 } as const;

function isInCamWindow(axis: Axis): boolean {
  const { settings } = axis;
  const here = axis.counter(settings.CFG_AxCamDOCmpSrc);
  return settings.CFG_AxCamDOEnable !== 0 && here >= settings.CFG_AxCamDOLoLimit && here <= settings.CFG_AxCamDOHiLimit;
}

export function outputPins(axis: Axis): number {
  if (axis.settings.CFG_AxGenDoEnable) return axis.outputs;
  return (
    (isInCamWindow(axis) ? OutputPin.CamDo : 0) |
    (axis.comparator.output ? OutputPin.Compare : 0) |
    (axis.outputs & OutputPin.ServoOn) |
    (axis.motion?.status === MotionStatus.WaitERC ? OutputPin.Erc : 0)
  );
}

export function motionIo(axis: Axis): number {
  const { mechanism, settings, command } = axis;
  const { di } = mechanism.setup;
  const pins = outputPins(axis);
  return (
    (di & AxisInput.Ready ? MotionIo.RDY : 0) |
    (mechanism.alarm ? MotionIo.ALM : 0) |
    (mechanism.isOn(mechanism.limitPositive) ? MotionIo.LMTP : 0) |
    (mechanism.isOn(mechanism.limitNegative) ? MotionIo.LMTN : 0) |
    (mechanism.isOn(mechanism.origin) ? MotionIo.ORG : 0) |
    (axis.direction < 0 ? MotionIo.DIR : 0) |
    (axis.card.setup.emergencyStop ? MotionIo.EMG : 0) |
    (pins & OutputPin.Erc ? MotionIo.ERC : 0) |
    (mechanism.isOn(mechanism.index) ? MotionIo.EZ : 0) |
    (di & AxisInput.Latch ? MotionIo.LTC : 0) |
    (mechanism.inPosition && axis.velocity === 0 ? MotionIo.INP : 0) |
    (pins & OutputPin.ServoOn ? MotionIo.SVON : 0) |
    (settings.CFG_AxSwPelEnable && command >= settings.CFG_AxSwPelValue ? MotionIo.SLMTP : 0) |
    (settings.CFG_AxSwMelEnable && command <= settings.CFG_AxSwMelValue ? MotionIo.SLMTN : 0) |
    (pins & OutputPin.Compare ? MotionIo.CMP : 0) |
    (pins & OutputPin.CamDo ? MotionIo.CAMDO : 0)
  );
}

export function motionStatus(axis: Axis): number {
  const { motion, phase, velocity } = axis;
  if (!motion) return MotionStatus.Stop;
  if (motion.status) return motion.status;
  if (axis.backlashLeft > 0 && motion.state !== AxisState.SyncMotion) return MotionStatus.CorrectBksh;
  if (phase === 'accelerating') return MotionStatus.InACC;
  if (phase === 'decelerating') return MotionStatus.InDEC;
  if (velocity === 0) return MotionStatus.Stop;
  const creeping = motion.state === AxisState.Homing && Math.abs(velocity) <= axis.settings.PAR_AxVelLow;
  return creeping ? MotionStatus.InFL : MotionStatus.InFH;
}
