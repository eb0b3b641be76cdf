import { useCard } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Lamp } from '../../widgets/Lamp';
import styles from './single-axis.module.css';

const BITS = [3, 2, 1, 0];
const FIRST_OUTPUT = 4;
const PERIOD_MS = 250;

export function AxisDio({ axis }: { axis: number }) {
  const t = useText();
  const target = { device: useCard().number, axis };
  const { value, stale, refresh } = usePolled('axis.readIo', target, PERIOD_MS);
  const state = (on: boolean | undefined) => (stale ? 'stale' : on ? 'on' : 'off');
  return (
    <div className={styles.dio}>
      {BITS.map((bit) => (
        <Lamp key={bit} label={`DI${bit}`} state={state(value?.inputs[bit])} />
      ))}
      {BITS.map((bit) => {
        const channel = FIRST_OUTPUT + bit;
        const on = value?.outputs[bit] ?? false;
        return (
          <Button
            key={channel}
            aria-label={`DO${channel}`}
            aria-pressed={on}
            disabled={stale || !value?.generalOutputs}
            title={value?.generalOutputs === false ? t('axisIo.notGeneral') : undefined}
            onClick={() => void attempt(() => send('axis.setOutput', { ...target, channel, on: !on })).then(refresh)}
          >
            <Lamp label={`DO${channel}`} state={state(on)} />
          </Button>
        );
      })}
    </div>
  );
}
