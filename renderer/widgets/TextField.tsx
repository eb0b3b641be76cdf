import { useId, type ComponentProps } from 'react';
import { Field, type FieldProps } from './Field';

interface TextFieldProps extends FieldProps, Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  text: string;
  onText: (text: string) => void;
}

export function TextField({ label, hideLabel, text, onText, ...rest }: TextFieldProps) {
  const id = useId();
  return (
    <Field id={id} label={label} hideLabel={hideLabel}>
      <span className="input input-text">
        <input
          id={id}
          autoComplete="off"
          spellCheck={false}
          value={text}
          onChange={(event) => onText(event.target.value)}
          {...rest}
        />
      </span>
    </Field>
  );
}
