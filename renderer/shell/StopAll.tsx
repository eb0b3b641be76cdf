import { OctagonX, Zap } from 'lucide-react';
import { useText } from '../state/text';
import { StopButton } from '../widgets/Button';
import styles from './shell.module.css';
import { stopAll } from './stop-key';

export function StopAll() {
  const t = useText();
  return (
    <div className={styles.stops}>
      <StopButton
        look="plain"
        icon={Zap}
        className={styles.emergency}
        title={t('stop.emergencyHint')}
        onStop={() => stopAll(true)}
      >
        {t('stop.emergency')}
      </StopButton>
      <StopButton
        icon={OctagonX}
        className={styles.stopAll}
        title={t('stop.allHint')}
        aria-keyshortcuts="Escape"
        onStop={() => stopAll(false)}
      >
        {t('stop.all')}
        <kbd aria-hidden>Esc</kbd>
      </StopButton>
    </div>
  );
}
