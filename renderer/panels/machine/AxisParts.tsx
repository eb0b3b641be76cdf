import { MAX_PULSES } from '#app/card/constants';
import type { AxisChange, AxisMachineState, MachineInput, Wiring } from '#app/card/machine';
import type { NumberRange } from '#app/numbers';
import { Handwheel } from '../../motion/Handwheel';
import { useText } from '../../state/text';

import { Checkbox, Select } from '../../widgets/Choice';
import { LiveNumberField } from '../../widgets/NumberField';
import styles from './machine.module.css';

interface AxisPartProps {
  axis: AxisMachineState;
  onChange: (change: Omit<AxisChange, 'axis'>) => void;
}

const PLACE: NumberRange = { min: -MAX_PULSES, max: MAX_PULSES, integer: true };
const LENGTH = { ...PLACE, min: 0 };
const DIMENSIONS = {
  limitNegative: PLACE,
  limitPositive: PLACE,
  position: PLACE,
  originStart: PLACE,
  originWidth: LENGTH,
  backlash: LENGTH,
  indexOffset: PLACE,
  indexPeriod: { ...PLACE, min: 2 },
  lagMs: { min: 0, max: 1000 },
};

export function Switches({ axis, onChange }: AxisPartProps) {
  const t = useText();
  return (
    <div className={styles.thirds}>
      {(Object.keys(DIMENSIONS) as (keyof typeof DIMENSIONS)[]).map((name) => (
        <LiveNumberField
          key={name}
          label={t(`machine.${name}`)}
          unit={name === 'lagMs' ? 'ms' : t('unit.pulse')}
          range={DIMENSIONS[name]}
          value={axis[name]}
          onCommit={(value) => onChange({ [name]: value })}
        />
      ))}
    </div>
  );
}

const WIRINGS: readonly Wiring[] = ['ok', 'broken', 'inverted'];

export function Faults({ axis, onChange }: AxisPartProps) {
  const t = useText();
  return (
    <div className={styles.thirds}>
      {(Object.keys(axis.wiring) as MachineInput[]).map((input) => (
        <Select
          key={input}
          label={t(`machine.wire.${input}`)}
          value={axis.wiring[input]}
          choices={WIRINGS.map((value) => ({ value, label: t(`machine.wiring.${value}`) }))}
          onChange={(wiring) => onChange({ wiring: { [input]: wiring } })}
        />
      ))}
      <div className={styles.rest}>
        {(['alarm', 'stalled', 'limitsSwapped'] as const).map((fault) => (
          <Checkbox
            key={fault}
            label={t(`machine.${fault}`)}
            checked={axis[fault]}
            onChange={(on) => onChange({ [fault]: on })}
          />
        ))}
      </div>
    </div>
  );
}

export function BitSwitches({
  names,
  bits,
  onChange,
}: {
  names: readonly string[];
  bits: number;
  onChange: (bits: number) => void;
}) {
  return (
    <div className={styles.bits}>
      {names.map((name, bit) => (
        <Checkbox
          key={name}
          label={name}
          checked={((bits >> bit) & 1) === 1}
          onChange={() => onChange(bits ^ (1 << bit))}
        />
      ))}
    </div>
  );
}

const AXIS_INPUTS = ['DI0 (LTC)', 'DI1 (RDY)', 'DI2 (JOG+)', 'DI3 (JOG−)'];

export function Inputs({ axis, onChange }: AxisPartProps) {
  const t = useText();
  return (
    <div className="stack">
      <BitSwitches names={AXIS_INPUTS} bits={axis.di} onChange={(di) => onChange({ di })} />
      <div className="row">
        <span className="muted">{t('machine.handwheel', { clicks: axis.handwheel })}</span>
        <Handwheel onTurn={(turnHandwheel) => onChange({ turnHandwheel })} />
      </div>
      <p className="hint">{t('machine.inputsHelp')}</p>
    </div>
  );
}
