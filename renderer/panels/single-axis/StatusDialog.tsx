import { Fragment } from 'react';
import { MotionStatus } from '#app/card/constants';
import { LastError } from '../../motion/LastError';
import { useAxisSettings, useAxisStatus, useStale } from '../../state/card';
import { useText } from '../../state/text';
import { AxisReadout } from '../../widgets/AxisReadout';
import { AxisStateBadge } from '../../widgets/AxisStateBadge';
import { Lamp } from '../../widgets/Lamp';
import { useAxisProperties } from './axis-properties';
import { AxisDialog, type AxisDialogProps } from './AxisDialog';
import styles from './dialogs.module.css';
import { IoLamps } from './IoLamps';

const PHASES = Object.keys(MotionStatus) as (keyof typeof MotionStatus)[];

export function StatusDialog(props: AxisDialogProps) {
  const t = useText();
  const { axis } = props;
  const { ppu } = useAxisSettings(axis);
  const motion = useAxisStatus(axis, (status) => status.motion);
  const stale = useStale();
  const { values } = useAxisProperties(axis, ['CFG_AxPhyID']);
  return (
    <AxisDialog name="axisStatus.title" width={760} {...props}>
      <dl className={styles.facts}>
        <dt>PhyID</dt>
        <dd>{values.CFG_AxPhyID ?? '–'}</dd>
        <dt>PPU</dt>
        <dd>{ppu}</dd>
        <dt>{t('single.state')}</dt>
        <dd>
          <AxisStateBadge axis={axis} label={t('single.state')} />
        </dd>
        {(['command', 'feedback', 'speed'] as const).map((what) => (
          <Fragment key={what}>
            <dt>{t(`single.${what}`)}</dt>
            <dd>
              <AxisReadout axis={axis} what={what} label={t(`single.${what}`)} />
            </dd>
          </Fragment>
        ))}
      </dl>
      <LastError axis={axis} />
      <h3>{t('axisStatus.motion')}</h3>
      <div className={styles.phases}>
        {PHASES.map((phase) => (
          <Lamp
            key={phase}
            label={t(`axisStatus.${phase}`)}
            state={stale ? 'stale' : motion & MotionStatus[phase] ? 'on' : 'off'}
          />
        ))}
      </div>
      <h3>{t('axisIo.status')}</h3>
      <IoLamps axis={axis} />
    </AxisDialog>
  );
}
