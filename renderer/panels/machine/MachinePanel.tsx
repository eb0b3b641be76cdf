import { useState } from 'react';
import type { MachineChange } from '#app/card/machine';
import { isAtRest } from '#app/card/status';
import { LastError } from '../../motion/LastError';
import { MoveControls } from '../../motion/MoveControls';
import { useCard, useCardStatus, useSelectedAxis } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { Section } from '../../widgets/Section';
import { Tabs } from '../../widgets/Tabs';
import { Faults, Inputs, Switches } from './AxisParts';
import { CardParts } from './CardParts';
import { Drawing } from './Drawing';
import styles from './machine.module.css';

const PARTS = { switches: Switches, faults: Faults, inputs: Inputs };
const PERIOD_MS = { moving: 25, resting: 250 };

export default function MachinePanel() {
  const t = useText();
  const device = useCard().number;
  const axis = useSelectedAxis();
  const [part, setPart] = useState<keyof typeof PARTS>('switches');
  const resting = useCardStatus((card) => card?.axes.every(({ state }) => isAtRest(state)));
  const {
    value: machine,
    stale,
    refresh,
  } = usePolled('machine.read', { device }, PERIOD_MS[resting ? 'resting' : 'moving']);
  const state = machine?.axes[axis];
  if (!machine || !state) return null;

  const apply = (change: MachineChange) => void attempt(() => send('machine.change', { device, change })).then(refresh);
  const Part = PARTS[part];
  const tabs = (Object.keys(PARTS) as (typeof part)[]).map((id) => ({ id, label: t(`machine.part.${id}`) }));
  return (
    <div className={styles.panel}>
      <div className="stack">
        <Drawing machine={machine} stale={stale} onChange={apply} />
        <Tabs
          className={`section ${styles.parts}`}
          label={t('axis.name', { axis })}
          tabs={tabs}
          current={part}
          onChange={setPart}
        >
          <Part key={axis} axis={state} onChange={(change) => apply({ axis, ...change })} />
        </Tabs>
      </div>
      <div className="stack">
        <Section title={t('single.dialogTitle', { name: t('single.moveTest'), axis })} className={styles.moves}>
          <MoveControls axis={axis} />
          <LastError axis={axis} />
        </Section>
        <CardParts machine={machine} onChange={apply} />
      </div>
    </div>
  );
}
