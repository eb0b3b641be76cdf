import { Square } from 'lucide-react';
import { ServoButton } from '../../motion/ServoButton';
import { useCard } from '../../state/card';
import { act } from '../../state/commands';
import { useText } from '../../state/text';
import { AxisReadout } from '../../widgets/AxisReadout';
import { AxisSelect } from '../../widgets/AxisSelect';
import { AxisStateBadge } from '../../widgets/AxisStateBadge';
import { Button, StopButton } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { useSetup } from './setup';
import styles from './sync.module.css';

function AxisRow({ part }: { part: 'master' | 'slave' }) {
  const t = useText();
  const [setup, change] = useSetup();
  const axis = setup[part];
  const other = part === 'master' ? 'slave' : 'master';
  const name = t(`sync.${part}`);
  // Choosing the other one's axis swaps the two, so they are never the same.
  const choose = (chosen: number) => change({ [part]: chosen, [other]: chosen === setup[other] ? axis : setup[other] });
  return (
    <>
      <AxisSelect label={name} axis={axis} onChange={choose} />
      <span>
        <AxisStateBadge axis={axis} label={t('sync.ofAxis', { name, what: t('single.state') })} />
      </span>
      {(['command', 'feedback'] as const).map((what) => (
        <span key={what} className={styles.reading}>
          <span className="hint">{t(`single.${what}`)}</span>
          <AxisReadout axis={axis} what={what} label={t('sync.ofAxis', { name, what: t(`single.${what}`) })} />
        </span>
      ))}
    </>
  );
}

/** In view above both the run controls and the editor. */
export function AxesBar() {
  const t = useText();
  const device = useCard().number;
  const [{ master, slave, view }, change] = useSetup();
  const onBoth = (name: 'axis.stop' | 'axis.resetError') => () => {
    for (const axis of [master, slave]) act(name, { device, axis });
  };
  return (
    <section className={styles.bar} aria-label={t('sync.axes')}>
      <div className={styles.axes}>
        <AxisRow part="master" />
        <AxisRow part="slave" />
      </div>
      <div className={styles.barButtons}>
        <ServoButton axes={[master, slave]} />
        <Button onClick={() => act('sync.resetCounters', { device, master, slave })}>{t('axis.resetCounter')}</Button>
        <Button onClick={onBoth('axis.resetError')}>{t('single.resetError')}</Button>
        <Segmented
          hideLabel
          label={t('sync.view')}
          value={view}
          choices={(['run', 'editor'] as const).map((value) => ({ value, label: t(`sync.view.${value}`) }))}
          onChange={(chosen) => change({ view: chosen })}
        />
      </div>
      <StopButton icon={Square} title={t('sync.stopBothHint')} onStop={onBoth('axis.stop')}>
        {t('sync.stopBoth')}
      </StopButton>
    </section>
  );
}
