import { LastError } from '../../motion/LastError';
import { MoveControls } from '../../motion/MoveControls';
import { ServoButton } from '../../motion/ServoButton';
import { SpeedFields } from '../../motion/SpeedFields';
import { useSelectedAxis } from '../../state/card';
import { useText } from '../../state/text';
import { Section } from '../../widgets/Section';
import { useAcquisition } from './acquisition';
import { Channels } from './Channels';
import { Curves } from './Curves';
import styles from './motion-daq.module.css';

function Acquiring() {
  const acquisition = useAcquisition();
  return (
    <>
      <Channels acquisition={acquisition} />
      <Curves acquisition={acquisition} />
    </>
  );
}

export default function MotionDaqPanel() {
  const t = useText();
  const axis = useSelectedAxis();
  return (
    <div className={styles.panel}>
      <Acquiring />
      <Section title={t('motionDaq.move', { axis })} actions={<ServoButton axes={[axis]} />} className={styles.move}>
        <SpeedFields axis={axis} />
        <MoveControls axis={axis} />
        <LastError axis={axis} />
      </Section>
    </div>
  );
}
