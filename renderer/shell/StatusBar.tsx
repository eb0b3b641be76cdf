import { hex32 } from '#app/card/error-codes';
import { useSelectedCard } from '../state/card';
import { modelName } from '../state/card-name';
import { useNotices } from '../state/notices';
import { useStatus } from '../state/status';
import { useText } from '../state/text';
import { Badge } from '../widgets/Badge';
import styles from './shell.module.css';

export function StatusBar() {
  const t = useText();
  const card = useSelectedCard();
  const stale = useStatus(({ cards }) => card && cards[card.number]?.stale);
  const latest = useNotices((notices) => notices.latest);
  return (
    <footer className={styles.statusBar}>
      <span>{card ? `${modelName(card)} · ${hex32(card.number)}` : t('status.noCard')}</span>
      {card?.simulated && <Badge tone="warning">{t('status.simulated')}</Badge>}
      {card && <Badge tone={stale ? 'error' : 'active'}>{t(stale ? 'lamp.stale' : 'status.live')}</Badge>}
      {latest && (
        <span className={styles.latest} title={t(latest.text)}>
          {t('status.latest', { text: latest.text })}
        </span>
      )}
    </footer>
  );
}
