import type { ComponentType } from 'react';
import { AxisFunction } from '#app/card/constants';
import type { MessageKey } from '#app/message';
import { useCard } from '../../state/card';
import { openDialog } from '../../state/dialogs';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Section } from '../../widgets/Section';
import type { AxisDialogProps } from './AxisDialog';
import { ExternalDriveDialog } from './ExternalDriveDialog';
import { HomeDialog } from './HomeDialog';
import { RangeDialog } from './RangeDialog';
import styles from './single-axis.module.css';
import { StatusDialog } from './StatusDialog';
import { TriggersDialog } from './TriggersDialog';
import { UnitsDialog } from './UnitsDialog';

/** `needs` holds bits of AxisFunction, any one of which will do. */
const DIALOGS: readonly { label: MessageKey; Content: ComponentType<AxisDialogProps>; needs?: number }[] = [
  { label: 'range.title', Content: RangeDialog },
  { label: 'units.title', Content: UnitsDialog },
  { label: 'home.mode', Content: HomeDialog },
  { label: 'external.title', Content: ExternalDriveDialog, needs: AxisFunction.ExtDrive },
  { label: 'axisStatus.title', Content: StatusDialog },
  { label: 'triggers.title', Content: TriggersDialog, needs: AxisFunction.Compare | AxisFunction.Latch },
];

export function Configuration({ axis }: { axis: number }) {
  const t = useText();
  const { axisFunctions } = useCard().features;
  return (
    <Section title={t('single.configuration')} className="grow">
      <div className={styles.dialogButtons}>
        {DIALOGS.filter(({ needs }) => needs === undefined || axisFunctions & needs).map(({ label, Content }) => (
          <Button
            key={label}
            aria-haspopup="dialog"
            onClick={() => openDialog((close) => <Content axis={axis} onClose={close} />)}
          >
            {t(label)}
          </Button>
        ))}
      </div>
    </Section>
  );
}
