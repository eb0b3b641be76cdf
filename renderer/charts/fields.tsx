import type { NumberRange } from '#app/numbers';
import { useText } from '../state/text';
import { Select } from '../widgets/Choice';
import type { FieldProps } from '../widgets/Field';
import { LiveNumberField } from '../widgets/NumberField';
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
export function BoundField(field: BoundFieldProps) {
  const t = useText();
  return <LiveNumberField {...field} placeholder={t('chart.automatic')} onClear={() => field.onCommit(undefined)} />;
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
