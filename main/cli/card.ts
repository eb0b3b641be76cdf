import { hex32 } from '#app/card/error-codes';
import type { DeviceListing } from '#app/card/status';
import { Problem } from '#app/message';
import type { DeviceService } from '../device/service';
import { onEndSignal } from '../host/signals';
import type { CliContext } from './context';

/** Runs `work` on the chosen driver, and shuts the service down afterwards, or on a signal. */
export async function withService<Result>(
  context: CliContext,
  work: (service: DeviceService) => Promise<Result>,
): Promise<Result> {
  // Loaded here so that commands on files start without the driver.
  const { DeviceService } = await import('../device/service');
  const service = new DeviceService({ driver: context.driver, dataDir: context.dataDir });
  let releaseSignals = () => {};
  const interrupted = new Promise<never>((_resolve, reject) => {
    releaseSignals = onEndSignal(() => reject(new Problem('cli.interrupted')));
  });
  try {
    return await Promise.race([work(service), interrupted]);
  } finally {
    await service.shutdown();
    releaseSignals();
  }
}

/** Runs `work` with the card open that `--device` names. The option may be left out if there is only one. */
export function withCard<Result>(
  context: CliContext,
  work: (service: DeviceService, card: DeviceListing) => Promise<Result>,
): Promise<Result> {
  return withService(context, async (service) => {
    const card = chooseCard(await service.execute('cards.list', {}), context.options.device);
    await service.execute('card.open', { device: card.number });
    return work(service, card);
  });
}

function chooseCard(cards: readonly DeviceListing[], wanted: number | undefined): DeviceListing {
  const [first] = cards;
  if (!first) throw new Problem('cli.noCards');
  const choices = cards.map(({ number, name }) => `${hex32(number)} ${name}`).join(', ');
  if (wanted === undefined) {
    if (cards.length > 1) throw new Problem('cli.chooseDevice', { choices });
    return first;
  }
  const card = cards.find(({ number }) => number === wanted);
  if (!card) throw new Problem('cli.noSuchDevice', { device: hex32(wanted), choices });
  return card;
}
