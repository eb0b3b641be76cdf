import { useId } from 'react';
import { Field, type FieldProps } from './Field';

export interface Choice<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

interface ChoiceProps<Value> extends FieldProps {
  value: Value;
  choices: readonly Choice<Value>[];
  onChange: (value: Value) => void;
}

/** A value that is not among the choices is shown as it is, never as the first choice. */
export function Select<Value extends string | number>({
  label,
  hideLabel,
  disabled,
  value,
  choices,
  onChange,
}: ChoiceProps<Value>) {
  const id = useId();
  const isListed = choices.some((choice) => choice.value === value);
  const shown = isListed ? choices : [{ value, label: String(value), disabled: true }, ...choices];
  return (
    <Field id={id} label={label} hideLabel={hideLabel}>
      <select
        id={id}
        className="select"
        disabled={disabled}
        value={value}
        onChange={(event) => onChange(shown[event.target.selectedIndex]?.value ?? value)}
      >
        {shown.map((choice) => (
          <option key={choice.value} value={choice.value} disabled={choice.disabled}>
            {choice.label}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** A few choices side by side: radio buttons that look like one switch. */
export function Segmented<Value extends string | number | boolean>({
  label,
  hideLabel,
  disabled,
  value,
  choices,
  onChange,
}: ChoiceProps<Value>) {
  const id = useId();
  return (
    <div className={hideLabel ? 'field-bare' : 'field'}>
      <span id={id} className={hideLabel ? 'sr-only' : undefined}>
        {label}
      </span>
      <div className="segmented" role="radiogroup" aria-labelledby={id}>
        {choices.map((choice) => (
          <label key={String(choice.value)}>
            <input
              type="radio"
              name={id}
              checked={choice.value === value}
              disabled={disabled || choice.disabled}
              onChange={() => onChange(choice.value)}
            />
            {choice.label}
          </label>
        ))}
      </div>
    </div>
  );
}

interface CheckboxProps extends FieldProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, hideLabel, disabled, checked, onChange }: CheckboxProps) {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span className={hideLabel ? 'sr-only' : undefined}>{label}</span>
    </label>
  );
}
