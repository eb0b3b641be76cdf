import { SpeedChart } from '../../charts/SpeedChart';
import { MoveControls } from '../../motion/MoveControls';
import { ServoButton } from '../../motion/ServoButton';
import { SpeedFields } from '../../motion/SpeedFields';
import { useSelectedAxis } from '../../state/card';
import { selectAxis } from '../../state/devices';
import { useText } from '../../state/text';
import { AxisSelect } from '../../widgets/AxisSelect';
import { Section } from '../../widgets/Section';
import { AxisDio } from './AxisDio';
import { AxisStatusSection } from './AxisStatusSection';
import { Configuration } from './Configuration';
import { InFlight } from './InFlight';
import { IoLamps } from './IoLamps';
import { PlannedMove } from './PlannedMove';
import styles from './single-axis.module.css';

export default function SingleAxisPanel() {
  const t = useText();
  const axis = useSelectedAxis();
  return (
    <div className={styles.panel}>
      <div className="stack">
        <Section title={t('single.params')}>
          <SpeedFields axis={axis}>
            <AxisSelect label={t('single.operateAxis')} axis={axis} onChange={selectAxis} />
          </SpeedFields>
        </Section>
        <Configuration axis={axis} />
      </div>
      <div className="stack">
        <Section title={t('single.moveTest')} actions={<ServoButton axes={[axis]} />}>
          <MoveControls axis={axis} />
          <PlannedMove axis={axis} />
        </Section>
        <InFlight axis={axis} />
      </div>
      <div className="stack">
        <AxisStatusSection axis={axis} />
        <SpeedChart axes={[axis]} className="grow" />
      </div>
      <div className={styles.signals}>
        <Section title={t('axisIo.status')}>
          <IoLamps axis={axis} />
        </Section>
        <Section title={t('axisIo.dio')}>
          <AxisDio axis={axis} />
        </Section>
      </div>
    </div>
  );
}
