import { CircuitBoard } from 'lucide-react';
import { AxisState } from '#app/card/constants';
import { hex32 } from '#app/card/error-codes';
import { isAtRest, type DeviceListing } from '#app/card/status';
import { modelName } from '../state/card-name';
import { selectDevice, useDevices } from '../state/devices';
import { useStatus, type ShownCard } from '../state/status';
import { useText } from '../state/text';
import { Badge } from '../widgets/Badge';
import styles from './shell.module.css';

/** What a card that is open but not on show must still make known. */
function conditionOf(card: ShownCard | undefined) {
  if (!card) return undefined;
  if (card.lost) return 'lost';
  if (card.stale) return 'stale';
  if (card.axes.some(({ state }) => !isAtRest(state))) return 'active';
  return card.axes.some(({ state }) => state === AxisState.ErrorStop) ? 'error' : 'open';
}

const TONES = { lost: 'error', error: 'error', stale: 'warning', active: 'active', open: 'rest' } as const;

function Device({ device }: { device: DeviceListing }) {
  const t = useText();
  const selected = useDevices((devices) => devices.selected === device.number);
  const condition = useStatus(({ cards }) => conditionOf(cards[device.number]));
  return (
    <li>
      <button
        type="button"
        className={styles.device}
        aria-current={selected}
        onClick={() => void selectDevice(device.number)}
      >
        <span className="row">
          <CircuitBoard size={16} aria-hidden />
          <strong>{modelName(device)}</strong>
        </span>{' '}
        <span className="hint">{t('tree.details', { number: hex32(device.number), axes: device.axes })}</span>{' '}
        <span className={styles.badges}>
          {device.simulated && <Badge tone="warning">{t('card.simulated')}</Badge>}{' '}
          {condition && <Badge tone={TONES[condition]}>{t(`tree.${condition}`)}</Badge>}
        </span>
      </button>
    </li>
  );
}

export function DeviceTree({ inert }: { inert: boolean }) {
  const t = useText();
  const listed = useDevices((devices) => devices.listed);
  return (
    <nav className={styles.tree} aria-label={t('view.deviceTree')} inert={inert}>
      <h2>{t('tree.title')}</h2>
      <ul>
        {listed?.map((device) => (
          <Device key={device.number} device={device} />
        ))}
      </ul>
    </nav>
  );
}
