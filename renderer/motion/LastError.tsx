import { AxisState } from '#app/card/constants';
import { explainCode } from '#app/card/driver-error';
import styles from './motion.module.css';
import { useAxisStatus, useStale } from '../state/card';
import { send } from '../state/commands';
import { useText } from '../state/text';
import { Button } from '../widgets/Button';
import { useAxisAction, useLastRefusal } from './last-refusal';

/** What has put the axis in an error stop; failing that, why its last command was refused. */
export function LastError({ axis }: { axis: number }) {
  const t = useText();
  const run = useAxisAction(axis);
  const fault = useAxisStatus(axis, (status) => (status.state === AxisState.ErrorStop ? status.fault : undefined));
  const refusal = useLastRefusal(axis);
  const stale = useStale();
  const error = fault === undefined ? refusal : explainCode(fault);
  const text = t(error ?? (stale ? 'lamp.stale' : 'single.noError'));
  return (
    <div className={styles.lastError} data-tone={error ? 'error' : 'rest'}>
      <output aria-label={t('single.lastError')} title={text}>
        {text}
      </output>
      <Button disabled={fault === undefined} onClick={() => run((target) => send('axis.resetError', target))}>
        {t('single.resetError')}
      </Button>
    </div>
  );
}
