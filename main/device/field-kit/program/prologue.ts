import { PROPERTIES, type PropertyName } from '#app/card/properties';
import type { PropertyValues } from '#app/card/property-rules';
import { defaultOf } from '#app/card/setup';
import { nearlyEqual } from '#app/config/config';
import { writeOrder } from '#app/config/write-order';
import { couplingsOf, isCoupling, isStart, subjectOf } from '../log/card-state';
import { axisNumber, HANDLE_NAME, isGroup, type CardState, type LoggedCall } from '../log/entry';
import { callStep, comment, heading, helper, type Step } from './steps';

/** Set even at their power-up values: whoever used the card last has most likely changed them. */
const ALWAYS_SET = /^(CFG_AxPPU|PAR_Ax(VelLow|VelHigh|Acc|Dec|Jerk)|PAR_Gp.*|CFG_Gp.*)$/;

const handlesOf = ({ args }: LoggedCall) => args.map(String).filter((arg) => arg.length < 10 && HANDLE_NAME.test(arg));

/** Each call once, by its first row. */
const callsIn = (steps: Step[]): LoggedCall[] =>
  steps.flatMap((step) => (step.kind === 'call' ? [{ name: step.name, args: step.rows[0] ?? [] }] : []));

/** The handles that the steps name, and those that move with them. */
export function involvedHandles(state: CardState, steps: Step[]): Set<string> {
  const named = steps.flatMap((step) => (step.kind === 'set' ? [step.handle] : []));
  const involved = new Set(['device', ...named, ...callsIn(steps).flatMap(handlesOf)]);
  const links = couplingsOf(state).map(handlesOf);
  for (const handle of involved) {
    const linked = [...(state.groups[handle] ?? []), ...links.filter((link) => link.includes(handle)).flat()];
    for (const other of linked) involved.add(other);
  }
  return involved;
}

function settingSteps(handle: string, values: PropertyValues = {}): Step[] {
  const powerUp = (name: PropertyName) => defaultOf(name, values) ?? 0;
  const wanted = (Object.entries(values) as [PropertyName, number][]).filter(
    ([name, value]) => !PROPERTIES[name].readOnly && (ALWAYS_SET.test(name) || !nearlyEqual(value, powerUp(name))),
  );
  const written = new Map<PropertyName, number>();
  const steps: Step[] = [];
  for (const [property, value] of writeOrder(Object.fromEntries(wanted), powerUp)) {
    if (written.get(property) !== value) steps.push({ kind: 'set', handle, property, value });
    written.set(property, value);
  }
  return steps;
}

/** The axes whose place at the start decides where they, or their slaves, end. */
function placedAxes(state: CardState, steps: Step[], couplings: LoggedCall[]): string[] {
  const members = structuredClone(state.groups);
  const matters = new Map<string, boolean>();
  for (const call of [...couplings, ...callsIn(steps)]) {
    if (call.name === 'GpAddAxis') (members[subjectOf(call)] ??= []).push(String(call.args[1]));
    const findsItsPlace = /^(AxHome|AxSetCmdPosition)/.test(call.name);
    if (!findsItsPlace && !isStart(call) && !isCoupling(call)) continue;
    for (const axis of handlesOf(call).flatMap((handle) => members[handle] ?? [handle])) {
      if (!matters.has(axis)) matters.set(axis, !findsItsPlace);
    }
  }
  return [...matters].flatMap(([axis, placed]) => (placed && axis.startsWith('axis') ? [axis] : []));
}

const section = (title: string, steps: Step[]): Step[] => (steps.length > 0 ? [heading(title), ...steps] : []);
const repeat = ({ name, args }: LoggedCall) => callStep(name, args);

/** Brings about what `steps` took for granted. */
export function prologue(state: CardState, steps: Step[], involved: Set<string>): Step[] {
  const handles = [...involved].sort();
  const standing = Object.values(state.standing).filter((call) => involved.has(subjectOf(call)));
  const couplings = standing.filter(isCoupling);
  const starts = placedAxes(state, steps, couplings).map((axis) =>
    helper('start_at', axis, state.positions[axisNumber(axis)] ?? 0),
  );
  const groups = handles.flatMap((group) => [
    ...(state.groups[group] ?? []).map((axis) => callStep('GpAddAxis', [group, axis])),
    ...(isGroup(group) ? settingSteps(group, state.properties[group]) : []),
  ]);
  const settings = handles.flatMap((handle) => (isGroup(handle) ? [] : settingSteps(handle, state.properties[handle])));
  const outputs = standing.filter((call) => !isCoupling(call)).map(repeat);
  const servoLag = standing.some(({ name, args }) => name === 'AxSetSvOn' && args[1]) ? [helper('pause_ms', 500)] : [];
  const camNote = couplings.some(({ name }) => name === 'AxCamInAx' || name === 'AxTangentInGp')
    ? [comment('These were made earlier, maybe elsewhere: a cam or a tangent may start from another point here.')]
    : [];
  return [
    ...section('The settings at the start. Those not set here had their power-up values.', settings),
    ...section('The servos, outputs and tables at the start.', [...outputs, ...servoLag]),
    ...section('Where the axes stood.', starts),
    ...section('The groups at the start.', groups),
    ...section('The couplings at the start.', [...camNote, ...couplings.map(repeat)]),
  ];
}
