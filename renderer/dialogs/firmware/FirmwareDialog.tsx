import { useState } from 'react';
import type { DeviceListing } from '#app/card/status';
import { useSelectedCard } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { DownloadForm, type Choices } from './DownloadForm';
import { DownloadProgress } from './DownloadProgress';

const PROGRESS_MS = 150;

/** The download belongs to the device worker. This only asks for one and shows it, so it can be opened at any time. */
export function CardFirmware({ card, onClose }: { card: DeviceListing; onClose: () => void }) {
  const [choices, setChoices] = useState<Choices>({ target: 'dsp', expectedHash: '' });
  const { value, stale, fault, refresh } = usePolled('firmware.downloads', {}, PROGRESS_MS);
  const download = value?.find((each) => each.card.number === card.number);
  if (!value && !fault) return null;
  if (!download) {
    return <DownloadForm card={card} choices={choices} onChoose={setChoices} onStarted={refresh} onClose={onClose} />;
  }
  const acknowledgeThen = (next: () => void) => () =>
    void attempt(() => send('firmware.acknowledge', { id: download.id })).then(next);
  return (
    <DownloadProgress
      download={download}
      stale={stale}
      fault={fault}
      onRetry={acknowledgeThen(refresh)}
      onClose={acknowledgeThen(onClose)}
    />
  );
}

export default function FirmwareDialog({ onClose }: { onClose: () => void }) {
  // Kept, since the card may be closed under the dialog.
  const [card] = useState(useSelectedCard());
  return card && <CardFirmware card={card} onClose={onClose} />;
}
