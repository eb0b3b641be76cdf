import { check } from '#app/card/driver-error';
import { isAtRest } from '#app/card/status';
import { throwIfFault } from '#app/message';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import { stateOf, stopAxis } from '../stop/stops';
import { requireNoPulses } from './guards';

/** Switching off is never refused. It stops the axes too, or the counter would run on while the motor stands. */
export function setServos(api: Api, card: Card, axes: readonly Axis[], on: boolean): void {
  if (on) {
    for (const axis of axes) requireNoPulses(api, axis);
    for (const { handle } of axes) api.call('AxSetSvOn', handle, 1);
    return;
  }
  const mayMove = (axis: Axis) => {
    const state = stateOf(api, axis);
    return state === undefined || !isAtRest(state);
  };
  const failures = axes.filter(mayMove).map((axis) => stopAxis(api, card, axis, false));
  // One refusal must not leave the other drives powered.
  const codes = axes.map(({ handle }) => api.attempt('AxSetSvOn', handle, 0));
  for (const code of codes) check('AxSetSvOn', code);
  throwIfFault(failures.find(Boolean));
}
