import { AxisState, MotionIo } from '#app/card/constants';
import { check } from '#app/card/driver-error';
import { Code } from '#app/card/error-codes';
import type { AxisProperty } from '#app/card/properties';
import type { SpeedLimits, Speeds } from '#app/card/speeds';
import type { AxisSettings, AxisStatus } from '#app/card/status';
import type { Handle } from '#bridge/driver';
import type { Api } from '../api';

// The poll is the hottest path, so it calls the driver directly, into buffers made once.
const state = new Uint16Array(1);
const motion = new Uint32Array(1);
const io = new Uint32Array(1);
const command = new Float64Array(1);
const feedback = new Float64Array(1);
const speed = new Float64Array(1);

export function readAxisStatus({ driver }: Api, axis: Handle, before?: AxisStatus): AxisStatus {
  check('AxGetState', driver.AxGetState(axis, state));
  check('AxGetMotionStatus', driver.AxGetMotionStatus(axis, motion));
  check('AxGetMotionIO', driver.AxGetMotionIO(axis, io));
  check('AxGetCmdPosition', driver.AxGetCmdPosition(axis, command));
  check('AxGetActualPosition', driver.AxGetActualPosition(axis, feedback));
  check('AxGetCmdVelocity', driver.AxGetCmdVelocity(axis, speed));
  const status = {
    state: state[0] ?? 0,
    motion: motion[0] ?? 0,
    io: io[0] ?? 0,
    command: command[0] ?? 0,
    feedback: feedback[0] ?? 0,
    speed: speed[0] ?? 0,
    fault: 0,
  };
  if (status.state === AxisState.ErrorStop) {
    status.fault = faultCause(driver.GetLastError(axis), status.io, before?.fault ?? 0);
  }
  return status;
}

const FAULT_SIGNALS = [
  [MotionIo.EMG, Code.EmgHappened],
  [MotionIo.ALM, Code.AlarmHappened],
  [MotionIo.LMTP, Code.HLmtPExceeded],
  [MotionIo.LMTN, Code.HLmtNExceeded],
  [MotionIo.SLMTP, Code.SLmtPExceeded],
  [MotionIo.SLMTN, Code.SLmtNExceeded],
] as const;

/** The last error may be a refused call's, made after the stop. Then the cause known before, or the signals, tell. */
function faultCause(lastError: number, signals: number, known: number): number {
  const isMotionError = lastError >>> 12 === 0x80002;
  const isDspTwin = lastError >= Code.Dsp_HLmtPExceeded && lastError <= Code.Dsp_EmgHappened;
  if (isMotionError || isDspTwin) return lastError;
  const signalled = FAULT_SIGNALS.find(([bit]) => signals & bit)?.[1] ?? 0;
  return known || signalled || lastError || Code.OperationErrorHappened;
}

export function readSpeeds(api: Api, axis: Handle): Speeds & SpeedLimits {
  return {
    velLow: api.get(axis, 'PAR_AxVelLow'),
    velHigh: api.get(axis, 'PAR_AxVelHigh'),
    acc: api.get(axis, 'PAR_AxAcc'),
    dec: api.get(axis, 'PAR_AxDec'),
    curve: api.get(axis, 'PAR_AxJerk'),
    maxVel: api.get(axis, 'CFG_AxMaxVel'),
    maxAcc: api.get(axis, 'CFG_AxMaxAcc'),
    maxDec: api.get(axis, 'CFG_AxMaxDec'),
  };
}

const SWITCHED_BY: readonly [AxisProperty, number][] = [
  ['CFG_AxAlmEnable', MotionIo.ALM],
  ['CFG_AxElEnable', MotionIo.LMTP | MotionIo.LMTN],
  ['CFG_AxSwPelEnable', MotionIo.SLMTP],
  ['CFG_AxSwMelEnable', MotionIo.SLMTN],
  ['CFG_AxInpEnable', MotionIo.INP],
  ['CFG_AxErcEnableMode', MotionIo.ERC],
  ['CFG_AxLatchEnable', MotionIo.LTC],
  ['CFG_AxCmpEnable', MotionIo.CMP],
  ['CFG_AxCamDOEnable', MotionIo.CAMDO],
];

export function readAxisSettings(api: Api, axis: Handle): AxisSettings {
  let disabledIo = 0;
  for (const [property, bits] of SWITCHED_BY) {
    if (api.tryGet(axis, property) === 0) disabledIo |= bits;
  }
  const ppu = api.get(axis, 'CFG_AxPPU') / (api.tryGet(axis, 'CFG_AxPPUDenominator') || 1);
  return { ...readSpeeds(api, axis), ppu, disabledIo };
}
