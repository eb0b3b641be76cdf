import { useId, useState } from 'react';
import { formatNumber, type NumberRange } from '#app/numbers';
import { attempt } from '../state/notices';
import { useText } from '../state/text';
import { Select } from '../widgets/Choice';
import { Field, type FieldProps } from '../widgets/Field';
import { readNumber } from '../widgets/NumberField';
import { COLOR_NAMES } from './palette';

export const POSITIVE_BOUND: NumberRange = { min: 0.000001, max: 1e12 };

interface BoundFieldProps extends FieldProps {
  unit?: string;
  range: NumberRange;
  value: number | undefined;
  /** May throw a Problem, which is shown. */
  onCommit: (value: number | undefined) => void;
}

/** An end of a scale, taken on Enter or on leaving. Left empty, it is automatic. */
export function BoundField({ label, hideLabel, unit, range, value, onCommit }: BoundFieldProps) {
  const t = useText();
  const id = useId();
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    if (draft === undefined) return;
    setDraft(undefined);
    void attempt(() => onCommit(draft.trim() === '' ? undefined : readNumber(draft, label, range)));
  }

  return (
    <Field id={id} label={label} hideLabel={hideLabel}>
      <span className="input" data-pending={draft !== undefined || undefined}>
        <input
          id={id}
          inputMode="decimal"
          autoComplete="off"
          placeholder={t('chart.automatic')}
          value={draft ?? (value === undefined ? '' : formatNumber(value))}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={commit}
          onKeyDown={({ key }) => {
            if (key === 'Enter') commit();
            if (key === 'Escape') setDraft(undefined);
          }}
        />
        {unit && <span className="input-unit">{unit}</span>}
      </span>
    </Field>
  );
}

interface ColorSelectProps extends FieldProps {
  color: number;
  onChange: (color: number) => void;
}

export function ColorSelect({ color, ...rest }: ColorSelectProps) {
  const t = useText();
  const choices = COLOR_NAMES.map((name, value) => ({ value, label: t(`chart.color.${name}`) }));
  return <Select value={color % COLOR_NAMES.length} choices={choices} {...rest} />;
}
