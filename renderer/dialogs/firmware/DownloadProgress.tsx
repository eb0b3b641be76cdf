import { outcomeLines, progressText, stepName, targetName, type Download } from '#app/firmware/download';
import type { Message } from '#app/message';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { Messages } from '../../widgets/Messages';
import styles from './firmware.module.css';

interface ProgressProps {
  download: Download;
  stale: boolean;
  /** Why the download can no longer be followed. */
  fault: Message | undefined;
  onRetry: () => void;
  onClose: () => void;
}

export function DownloadProgress({ download, stale, fault, onRetry, onClose }: ProgressProps) {
  const t = useText();
  const { card, target, file, step, seconds, outcome } = download;
  const failed = outcome !== undefined && outcome.kind !== 'done';
  const isCurrent = !stale || outcome !== undefined;
  const share = isCurrent ? download.share : undefined;
  const figure = isCurrent ? progressText(download) : '';
  const percent = share === undefined ? undefined : Math.floor(share * 100);
  const doneTone = target === 'dsp' ? 'done' : 'warning';

  const actions = (
    <>
      {failed && <Button onClick={onRetry}>{t('firmware.again')}</Button>}
      <Button look="primary" disabled={!outcome} onClick={onClose}>
        {t('dialog.close')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('firmware.title')} onClose={outcome && onClose} width={620} actions={actions}>
      <p className={styles.route}>
        {t('firmware.route', { file: file.name, target: targetName(target), card: card.name })}
      </p>
      {!failed && (
        <>
          <progress className={styles.bar} aria-label={t('firmware.progress')} max={100} value={percent} />
          <div className="row">
            <output className="grow">{!outcome && t(stale ? 'lamp.stale' : stepName(step))}</output>
            <span className="muted">{t('firmware.elapsed', { seconds })}</span>
            <strong>{typeof figure === 'string' ? figure : t(figure)}</strong>
          </div>
        </>
      )}
      {outcome ? (
        <Messages whole tone={failed ? 'error' : doneTone} messages={outcomeLines(download, outcome)} />
      ) : (
        <Banner tone="warning">{t('firmware.keepPower')}</Banner>
      )}
      {fault && <Banner tone="error">{t(fault)}</Banner>}
    </Dialog>
  );
}
