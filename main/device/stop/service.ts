import type { stopCommands } from '#app/contract/axis';
import { throwIfFault } from '#app/message';
import type { Context, Handlers } from '../context';
import { watchFollowers } from './followers';
import { takeDueStop } from './owed';
import { warnOfSlowRamps } from './slow-ramps';
import { stopAxis, stopCard, stopOurs } from './stops';

export function stopService(context: Context): Handlers<typeof stopCommands> {
  const { api, cards, events, scheduler } = context;

  warnOfSlowRamps(context);
  events.on('poll', (card) => watchFollowers(context, card));
  events.on('poll', (card) => {
    for (const axis of card.axes) {
      const owed = takeDueStop(axis);
      if (owed) stopAxis(api, card, axis, owed.emergency);
    }
  });
  events.on('sessionEnd', (session) => {
    scheduler.cancel((job) => job.session === session);
    for (const card of cards.all.filter(({ commander }) => commander === session)) {
      const failure = stopOurs(api, card);
      if (failure) events.emit('notice', failure);
      card.commander = undefined;
    }
  });

  return {
    'axis.stop': ({ device, axis, emergency }) => {
      const card = cards.toStop(device);
      throwIfFault(stopAxis(api, card, card.axis(axis), emergency));
    },
    'stop.all': ({ emergency }) => {
      scheduler.cancel((job) => job.kind !== 'read');
      // Lost cards last: each of their calls may wait for a time-out.
      const byReach = cards.all.toSorted((a, b) => Number(a.lost !== undefined) - Number(b.lost !== undefined));
      throwIfFault(byReach.map((card) => stopCard(api, card, emergency)).find(Boolean));
    },
  };
}
