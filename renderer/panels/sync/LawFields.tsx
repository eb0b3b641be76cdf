import { LAW_RANGES, type LawNumber } from '#app/cam/coupling';
import type { MessageKey } from '#app/message';
import { useText } from '../../state/text';
import { Segmented } from '../../widgets/Choice';
import { NumberField } from '../../widgets/NumberField';
import type { Flag, Setup } from './setup';
import styles from './sync.module.css';

interface LawFieldsProps {
  setup: Setup;
  disabled: boolean;
  onChange: (change: Partial<Setup>) => void;
}

/** Rows for an element of class `fields`. */
export function LawFields({ setup, disabled, onChange }: LawFieldsProps) {
  const t = useText();
  const flag = (name: Flag, off: MessageKey = 'move.relative', on: MessageKey = 'move.absolute') => (
    <Segmented
      key={name}
      label={t(`sync.flag.${name}`)}
      disabled={disabled}
      value={setup[name]}
      choices={[
        { value: false, label: t(off) },
        { value: true, label: t(on) },
      ]}
      onChange={(value) => onChange({ [name]: value })}
    />
  );
  const number = (name: LawNumber, unit?: string) => (
    <NumberField
      key={name}
      label={t(`sync.number.${name}`)}
      unit={unit}
      disabled={disabled}
      range={LAW_RANGES[name]}
      text={setup[name]}
      onText={(text) => onChange({ [name]: text })}
    />
  );
  const source = (
    <Segmented
      label={t('sync.source')}
      disabled={disabled}
      value={setup.source}
      choices={(['command', 'feedback'] as const).map((value) => ({ value, label: t(`single.${value}`) }))}
      onChange={(chosen) => onChange({ source: chosen })}
    />
  );

  if (setup.kind === 'gantry') {
    return (
      <>
        {source}
        {flag('opposite', 'follow.same', 'follow.opposite')}
      </>
    );
  }
  if (setup.kind === 'gear') {
    return (
      <>
        {number('numerator')}
        {number('denominator')}
        {source}
        {flag('absolute')}
      </>
    );
  }
  return (
    <>
      {flag('periodic', 'sync.nonPeriodic', 'sync.periodic')}
      {flag('masterAbsolute')}
      {flag('slaveAbsolute')}
      {source}
      <div className={styles.numbers}>
        {number('masterOffset', t('unit.pulse'))}
        {number('masterScaling')}
        {number('slaveOffset', t('unit.pulse'))}
        {number('slaveScaling')}
      </div>
    </>
  );
}
