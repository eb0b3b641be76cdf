import type { cardCommands } from '#app/contract/cards';
import { message, Problem } from '#app/message';
import type { Context, Handlers } from '../context';
import { numbersOf, ourAxes, stopOurs } from '../stop/stops';

/** Cancels what is queued for the cards, stops what the utility started, and only then closes them. */
export function closeCards({ api, cards, scheduler }: Context): Promise<void> {
  scheduler.cancel((job) => job.device !== undefined);
  // At once: the closing itself waits its turn behind any opening, however slow.
  for (const card of cards.all) stopOurs(api, card);
  // An opening in the queue waits for this very closing, so it cannot be waited for.
  return cards.closeAll((card) => scheduler.running(card.info.number, (job) => job.name !== 'card.open'));
}

export function cardService(context: Context): Handlers<typeof cardCommands> {
  const { api, cards, events } = context;

  return {
    'cards.list': () => cards.list(),
    'cards.refresh': async (_, { session }) => {
      for (const card of cards.all) {
        if (card.exclusive) throw Problem.from(card.exclusive.reason);
        if (card.isCommandedByAnother(session)) {
          throw new Problem('card.commandedElsewhere', { card: card.info.name });
        }
      }
      const lost = cards.all.filter((card) => card.lost && stopOurs(api, card));
      await closeCards(context);
      for (const card of lost.filter((each) => ourAxes(each).length > 0)) {
        events.emit('notice', message('stop.abandoned', { card: card.info.name, axis: numbersOf(ourAxes(card)) }));
      }
      return cards.list();
    },
    'card.open': async ({ device }) => (await cards.open(device)).info,
  };
}
