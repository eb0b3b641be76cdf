import { FolderOpen } from 'lucide-react';
import type { InspectedImage } from '#app/contract/firmware';
import { IMAGE_BYTES } from '#app/firmware/download';
import { describeError, type Message } from '#app/message';
import { openFile } from '../../link/files';
import { send } from '../../state/commands';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Section } from '../../widgets/Section';
import { TextField } from '../../widgets/TextField';
import styles from './firmware.module.css';

export interface ChosenImage extends InspectedImage {
  bytes: Uint8Array;
}

interface FileProps {
  image: ChosenImage | undefined;
  matches: boolean;
  expectedHash: string;
  /** A file that cannot be read gives its cause, and the earlier file must not stand in for it. */
  onImage: (image: ChosenImage | undefined, cause?: Message) => void;
  onExpectedHash: (text: string) => void;
}

export function FileFacts({ image, matches, expectedHash, onImage, onExpectedHash }: FileProps) {
  const t = useText();

  async function choose(): Promise<void> {
    try {
      const file = await openFile({ title: t('firmware.title'), extensions: [], maxBytes: IMAGE_BYTES.max });
      if (file) onImage({ ...(await send('firmware.inspect', file)), bytes: file.bytes });
    } catch (error) {
      onImage(undefined, describeError(error));
    }
  }

  const open = (
    <Button icon={FolderOpen} onClick={() => void choose()}>
      {t('firmware.open')}
    </Button>
  );
  return (
    <Section title={t('firmware.file')} actions={open}>
      <dl className={styles.facts}>
        <dt>{t('firmware.name')}</dt>
        <dd>{image?.name ?? t('firmware.noFile')}</dd>
        <dt>{t('firmware.size')}</dt>
        <dd>{image ? t('firmware.bytes', { size: image.size }) : '–'}</dd>
        <dt>SHA-256</dt>
        <dd className={styles.hash}>{image?.sha256 ?? '–'}</dd>
      </dl>
      <div className={styles.expected}>
        <TextField
          label={t('firmware.expected')}
          placeholder={t('firmware.optional')}
          maxLength={400}
          text={expectedHash}
          onText={onExpectedHash}
        />
        <output className={styles.matches}>{matches && t('firmware.hashMatches')}</output>
      </div>
    </Section>
  );
}
