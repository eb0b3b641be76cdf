import type { DeviceListing } from '#app/card/status';
import { describeError, message } from '#app/message';
import type { Coupling } from './cards/card';
import { closeHandles, handlesOf, type CardHandles } from './cards/handles';
import { now, sleep } from './clock';
import type { Context } from './context';
import type { DeviceService } from './service';
import { isGroupMoving, stopCard } from './stop/stops';

/** What a new worker needs to take a card over from a dead one. */
export interface Custody {
  device: number;
  handles: CardHandles;
  couplings: (Coupling | undefined)[];
  /** Set while its firmware is being written. */
  downloading?: DeviceListing | undefined;
}

const GROUP_RAMP_MS = 5000;
const REST_POLL_MS = 20;

export function custodyOf({ cards }: Context): Custody[] {
  return cards.all
    .filter((card) => !card.released)
    .map((card) => ({
      device: card.info.number,
      handles: handlesOf(card),
      couplings: card.axes.map((axis) => axis.coupling),
      downloading: card.exclusive && card.info,
    }));
}

async function closeInherited({ api }: Context, handles: CardHandles): Promise<void> {
  const anyMoving = () => handles.groups.some((handle) => isGroupMoving(api, { handle }));
  for (let waited = 0; waited < GROUP_RAMP_MS && anyMoving(); waited += REST_POLL_MS) await sleep(REST_POLL_MS);
  closeHandles(api, handles);
}

/** Reopens and stops the cards that a dead worker held. */
export async function recover(service: DeviceService, inherited: Custody[]): Promise<void> {
  const { context } = service;
  const { api, cards, events, loaded } = context;
  // A library lives in the process, so the dead thread's handles still work. The embedded simulator died with it.
  const handlesLive = loaded.simulator === undefined;
  if (handlesLive) {
    const groups = inherited.flatMap(({ handles, downloading }) => (downloading ? [] : handles.groups));
    for (const group of groups) api.attempt('GpStopDec', group);
  }
  const leftOver: CardHandles[] = [];
  for (const { device, handles, couplings, downloading } of inherited) {
    if (downloading) {
      // Its axes rest, and the driver may still be writing to it.
      events.emit('notice', message('firmware.workerDied', { card: downloading.name }));
      continue;
    }
    try {
      await service.execute('card.open', { device });
      const card = cards.get(device);
      for (const axis of card.axes) {
        axis.coupling = handlesLive ? couplings[axis.index] : undefined;
        // Any motion may be ours, so closing has to wait for all of it to end.
        axis.startedAt = now();
      }
      const done = message(handlesLive ? 'worker.recovered' : 'worker.simulatorReset', { card: card.info.name });
      events.emit('notice', stopCard(api, card, false) ?? done);
      if (handlesLive && handles.device !== card.handle) leftOver.push(handles);
    } catch (error) {
      events.emit('notice', message('worker.notRecovered', { cause: describeError(error) }));
    }
  }
  await Promise.all(leftOver.map((handles) => closeInherited(context, handles)));
}
