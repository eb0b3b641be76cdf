import type { ArgsOf } from '#app/contract/command';
import type { firmwareCommands } from '#app/contract/firmware';
import { cardType, namesCard, targetName, type Download, type ImageFacts } from '#app/firmware/download';
import { hashFault } from '#app/firmware/hash';
import { message, Problem, throwIfFault } from '#app/message';
import type { Card } from '../cards/card';
import { backUpCard } from '../config/backups';
import type { Context } from '../context';
import { inspectImage, writePrivateCopy } from './image';
import { Journal } from './journal';
import { cardObstacles } from './obstacles';
import { runDownload } from './run';

type Request = ArgsOf<(typeof firmwareCommands)['firmware.start']>;

/** All that can be refused without asking the driver. */
function checkRequest({ info }: Card, { name, bytes, sha256, confirmation, acceptUnverified }: Request): ImageFacts {
  const { fault, ...file } = inspectImage(name, bytes);
  throwIfFault(fault);
  if (sha256 !== undefined) throwIfFault(hashFault(file.sha256, sha256));
  if (!namesCard(confirmation, info)) throw new Problem('firmware.notConfirmed', { name: cardType(info) });
  if (!info.simulated && !acceptUnverified) throw new Problem('firmware.notAccepted');
  return file;
}

/** A stop or a closing cancels it, up to the moment at which it answers. The download it gives is kept up to date. */
export async function startDownload(context: Context, request: Request, signal: AbortSignal): Promise<Download> {
  const { api, cards, dataDir } = context;
  const { device, target } = request;
  const card = cards.get(device);
  const file = checkRequest(card, request);
  throwIfFault(cardObstacles(api, card, target)[0]);

  const letOthersIn = await card.claim.seize();
  let journal: Journal | undefined;
  try {
    const backup = await backUpCard(context, card, 'firmware');
    journal = await Journal.open(dataDir);
    const path = await writePrivateCopy(journal.folder, file, request.bytes);
    const { features: _, ...listing } = card.info;
    const download: Download = {
      id: journal.id,
      startedAt: new Date().toISOString(),
      card: listing,
      target,
      file,
      backup: backup.id,
      step: 'prepare',
      seconds: 0,
    };
    await journal.write(download);

    signal.throwIfAborted();
    // Another program may have started an axis meanwhile, or the card may have been lost.
    throwIfFault(cardObstacles(api, cards.get(device), target)[0]);
    const done = runDownload(context, { card, download, journal, path }).then((outcome) => {
      letOthersIn();
      card.exclusive = undefined;
      download.outcome = outcome;
    });
    card.exclusive = { reason: message('firmware.busy', { card: listing.name, target: targetName(target) }), done };
    return download;
  } catch (error) {
    await journal?.discard();
    letOthersIn();
    throw error;
  }
}
