import { AxisFunction, AxisState, ExtDriveMode, GroupState } from '#app/card/constants';
import { explainCode } from '#app/card/driver-error';
import { Code, isFailure } from '#app/card/error-codes';
import { isAtRest, isExternallyDriven } from '#app/card/status';
import { message, type Message } from '#app/message';
import type { Handle } from '#bridge/driver';
import type { Api } from '../api';
import type { Axis, Card, Group } from '../cards/card';
import { now, sleep } from '../clock';
import { oweStop } from './owed';

// Stopping a slave uncouples it, which would rack a gantry. So a stop goes to whatever leads an axis, and the
// slave follows that to rest. Nothing here throws: one failed call must not keep the next axis running.

/** Past this, a closing utility no longer waits for a ramp and stops the axis dead. */
const LONGEST_RAMP_MS = 5000;
const REST_POLL_MS = 10;
const STOP_TRIES = 3;

/** Undefined if the card does not answer. */
export function stateOf(api: Api, axis: Axis): number | undefined {
  const state = new Uint16Array(1);
  return isFailure(api.driver.AxGetState(axis.handle, state)) ? undefined : state[0];
}

/** A group that does not answer counts as moving. */
export function isGroupMoving(api: Api, group: Pick<Group, 'handle'>): boolean {
  const state = new Uint16Array(1);
  if (isFailure(api.driver.GpGetState(group.handle, state))) return true;
  return state[0] !== GroupState.Ready && state[0] !== GroupState.Disable && state[0] !== GroupState.ErrorStop;
}

function failure(card: Card, axes: string | number, code: number): Message | undefined {
  if (!isFailure(code)) return undefined;
  return message('stop.failed', { card: card.info.name, axis: axes, cause: explainCode(code) });
}

type StopCall = 'AxStopDec' | 'AxStopEmg' | 'GpStopDec' | 'GpStopEmg';

/** A refused stop is tried again, unless there is nothing left to stop: a driver may refuse for that very reason. */
function insist(api: Api, card: Card, call: StopCall, handle: Handle, isNeedless: () => boolean): number {
  for (let tries = 1; ; tries++) {
    const code = api.attempt(call, handle);
    if (!isFailure(code) || isNeedless()) return Code.SUCCESS;
    if (tries === STOP_TRIES || card.lost) return code;
  }
}

export function stopGroup(api: Api, card: Card, group: Group, emergency: boolean): Message | undefined {
  const code = insist(api, card, emergency ? 'GpStopEmg' : 'GpStopDec', group.handle, () => !isGroupMoving(api, group));
  if (isFailure(code)) for (const member of group.members) oweStop(card.axis(member), emergency);
  return failure(card, group.members.join(', '), code);
}

/** Stops the axis itself. A slave is uncoupled by it. */
export function stopDirectly(api: Api, card: Card, axis: Axis, emergency: boolean): Message | undefined {
  const code = insist(api, card, emergency ? 'AxStopEmg' : 'AxStopDec', axis.handle, () => {
    const state = stateOf(api, axis);
    return state !== undefined && (isAtRest(state) || (state === AxisState.Stopping && !emergency));
  });
  return failure(card, axis.index, code);
}

function stopExternalDrive(api: Api, card: Card, axis: Axis, emergency: boolean): Message | undefined {
  if (emergency) api.attempt('AxStopEmg', axis.handle);
  const disarmed = api.attempt('AxSetExtDrive', axis.handle, ExtDriveMode.Disabled);
  return stopDirectly(api, card, axis, emergency) ?? failure(card, axis.index, disarmed);
}

function stopUnlessLed(api: Api, card: Card, axis: Axis, emergency: boolean): Message | undefined {
  const state = stateOf(api, axis) ?? axis.status.state;
  if (state === AxisState.SyncMotion) {
    // It may move by itself, or be led by another program's group: `watchFollowers` sees to that.
    axis.follower = { emergency };
    return undefined;
  }
  const stop = isExternallyDriven(state) ? stopExternalDrive : stopDirectly;
  const failed = stop(api, card, axis, emergency);
  if (failed) oweStop(axis, emergency);
  return failed;
}

function disarmSimultaneousStart(api: Api, card: Card, axis: Axis): void {
  if (!(card.info.features.axisFunctions & AxisFunction.SimStart)) return;
  const state = stateOf(api, axis);
  const mayWait = state === AxisState.Ready || state === AxisState.WaitPtp || state === AxisState.WaitVel;
  if (mayWait && api.tryGet(axis.handle, 'CFG_AxSimStartSource')) api.attempt('AxSimStop', axis.handle);
}

export const numbersOf = (axes: readonly Axis[]): string => axes.map(({ index }) => index).join(', ');

/** A lost card that could not be reopened has no handles to stop it by. */
function outOfReach({ info, lost }: Card, axes: readonly Axis[]): Message | undefined {
  if (!lost || axes.length === 0) return undefined;
  return message('stop.failed', { card: info.name, axis: numbersOf(axes), cause: lost });
}

/** Each function below gives the first failure, if the card refused or did not answer. */
function stopEach(api: Api, card: Card, axes: readonly Axis[], emergency: boolean): Message | undefined {
  if (card.exclusive) return undefined;
  if (card.released) return outOfReach(card, axes);
  const failures = [
    ...[...card.groups].map((group) => stopGroup(api, card, group, emergency)),
    ...axes.map((axis) => stopUnlessLed(api, card, axis, emergency)),
  ];
  return failures.find(Boolean);
}

/** Stops all motion on the card, whoever started it, and disarms whatever could start more. */
export function stopCard(api: Api, card: Card, emergency: boolean): Message | undefined {
  const failed = stopEach(api, card, card.axes, emergency);
  if (card.unavailable || card.released) return failed;
  for (const axis of card.axes) disarmSimultaneousStart(api, card, axis);
  return failed;
}

export function stopAxis(api: Api, card: Card, axis: Axis, emergency: boolean): Message | undefined {
  if (card.exclusive) return undefined;
  if (card.released) return outOfReach(card, [axis]);
  const failures: (Message | undefined)[] = [];
  const chain = new Set([axis]);
  for (const link of chain) {
    const { coupling } = link;
    const group = coupling?.kind === 'tangent' ? coupling.group : card.groupOf(link);
    if (group) failures.push(stopGroup(api, card, group, emergency));
    failures.push(stopUnlessLed(api, card, link, emergency));
    if (coupling && coupling.kind !== 'tangent') chain.add(card.axis(coupling.master));
    // Another program has coupled it, to any of the axes.
    if (!coupling && !group && stateOf(api, link) === AxisState.SyncMotion) {
      for (const other of card.axes) chain.add(other);
    }
  }
  return failures.find(Boolean);
}

export const ourAxes = (card: Card): Axis[] => card.axes.filter((axis) => axis.startedAt !== undefined);

/** Leaves alone what another program is moving. */
export function stopOurs(api: Api, card: Card, emergency = false): Message | undefined {
  return stopEach(api, card, ourAxes(card), emergency);
}

function isOursMoving(api: Api, card: Card): boolean {
  const states = ourAxes(card).map((axis) => (axis.follower && !card.lost ? AxisState.Stopping : stateOf(api, axis)));
  if (states.includes(undefined)) return false;
  const isMoving = (state = 0) => !isAtRest(state) && state !== AxisState.SyncMotion;
  return states.some(isMoving) || (!card.lost && [...card.groups].some((group) => isGroupMoving(api, group)));
}

export async function bringOursToRest(api: Api, card: Card): Promise<void> {
  if (card.released) return;
  stopOurs(api, card);
  const deadline = now() + LONGEST_RAMP_MS;
  while (isOursMoving(api, card)) {
    if (now() > deadline) {
      stopOurs(api, card, true);
      return;
    }
    await sleep(REST_POLL_MS);
  }
}
