import { MotionIo } from '#app/card/constants';
import { isAtRest, stateName } from '#app/card/status';
import type { Target } from '#app/firmware/download';
import { message, type Message } from '#app/message';
import type { Api } from '../api';
import type { Card } from '../cards/card';
import { readAxisStatus } from '../status/read';
import { sequenceFor } from './sequence';

/** What the driver and the card have against a download at this moment. It only reads. */
export function cardObstacles(api: Api, card: Card, target: Target): Message[] {
  const missing = sequenceFor(target).find(({ call }) => !api.has(call));
  if (missing) return [message('firmware.driverLacks', { call: `Acm_${missing.call}` })];
  const axes = card.axes.map(({ index, handle }) => ({ axis: index, ...readAxisStatus(api, handle) }));
  const obstacles = axes
    .filter(({ state }) => !isAtRest(state))
    .map(({ axis, state }) => message('axis.busy', { axis, state: stateName(state) }));
  const enabled = axes.filter(({ io }) => io & MotionIo.SVON).map(({ axis }) => axis);
  return enabled.length > 0 ? [...obstacles, message('firmware.servoOn', { axes: enabled.join(', ') })] : obstacles;
}
