import type { cardCommands } from '#app/contract/cards';
import { Problem } from '#app/message';
import type { Context, Handlers } from '../context';
import { claimerFor } from './claims';

/** Cancels what is queued for the cards, stops what the utility started, and only then closes them. */
export function closeCards({ cards, scheduler }: Context): Promise<void> {
  scheduler.cancel((job) => job.device !== undefined);
  // An opening in the queue waits for this very closing, so it cannot be waited for.
  return cards.closeAll((card) => scheduler.running(card.info.number, (job) => job.name !== 'card.open'));
}

export function cardService(context: Context): Handlers<typeof cardCommands> {
  const { cards, loaded } = context;
  cards.claimer = claimerFor(loaded);
  return {
    'cards.list': () => cards.list(),
    'cards.refresh': async (_, { session }) => {
      for (const card of cards.all) {
        if (card.exclusive) throw Problem.from(card.exclusive.reason);
        if ((card.commander ?? session) !== session) {
          throw new Problem('card.commandedElsewhere', { card: card.info.name });
        }
      }
      await closeCards(context);
      return cards.list();
    },
    'card.open': async ({ device }) => (await cards.open(device)).info,
  };
}
