import { AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import type { Axis } from './axis';

/** Below this, in pulses per second, a velocity is rounding noise and says nothing of the direction. */
const LEAST_SPEED = 1e-3;

interface LimitHit {
  /** The pulses that lie before it. */
  readonly room: number;
  readonly ramped: boolean;
  readonly cause: number;
}

const NONE: readonly LimitHit[] = [];

export function directionOf(pulses: number, velocity: number): number {
  return Math.sign(pulses || (Math.abs(velocity) < LEAST_SPEED ? 0 : velocity));
}

function softRoom({ settings, command, motion }: Axis, direction: number): number {
  if (motion?.state === AxisState.Homing) return Infinity;
  if (direction > 0) return settings.CFG_AxSwPelEnable ? settings.CFG_AxSwPelValue - command : Infinity;
  return settings.CFG_AxSwMelEnable ? command - settings.CFG_AxSwMelValue : Infinity;
}

function hardRoom({ settings, mechanism, motion }: Axis, direction: number): number {
  if (motion?.seeksLimit || !settings.CFG_AxElEnable) return Infinity;
  return mechanism.pulsesTo(mechanism.limitAhead(direction), true, direction);
}

/** The limits that one cycle's pulses would run into, nearest first. A soft limit may be reached; a switch may not. */
export function limitsHit(axis: Axis, pulses: number, velocity: number): readonly LimitHit[] {
  const direction = directionOf(pulses, velocity);
  if (direction === 0) return NONE;
  const count = Math.abs(pulses);
  const toSoft = softRoom(axis, direction);
  const toHard = hardRoom(axis, direction);
  if (count <= toSoft && count < toHard) return NONE;

  const { CFG_AxElReact, CFG_AxSwPelReact, CFG_AxSwMelReact } = axis.settings;
  // An axis that starts on a limit has no speed to ramp down from.
  const fromRest = axis.velocity * direction <= 0;
  const hit = (room: number, react: number, cause: number): LimitHit => ({
    room: Math.max(0, room),
    ramped: react !== 0 && !(fromRest && room <= 0),
    cause,
  });
  const hard = hit(toHard, CFG_AxElReact, direction > 0 ? Code.Dsp_HLmtPExceeded : Code.Dsp_HLmtNExceeded);
  const soft =
    direction > 0
      ? hit(toSoft, CFG_AxSwPelReact, Code.Dsp_SLmtPExceeded)
      : hit(toSoft, CFG_AxSwMelReact, Code.Dsp_SLmtNExceeded);
  return [...(count >= toHard ? [hard] : []), ...(count > toSoft ? [soft] : [])].sort((a, b) => a.room - b.room);
}

/** The share of one cycle's pulses that go out before a limit stops the axis dead, or Infinity if none does. */
export function shareBeforeHalt(axis: Axis, pulses: number, velocity: number): number {
  const halt = limitsHit(axis, pulses, velocity).find(({ ramped }) => !ramped);
  return halt ? halt.room / (Math.abs(pulses) || 1) : Infinity;
}
