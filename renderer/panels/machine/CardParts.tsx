import type { CardChange, MachineState } from '#app/card/machine';
import { useCard } from '../../state/card';
import { useText } from '../../state/text';
import { Checkbox } from '../../widgets/Choice';
import { LiveNumberField } from '../../widgets/NumberField';
import { Section } from '../../widgets/Section';
import { BitSwitches } from './AxisParts';

const VOLTS = { min: -15, max: 15 };

export function CardParts({ machine, onChange }: { machine: MachineState; onChange: (change: CardChange) => void }) {
  const t = useText();
  const { digitalInputs, analogInputs } = useCard().features;
  return (
    <Section title={t('machine.whole')} className="grow">
      <div className="fields">
        <Checkbox
          label={t('machine.emergencyStop')}
          checked={machine.emergencyStop}
          onChange={(emergencyStop) => onChange({ emergencyStop })}
        />
        <Checkbox
          label={t('machine.silent')}
          checked={!machine.answering}
          onChange={(silent) => onChange({ answering: !silent })}
        />
      </div>
      <div className="row">
        {machine.ai.slice(0, analogInputs).map((volts, channel) => (
          <LiveNumberField
            key={channel}
            label={`AI${channel}`}
            unit="V"
            range={VOLTS}
            value={volts}
            onCommit={(wanted) => onChange({ ai: machine.ai.with(channel, wanted) })}
          />
        ))}
      </div>
      <BitSwitches
        names={Array.from({ length: digitalInputs }, (_, bit) => `DI${bit}`)}
        bits={machine.di}
        onChange={(di) => onChange({ di })}
      />
    </Section>
  );
}
