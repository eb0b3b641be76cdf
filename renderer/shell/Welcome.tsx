import { CircuitBoard } from 'lucide-react';
import { modelName } from '../state/card-name';
import { selectDevice, useDevices } from '../state/devices';
import { useText } from '../state/text';
import { Banner } from '../widgets/Banner';
import { Button } from '../widgets/Button';
import styles from './shell.module.css';

const STEPS = ['open', 'load', 'move', 'stop'] as const;

/** Shown until a card is chosen: what there is, and what to do next. */
export function Welcome() {
  const t = useText();
  const { listed, fault } = useDevices();
  if (!listed) return null;
  return (
    <div className={styles.welcome}>
      <h2>{t('welcome.title')}</h2>
      {fault && <Banner tone="error">{t(fault)}</Banner>}
      {!fault && listed.length === 0 && <Banner tone="warning">{t('welcome.noCards')}</Banner>}
      {listed.length > 0 && listed.every(({ simulated }) => simulated) && (
        <Banner tone="info">{t('welcome.simulated')}</Banner>
      )}
      <ol>
        {STEPS.map((step) => (
          <li key={step}>{t(`welcome.step.${step}`)}</li>
        ))}
      </ol>
      <div className={styles.welcomeCards}>
        {listed.map((device) => (
          <Button
            key={device.number}
            look="primary"
            icon={CircuitBoard}
            onClick={() => void selectDevice(device.number)}
          >
            {t('welcome.open', { card: modelName(device) })}
          </Button>
        ))}
      </div>
    </div>
  );
}
