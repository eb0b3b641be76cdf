import { OPTIONS } from '#app/card/options';
import type { HomeSignal, HomeStep } from '#app/motion/home-modes';
import type { Switch } from '../machine/switch';
import type { Axis } from './axis';

/** One run from rest to rest. */
export interface Leg {
  readonly direction: number;
  /** VelHigh if not given. */
  readonly speed?: number;
  readonly distance?: number;
  /** With `edge`, an input that reads `level` at the start has to leave it first. */
  readonly until?: {
    readonly input: Switch;
    readonly level: boolean;
    readonly edge: boolean;
    readonly ramped: boolean;
  };
  /** The limit switch ahead ends the leg, and is no error. */
  readonly endsAtLimit?: boolean;
}

/** Each leg is answered with whether it ended at the limit switch. */
export type Legs = Generator<Leg, void, boolean>;

function inputOf({ mechanism }: Axis, signal: HomeSignal, direction: number): Switch {
  return signal === 'limit' ? mechanism.limitAhead(direction) : mechanism[signal];
}

function seek(axis: Axis, signal: HomeSignal, input: Switch, direction: number, edge: boolean, level = true): Leg {
  const { PAR_AxVelLow, CFG_AxOrgReact, CFG_AxElReact } = axis.settings;
  if (signal === 'index') return { direction, speed: PAR_AxVelLow, until: { input, level, edge, ramped: false } };
  const ramped = (signal === 'origin' ? CFG_AxOrgReact : CFG_AxElReact) !== 0;
  return { direction, until: { input, level, edge, ramped } };
}

/** Whole cross distances until the input is off. If the last stop overran the switch, it is crossed again first. */
function* leave(axis: Axis, input: Switch, direction: number, speed?: number): Legs {
  const { mechanism } = axis;
  const distance = Math.max(1, Math.round(axis.settings.PAR_AxHomeCrossDistance));
  let reached = false;
  while (!reached || mechanism.isOn(input)) {
    reached ||= mechanism.pulsesTo(input, true, direction) <= distance;
    yield { direction, distance, speed };
  }
}

function* search(axis: Axis, signal: HomeSignal, input: Switch, direction: number): Legs {
  const approach = seek(axis, signal, input, direction, false);
  if (!axis.mechanism.isOn(input)) {
    const turned = yield { ...approach, endsAtLimit: signal === 'origin' };
    if (!turned) return;
    yield seek(axis, signal, input, -direction, false);
  }
  if (axis.mechanism.isOn(input)) yield* leave(axis, input, -direction);
  yield approach;
}

/** AxHome. */
export function* homeLegs(axis: Axis, steps: readonly HomeStep[], homingDirection: number): Legs {
  const speed = axis.settings.PAR_AxVelLow;
  for (const { action, signal, ...step } of steps) {
    const input = inputOf(axis, signal, homingDirection);
    const direction = step.direction * homingDirection;
    if (action === 'touch') yield seek(axis, signal, input, direction, signal !== 'limit');
    else if (action === 'search') yield* search(axis, signal, input, direction);
    else if (action === 'leave') yield* leave(axis, input, direction, speed);
    else yield { direction, speed, until: { input, level: true, edge: false, ramped: false } };
  }
}

/** AxHomeEx. Direction modes 0 and 1 are positive and negative; 2 and 3 the same, but reversed if the switch is on. */
export function* homeExLegs(axis: Axis, directionMode: number): Legs {
  const { PAR_AxHomeExMode: mode, PAR_AxHomeExSwitchMode: condition } = axis.settings;
  const { origin, limit } = OPTIONS.homeExMode.values;
  const { levelOn, edgeOn, edgeOff } = OPTIONS.homeExSwitch.values;
  const signal = mode === origin ? 'origin' : mode === limit ? 'limit' : 'index';
  const nominal = directionMode % 2 === 0 ? 1 : -1;
  const input = inputOf(axis, signal, nominal);
  const reversed = directionMode >= 2 && signal !== 'index' && axis.mechanism.isOn(input);
  const edge = condition === edgeOn || condition === edgeOff;
  yield seek(axis, signal, input, reversed ? -nominal : nominal, edge, condition === levelOn || condition === edgeOn);
}
