import { send } from '../../state/commands';
import { selectDevice } from '../../state/devices';
import { openDialog } from '../../state/dialogs';
import { attempt } from '../../state/notices';

/** For a page that has just loaded: shows what became of the downloads that were begun before it. */
export async function resumeDownloads(): Promise<void> {
  // A driver that does not load is reported by the device tree.
  const downloads = await send('firmware.downloads', {}).catch(() => []);
  await attempt(async () => {
    const found = await send('firmware.interruptions', {});
    const interruptions = found.filter(({ id }) => !downloads.some((download) => download.id === id));
    if (interruptions.length > 0) {
      const { InterruptedDialog } = await import('./InterruptedDialog');
      openDialog((close) => <InterruptedDialog interruptions={interruptions} onClose={close} />);
    }
    for (const { card } of downloads) {
      const { CardFirmware } = await import('./FirmwareDialog');
      await selectDevice(card.number);
      openDialog((close) => <CardFirmware card={card} onClose={close} />);
    }
  });
}
