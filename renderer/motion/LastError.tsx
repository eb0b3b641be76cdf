import { AxisState } from '#app/card/constants';
import { explainCode } from '#app/card/driver-error';
import { ACTIONS, perform } from '../shell/actions';
import { useAxisStatus, useStale } from '../state/card';
import { send } from '../state/commands';
import { useText } from '../state/text';
import { Button } from '../widgets/Button';
import { useAxisAction, useLastRefusal } from './last-refusal';
import styles from './motion.module.css';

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
      <p>
        <output aria-label={t('single.lastError')} title={text}>
          {text}
        </output>{' '}
        {error && (
          <button type="button" className={styles.why} onClick={() => perform(ACTIONS.whyNotMoving)}>
            {t(ACTIONS.whyNotMoving.label)}
          </button>
        )}
      </p>
      <Button disabled={fault === undefined} onClick={() => run((target) => send('axis.resetError', target))}>
        {t('single.resetError')}
      </Button>
    </div>
  );
}
