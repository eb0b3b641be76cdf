import { axisNumbers, useCard } from '../state/card';
import { useText } from '../state/text';
import { Select } from './Choice';
import type { FieldProps } from './Field';

interface AxisSelectProps extends FieldProps {
  axis: number;
  onChange: (axis: number) => void;
  except?: readonly number[];
}

export function AxisSelect({ axis, except = [], ...rest }: AxisSelectProps) {
  const t = useText();
  const choices = axisNumbers(useCard()).map((value) => ({
    value,
    label: t('axis.name', { axis: value }),
    disabled: except.includes(value),
  }));
  return <Select value={axis} choices={choices} {...rest} />;
}
