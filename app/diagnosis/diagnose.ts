import { AxisState, GroupState, MotionIo, MotionStatus } from '../card/constants';
import { explainCode } from '../card/driver-error';
import type { AxisProperty } from '../card/properties';
import type { PropertyValues } from '../card/property-rules';
import { speedsFault } from '../card/speeds';
import { isAtRest, isExternallyDriven, stateName, type AxisSettings, type AxisStatus } from '../card/status';
import { message, type Message, type MessageKey, type MessageParams } from '../message';

/** From the worst: no move is possible, some moves are not, or moves are taken but the motor may not follow. */
const SEVERITIES = ['blocks', 'restricts', 'check'] as const;
type Severity = (typeof SEVERITIES)[number];

export interface Finding {
  severity: Severity;
  cause: Message;
  remedy: Message;
}

const STOP_INPUTS = [1, 2, 4, 5] as const;

/** What the diagnosis needs beyond the axis's settings. */
export const DIAGNOSED_PROPERTIES: readonly AxisProperty[] = [
  'CFG_AxAlmEnable',
  'CFG_AxElEnable',
  'CFG_AxSwPelEnable',
  'CFG_AxSwMelEnable',
  'CFG_AxSwPelValue',
  'CFG_AxSwMelValue',
  ...STOP_INPUTS.map((input) => `CFG_AxIN${input}StopEnable` as const),
];

interface AxisFacts {
  status: AxisStatus;
  settings: AxisSettings;
  properties: PropertyValues;
  commandedElsewhere: boolean;
  group?: { members: number[]; state: number };
  /** A tangent follower has no master axis. */
  coupling?: { kind: 'cam' | 'gear' | 'gantry' | 'tangent'; master?: number };
}

type Topic = MessageKey extends infer Key ? (Key extends `why.${infer Name}.remedy` ? Name : never) : never;

/** In pulses per second: slower than this, a motor looks as if it stood still. */
const CRAWL = 10;
/** In pulses: more than a drive at rest is normally off by. */
const FEEDBACK_GAP = 100;

export function finding(severity: Severity, topic: Topic, params?: MessageParams): Finding {
  return { severity, cause: message(`why.${topic}`, params), remedy: message(`why.${topic}.remedy`, params) };
}

function* signals({ status: { io }, properties }: AxisFacts): Generator<Finding> {
  if (io & MotionIo.EMG) yield finding('blocks', 'emergency');
  if (io & MotionIo.ALM) {
    yield properties.CFG_AxAlmEnable === 0 ? finding('check', 'alarmIgnored') : finding('blocks', 'alarm');
  }
  if (!(io & MotionIo.SVON)) yield finding('check', 'servoOff');
  const inputs = STOP_INPUTS.filter((input) => properties[`CFG_AxIN${input}StopEnable`] === 1);
  if (inputs.length > 0) yield finding('check', 'stopInputs', { inputs: inputs.map((n) => `IN${n}`).join(', ') });
}

function* limits({ status: { io }, properties }: AxisFacts): Generator<Finding> {
  const hard = properties.CFG_AxElEnable === 0 ? 0 : io & (MotionIo.LMTP | MotionIo.LMTN);
  if (hard === (MotionIo.LMTP | MotionIo.LMTN)) yield finding('blocks', 'bothLimits');
  else if (hard)
    yield finding('restricts', 'limit', hard & MotionIo.LMTP ? { side: '+', away: '−' } : { side: '−', away: '+' });

  const { CFG_AxSwPelEnable, CFG_AxSwMelEnable, CFG_AxSwPelValue: upper = 0, CFG_AxSwMelValue: lower = 0 } = properties;
  if (CFG_AxSwPelEnable === 1 && CFG_AxSwMelEnable === 1 && upper <= lower) {
    yield finding('blocks', 'softLimitsCrossed', { upper, lower });
    return;
  }
  if (io & MotionIo.SLMTP) yield finding('restricts', 'softLimit', { side: '+', away: '−', limit: upper });
  if (io & MotionIo.SLMTN) yield finding('restricts', 'softLimit', { side: '−', away: '+', limit: lower });
}

function occupation({ status: { state, motion, fault }, group, coupling }: AxisFacts): Finding | undefined {
  if (state === AxisState.Ready) return undefined;
  if (state === AxisState.ErrorStop) {
    return finding('blocks', 'errorStop', { cause: fault ? explainCode(fault) : message('why.causeUnknown') });
  }
  if (state === AxisState.Disable) return finding('blocks', 'disabled');
  if (motion & MotionStatus.WaitINP) return finding('blocks', 'awaitsInPosition');
  if (isExternallyDriven(state)) return finding('blocks', 'externalDrive');
  if (state === AxisState.WaitPtp || state === AxisState.WaitVel) return finding('blocks', 'armed');
  if (state !== AxisState.SyncMotion) return finding('blocks', 'busy', { state: stateName(state) });
  if (coupling?.kind === 'tangent') return finding('blocks', 'tangent');
  if (coupling)
    return finding('blocks', 'slave', { master: coupling.master ?? 0, kind: message(`why.kind.${coupling.kind}`) });
  return group
    ? finding('blocks', 'groupMoving', { members: group.members.join(', ') })
    : finding('blocks', 'foreignSync');
}

function* membership({ status, group }: AxisFacts): Generator<Finding> {
  if (!group || status.state === AxisState.SyncMotion) return;
  const params = { members: group.members.join(', ') };
  if (group.state === GroupState.ErrorStop) yield finding('restricts', 'groupError', params);
  else yield finding('check', 'groupMember', params);
}

function* speeds({ settings, status }: AxisFacts): Generator<Finding> {
  const fault = speedsFault(settings, settings);
  const pulses = settings.velHigh * settings.ppu;
  if (fault) yield finding('blocks', 'speeds', { fault });
  else if (pulses < CRAWL) yield finding('check', 'crawl', { pulses });
  if (settings.velLow === 0) yield finding('restricts', 'noHomingSpeed');
  const { state, command, feedback } = status;
  if (isAtRest(state) && Math.abs(command - feedback) * settings.ppu > FEEDBACK_GAP) {
    yield finding('check', 'feedback', { command, feedback });
  }
}

/** What is in the way of moving an axis, the worst first, and causes before the error stop that they bring. */
export function diagnose(facts: AxisFacts): Finding[] {
  const found = [
    facts.commandedElsewhere ? finding('blocks', 'otherPage') : undefined,
    ...signals(facts),
    ...limits(facts),
    occupation(facts),
    ...membership(facts),
    ...speeds(facts),
  ].filter((each) => each !== undefined);
  return SEVERITIES.flatMap((severity) => found.filter((each) => each.severity === severity));
}
