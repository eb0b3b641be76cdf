import { ExtDriveMode } from '#app/card/constants';
import { isFailure } from '#app/card/error-codes';
import type { PropertyName } from '#app/card/properties';
import { pulsesPerUnit, scalesWithPpu } from '#app/card/property-rules';
import { axisNumber, type CardState, type LogEntry, type LoggedCall } from './entry';

/** The handle that a call acts on. */
export const subjectOf = ({ args }: LoggedCall): string => String(args[0]);

const disarms = ({ name, args }: LoggedCall) => name === 'AxSetExtDrive' && args[1] === ExtDriveMode.Disabled;

export const isStop = (call: LoggedCall): boolean => /^(Ax|Gp)(Stop|SimStop)/.test(call.name) || disarms(call);
export const isStart = (call: LoggedCall): boolean =>
  /^(AxMove(Rel|Abs|Vel)|AxHome|AxSimStartSuspend|AxSetExtDrive|GpMove)/.test(call.name) && !disarms(call);
export const isCoupling = ({ name }: LoggedCall): boolean => /In(Ax|Gp)$/.test(name);

export const couplingsOf = (state: CardState): LoggedCall[] => Object.values(state.standing).filter(isCoupling);

/** A group's members, or the axis itself. */
export const axesOf = (state: CardState, mover: string): string[] => state.groups[mover] ?? [mover];

export const rescales = ({ name, args }: LoggedCall): boolean =>
  name === 'SetProperty' && String(args[1]).startsWith('CFG_AxPPU');

/** What a lasting call affects, so that a later call of its kind replaces it. */
function standingKey(call: LoggedCall): string | undefined {
  const { name, args } = call;
  if (isCoupling(call)) return `coupling ${subjectOf(call)}`;
  if (name.startsWith('AxSetCmp')) return `compare ${subjectOf(call)}`;
  if (name === 'AxSetSvOn') return `servo ${subjectOf(call)}`;
  const isPerChannel = /DoSet|CAMTable$|^DevMDaqConfig/.test(name);
  return isPerChannel ? `${name} ${subjectOf(call)} ${String(args[1])}` : undefined;
}

/** The driver keeps speeds and positions in pulses, so a new PPU changes how they read. */
function setProperty(state: CardState, handle: string, name: PropertyName, value: number): void {
  const values = (state.properties[handle] ??= {});
  const before = pulsesPerUnit(values);
  values[name] = value;
  const after = pulsesPerUnit(values);
  if (after === before) return;
  for (const [other, held] of Object.entries(values) as [PropertyName, number][]) {
    if (scalesWithPpu(other)) values[other] = (held * before) / after;
  }
  const axis = axisNumber(handle);
  state.positions[axis] = ((state.positions[axis] ?? 0) * before) / after;
}

export function applyCall(state: CardState, call: LoggedCall): void {
  const { name, args } = call;
  const subject = subjectOf(call);
  const members = state.groups[subject] ?? [];
  const key = standingKey(call);
  if (key) {
    // The order of the keys is the order in which a program repeats the calls.
    delete state.standing[key];
    state.standing[key] = { name, args };
  } else if (isStart(call)) state.moving = [...new Set([...state.moving, subject])];
  else if (name === 'AxStopDec' || name === 'AxStopEmg') delete state.standing[`coupling ${subject}`];
  else if (name === 'SetProperty') setProperty(state, subject, args[1] as PropertyName, Number(args[2]));
  else if (name === 'AxSetCmdPosition') state.positions[axisNumber(subject)] = Number(args[1]);
  else if (name === 'GpAddAxis') state.groups[subject] = [...members, String(args[1])];
  else if (name === 'GpRemAxis') state.groups[subject] = members.filter((member) => member !== args[1]);
  else if (name === 'GpClose') {
    delete state.groups[subject];
    delete state.properties[subject];
  }
}

/** Brings a card's state past one entry of the log. */
export function applyEntry(state: CardState, entry: LogEntry): void {
  if (entry.kind === 'call' && !isFailure(entry.code)) applyCall(state, entry);
  if (entry.kind !== 'rest') return;
  state.moving = state.moving.filter((mover) => mover !== entry.mover);
  state.positions = [...entry.positions];
  for (const slave of entry.uncoupled) delete state.standing[`coupling ${slave}`];
}
