import type { ReactNode } from 'react';

export interface FieldProps {
  label: string;
  /** For a table's cell: the label is there for screen readers only. */
  hideLabel?: boolean;
  disabled?: boolean;
}

/** A label and its control on one row. Rows line up inside an element of class `fields`. */
export function Field({ id, label, hideLabel, children }: FieldProps & { id: string; children: ReactNode }) {
  return (
    <div className={hideLabel ? 'field-bare' : 'field'}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : undefined}>
        {label}
      </label>
      {children}
    </div>
  );
}
