import { SAMPLED } from '#app/card/status';
import { useAxisAction } from '../../motion/last-refusal';
import { LastError } from '../../motion/LastError';
import { send } from '../../state/commands';
import { useText } from '../../state/text';
import { AxisReadout } from '../../widgets/AxisReadout';
import { AxisStateBadge } from '../../widgets/AxisStateBadge';
import { Button } from '../../widgets/Button';
import { Section } from '../../widgets/Section';
import styles from './single-axis.module.css';

export function AxisStatusSection({ axis }: { axis: number }) {
  const t = useText();
  const run = useAxisAction(axis);
  const actions = (
    <>
      <AxisStateBadge axis={axis} label={t('single.state')} />
      <Button title={t('single.resetHint')} onClick={() => run((target) => send('axis.resetCounters', target))}>
        {t('single.reset')}
      </Button>
    </>
  );
  return (
    <Section title={t('single.status')} actions={actions}>
      <div className={styles.readings}>
        {SAMPLED.map((what) => (
          <div key={what}>
            <span className="hint">{t(`single.${what}`)}</span>
            <AxisReadout axis={axis} what={what} label={t(`single.${what}`)} large />
          </div>
        ))}
      </div>
      <LastError axis={axis} />
    </Section>
  );
}
