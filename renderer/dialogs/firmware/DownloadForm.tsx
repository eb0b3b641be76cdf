import { Cpu } from 'lucide-react';
import { useState } from 'react';
import type { DeviceListing } from '#app/card/status';
import {
  cardType,
  interruptionLines,
  namesCard,
  targetDoubt,
  targetName,
  TARGETS,
  type Target,
} from '#app/firmware/download';
import { hashFault } from '#app/firmware/hash';
import type { Message } from '#app/message';
import { send } from '../../state/commands';
import { usePolled } from '../../state/polled';
import { useSubmission } from '../../state/submission';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Checkbox, Segmented } from '../../widgets/Choice';
import { Dialog } from '../../widgets/Dialog';
import { Messages } from '../../widgets/Messages';
import { TextField } from '../../widgets/TextField';
import { CardFacts } from './CardFacts';
import { FileFacts, type ChosenImage } from './FileFacts';
import styles from './firmware.module.css';

const RECHECK_MS = 500;

/** What is kept for another try. The confirmation is not. */
export interface Choices {
  target: Target;
  image?: ChosenImage | undefined;
  expectedHash: string;
}

interface FormProps {
  card: DeviceListing;
  choices: Choices;
  onChoose: (change: (old: Choices) => Choices) => void;
  onStarted: () => void;
  onClose: () => void;
}

export function DownloadForm({ card, choices, onChoose, onStarted, onClose }: FormProps) {
  const t = useText();
  const device = card.number;
  const { target, image, expectedHash } = choices;
  const [confirmation, setConfirmation] = useState('');
  const [acceptUnverified, setAcceptUnverified] = useState(false);
  const { busy: starting, refusal, setRefusal, submit } = useSubmission();
  const obstacles = usePolled('firmware.obstacles', { device, target }, RECHECK_MS);
  const interrupted = usePolled('firmware.interruptions', {}, RECHECK_MS * 4).value?.findLast(
    ({ record }) => record?.card.number === device && record.card.simulated === card.simulated,
  );

  const sha256 = expectedHash.trim() || undefined;
  const fileFault = image && (image.fault ?? (sha256 ? hashFault(image.sha256, sha256) : undefined));
  const inTheWay = [fileFault ?? [], obstacles.fault ?? obstacles.value ?? []].flat();
  const doubt = image && targetDoubt(image.name, target);
  const agreed = namesCard(confirmation, card) && (card.simulated || acceptUnverified);
  const ready = image && agreed && inTheWay.length === 0 && !obstacles.stale && !starting;
  const errors = inTheWay.length > 0 || !refusal ? inTheWay : [refusal];

  /** A confirmation is for one file and one chip. */
  function chooseAnew(change: Partial<Choices>, cause?: Message): void {
    onChoose((old) => ({ ...old, ...change }));
    setConfirmation('');
    setRefusal(cause);
  }

  async function start({ name, bytes }: ChosenImage): Promise<void> {
    await send('firmware.start', { device, target, name, bytes, sha256, confirmation, acceptUnverified });
    onStarted();
  }

  const actions = (
    <>
      <div className={styles.confirmation}>
        <TextField
          label={t('firmware.confirm', { name: cardType(card) })}
          maxLength={200}
          disabled={starting}
          text={confirmation}
          onText={setConfirmation}
        />
      </div>
      <Button disabled={starting} onClick={onClose}>
        {t('dialog.close')}
      </Button>
      <Button look="primary" icon={Cpu} disabled={!ready} onClick={() => image && void submit(() => start(image))}>
        {t('firmware.start')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('firmware.title')} onClose={starting ? undefined : onClose} width={940} actions={actions}>
      <div className={styles.columns} inert={starting}>
        <CardFacts card={card} />
        <FileFacts
          image={image}
          matches={sha256 !== undefined && image !== undefined && !hashFault(image.sha256, sha256)}
          expectedHash={expectedHash}
          onImage={(chosen, cause) => chooseAnew({ image: chosen }, cause)}
          onExpectedHash={(text) => onChoose((old) => ({ ...old, expectedHash: text }))}
        />
      </div>
      <div className={styles.target}>
        <Segmented
          label={t('firmware.target')}
          disabled={starting}
          value={target}
          choices={TARGETS.map((value) => ({ value, label: targetName(value) }))}
          onChange={(chosen) => chooseAnew({ target: chosen })}
        />
        <output className={doubt ? styles.doubt : 'hint'}>{t(doubt ?? 'firmware.backsUp')}</output>
      </div>
      {interrupted && <Messages whole tone="warning" messages={interruptionLines(interrupted).slice(0, 1)} />}
      {card.simulated ? (
        <Banner tone="info">{t('firmware.simulated')}</Banner>
      ) : (
        <Banner tone="warning">
          <p>{t('firmware.danger')}</p>
          <p>{t('firmware.unverified')}</p>
          <Checkbox
            label={t('firmware.accept')}
            disabled={starting}
            checked={acceptUnverified}
            onChange={setAcceptUnverified}
          />
        </Banner>
      )}
      <Messages whole tone="error" messages={errors} />
    </Dialog>
  );
}
