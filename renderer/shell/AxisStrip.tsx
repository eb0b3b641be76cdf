import { MotionIo } from '#app/card/constants';
import { axisNumbers, useAxisStatus, useCard, useSelectedAxis, useStale } from '../state/card';
import { selectAxis } from '../state/devices';
import { useDialogs } from '../state/dialogs';
import { useText } from '../state/text';
import { AxisReadout } from '../widgets/AxisReadout';
import { AxisStateBadge } from '../widgets/AxisStateBadge';
import styles from './shell.module.css';

function AxisTile({ axis }: { axis: number }) {
  const t = useText();
  const selected = useSelectedAxis() === axis;
  const servoOn = useAxisStatus(axis, ({ io }) => (io & MotionIo.SVON) !== 0);
  const stale = useStale();
  const underDialog = useDialogs(({ open }) => open.length > 0);
  return (
    <div className={styles.tile} data-selected={selected || undefined}>
      <div className={styles.tileHead}>
        <button type="button" aria-pressed={selected} inert={underDialog} onClick={() => selectAxis(axis)}>
          {t('axis.name', { axis })}
        </button>
        {servoOn && !stale && <span className={styles.servo} role="img" aria-label="SVON" title="SVON" />}
        <AxisStateBadge axis={axis} label={t('strip.state', { axis })} />
      </div>
      <AxisReadout axis={axis} what="command" label={t('strip.position', { axis })} large />
    </div>
  );
}

/** Every axis's position and state, on every tab and above every dialog. */
export function AxisStrip() {
  const t = useText();
  return (
    <section className={styles.strip} aria-label={t('strip.title')}>
      {axisNumbers(useCard()).map((axis) => (
        <AxisTile key={axis} axis={axis} />
      ))}
    </section>
  );
}
