import { CAM_TABLE_IDS } from '#app/cam/coupling';
import type { syncCommands } from '#app/contract/sync';
import { resetTogether } from '../axis/counters';
import type { Context, Handlers } from '../context';
import { engage } from './engage';
import { linksOf, recordsOf } from './records';
import { release, watchLinks } from './release';
import { download } from './tables';

export function syncService(context: Context): Handlers<typeof syncCommands> {
  const { api, cards, events } = context;

  events.on('poll', (card) => watchLinks(context, card));

  return {
    'sync.state': ({ device }) => {
      const card = cards.get(device);
      return {
        tables: CAM_TABLE_IDS.map((id) => recordsOf(card).tables[id]),
        links: linksOf(card),
        moduleRanges: card.axes.map(({ handle }) => api.tryGet(handle, 'CFG_AxModuleRange')),
      };
    },
    'sync.download': ({ device, tableId, ...held }) => download(api, cards.get(device), tableId, held),
    'sync.engage': ({ device, ...request }) => engage(api, cards.get(device), request),
    'sync.release': ({ device, slave }, { session }) => {
      const card = cards.toStop(device);
      return release(context, card, card.axis(slave), session);
    },
    'sync.resetCounters': ({ device, master, slave }) => {
      const card = cards.get(device);
      resetTogether(api, card, [card.axis(master), card.axis(slave)]);
    },
  };
}
