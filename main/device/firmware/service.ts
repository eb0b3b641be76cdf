import type { firmwareCommands } from '#app/contract/firmware';
import type { Download } from '#app/firmware/download';
import type { Context, Handlers } from '../context';
import { inspectImage } from './image';
import { dismissInterruption, listInterruptions } from './journal';
import { cardObstacles } from './obstacles';
import { startDownload } from './start';
import { readVersions } from './versions';

export function firmwareService(context: Context): Handlers<typeof firmwareCommands> {
  const { api, cards, dataDir } = context;
  const latest = new Map<number, Download>();

  return {
    'firmware.versions': ({ device }) => readVersions(context, device),
    'firmware.inspect': ({ name, bytes }) => inspectImage(name, bytes),
    'firmware.obstacles': async ({ device, target }) => {
      const card = cards.get(device);
      const obstacles = cardObstacles(api, card, target);
      const shared = await card.claim.obstacle();
      return shared ? [...obstacles, shared] : obstacles;
    },
    'firmware.start': async (request, { signal }) => {
      const download = await startDownload(context, request, signal);
      latest.set(request.device, download);
      return { ...download };
    },
    'firmware.downloads': () => structuredClone([...latest.values()]),
    'firmware.acknowledge': ({ id }) => {
      for (const [device, download] of latest) if (download.id === id && download.outcome) latest.delete(device);
    },
    'firmware.interruptions': () => listInterruptions(dataDir),
    'firmware.dismiss': ({ id }) => dismissInterruption(dataDir, id),
  };
}
