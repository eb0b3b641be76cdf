import { AxisState, MAX_PULSES, MotionIo } from '#app/card/constants';
import { explainCode } from '#app/card/driver-error';
import { isAtRest, stateName, type AxisStatus } from '#app/card/status';
import { Problem, type Message } from '#app/message';
import { requireInRange } from '#app/numbers';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import { now } from '../clock';
import { readAxisStatus } from '../status/read';
import { forgetOwedStop } from '../stop/owed';

// The driver lets through much that wrecks a machine. Each guard asks it afresh: the last poll may be old.

export function requireAtRest(api: Api, axis: Axis): void {
  const state = api.read('AxGetState', axis.handle);
  if (!isAtRest(state)) throw new Problem('axis.busy', { axis: axis.index, state: stateName(state) });
}

export function requireCardAtRest(api: Api, card: Card): void {
  for (const axis of card.axes) requireAtRest(api, axis);
}

/** A drive enabled while pulses are flowing would leap into motion. A slave of a resting master may be enabled. */
export function requireNoPulses(api: Api, axis: Axis): void {
  const { state, speed, command } = readAxisStatus(api, axis.handle);
  if (speed !== 0 || (state === AxisState.SyncMotion && command !== axis.status.command)) {
    throw new Problem('axis.busy', { axis: axis.index, state: stateName(state) });
  }
}

/** `bit` is one of AxisFunction. */
export function requireFunction({ info }: Card, bit: number, name: Message): void {
  if (!(info.features.axisFunctions & bit)) throw new Problem('card.lacks', { card: info.name, name });
}

/** Every range check, and a jog's bounded travel, counts CFG_AxPPU pulses to the unit. */
export function requireWholeScale(api: Api, axis: Axis): void {
  const denominator = api.tryGet(axis.handle, 'CFG_AxPPUDenominator') ?? 1;
  if (denominator > 1) throw new Problem('axis.hasDenominator', { axis: axis.index, denominator });
}

/** The axis can take a new motion: it rests, has no error, and no emergency stop or alarm is active. */
export function requireReady(api: Api, axis: Axis): AxisStatus {
  const status = readAxisStatus(api, axis.handle, axis.status);
  const named = { axis: axis.index };
  if (status.io & MotionIo.EMG) throw new Problem('axis.emergencyActive', named);
  if (status.io & MotionIo.ALM && api.tryGet(axis.handle, 'CFG_AxAlmEnable') !== 0) {
    throw new Problem('axis.alarmActive', named);
  }
  if (status.state === AxisState.ErrorStop) {
    throw new Problem('axis.inError', { ...named, cause: explainCode(status.fault) });
  }
  if (status.state !== AxisState.Ready) throw new Problem('axis.busy', { ...named, state: stateName(status.state) });
  requireWholeScale(api, axis);
  return status;
}

/** An axis on a limit may only be driven off it. */
export function requireWayClear(api: Api, axis: Axis, { io }: AxisStatus, direction: number): void {
  if (direction === 0) return;
  const [hard, soft] = direction > 0 ? [MotionIo.LMTP, MotionIo.SLMTP] : [MotionIo.LMTN, MotionIo.SLMTN];
  const onHardLimit = io & hard && api.tryGet(axis.handle, 'CFG_AxElEnable') !== 0;
  if (!onHardLimit && !(io & soft)) return;
  const [side, away] = direction > 0 ? ['+', '−'] : ['−', '+'];
  throw new Problem('axis.onLimit', { axis: axis.index, limit: `${onHardLimit ? 'LMT' : 'SLMT'}${side}`, away });
}

/** The driver would round to the nearest pulse without a word. */
export function wholePulses(value: number, ppu: number, field: Message): number {
  const pulses = Math.round(value * ppu);
  requireInRange(value, { min: -MAX_PULSES / ppu, max: MAX_PULSES / ppu }, field);
  if (Math.abs(value * ppu - pulses) > 1e-4) {
    throw new Problem('axis.betweenPulses', { field, value, step: 1 / ppu, nearest: pulses / ppu });
  }
  return pulses;
}

/** Both in pulses. From outside the soft limits, any move back towards them is allowed. */
export function requireReachable(api: Api, axis: Axis, from: number, target: number): void {
  const ppu = api.get(axis.handle, 'CFG_AxPPU');
  const positive = target > from;
  const softLimitOn = api.tryGet(axis.handle, positive ? 'CFG_AxSwPelEnable' : 'CFG_AxSwMelEnable') === 1;
  const counterEnd = positive ? MAX_PULSES : -MAX_PULSES;
  const limit = softLimitOn ? api.get(axis.handle, positive ? 'CFG_AxSwPelValue' : 'CFG_AxSwMelValue') : counterEnd;
  if (target === from || (positive ? target <= limit : target >= limit)) return;
  const key = softLimitOn ? 'axis.pastSoftLimit' : 'axis.pastCounter';
  throw new Problem(key, { axis: axis.index, target: target / ppu, limit: limit / ppu });
}

/** Call it just before any driver call that can set an axis going, so that closing will stop it. */
export function markStarted(card: Card, axis: Axis): void {
  axis.startedAt = now();
  axis.move = undefined;
  forgetOwedStop(axis);
  // An earlier stop's watch would take this motion's slaves for runaways.
  for (const other of card.axes) if (other === axis || other.coupling) other.follower = undefined;
}
