import { useId, useState, type ComponentProps } from 'react';
import { describeError, type Message } from '#app/message';
import { formatNumber, parseNumber, requireInRange, type FieldName, type NumberRange } from '#app/numbers';
import { attempt } from '../state/notices';
import { useText } from '../state/text';
import { Field, type FieldProps } from './Field';

/** The number in a field's text, or a Problem that names the field. Nothing is clamped or rounded. */
export function readNumber(text: string, field: FieldName, range?: NumberRange): number {
  const value = parseNumber(text, field);
  return range ? requireInRange(value, range, field) : value;
}

function faultIn(text: string, field: FieldName, range?: NumberRange): Message | undefined {
  try {
    readNumber(text, field, range);
    return undefined;
  } catch (error) {
    return describeError(error);
  }
}

interface Common extends FieldProps {
  unit?: string;
  range?: NumberRange;
  /** What an empty field means, where it may be left empty. */
  placeholder?: string;
}

interface NumberFieldProps extends Common, Pick<ComponentProps<'input'>, 'onBlur' | 'onKeyDown'> {
  text: string;
  onText: (text: string) => void;
  /** Marks text that the card does not hold yet. */
  pending?: boolean;
}

/** The owner keeps the text and calls `readNumber` when it acts, so what is sent is always what is on screen. */
export function NumberField({ label, hideLabel, unit, range, text, onText, pending, ...rest }: NumberFieldProps) {
  const t = useText();
  const id = useId();
  const isLeftEmpty = rest.placeholder !== undefined && text.trim() === '';
  const fault = rest.disabled || isLeftEmpty ? undefined : faultIn(text, label, range);
  return (
    <Field id={id} label={label} hideLabel={hideLabel}>
      <span
        className="input"
        style={fault && { anchorName: `--${id}` }}
        data-pending={pending || undefined}
        aria-disabled={rest.disabled}
      >
        <input
          id={id}
          inputMode="decimal"
          autoComplete="off"
          spellCheck={false}
          value={text}
          onChange={(event) => onText(event.target.value)}
          aria-invalid={fault !== undefined}
          aria-describedby={`${id}-unit ${id}-fault`}
          {...rest}
        />
        {unit && (
          <span id={`${id}-unit`} className="input-unit">
            {unit}
          </span>
        )}
        {fault && (
          <span id={`${id}-fault`} className="input-fault" style={{ positionAnchor: `--${id}` }}>
            {t(fault)}
          </span>
        )}
      </span>
    </Field>
  );
}

interface LiveNumberFieldProps extends Common {
  value: number | undefined;
  /** May throw a Problem, which is shown. */
  onCommit: (value: number) => unknown;
  /** Takes the place of `onCommit` when the field is emptied. */
  onClear?: () => unknown;
}

/** Shows a value held elsewhere. An edit is committed on Enter or on leaving; then the held value shows again. */
export function LiveNumberField({ value, onCommit, onClear, ...rest }: LiveNumberFieldProps) {
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    if (draft === undefined) return;
    setDraft(undefined);
    void attempt(() =>
      onClear && draft.trim() === '' ? onClear() : onCommit(readNumber(draft, rest.label, rest.range)),
    );
  }

  return (
    <NumberField
      {...rest}
      range={draft === undefined ? undefined : rest.range}
      text={draft ?? (value === undefined ? '' : formatNumber(value))}
      onText={setDraft}
      pending={draft !== undefined}
      onBlur={commit}
      onKeyDown={({ key }) => {
        if (key === 'Enter') commit();
        if (key === 'Escape') setDraft(undefined);
      }}
    />
  );
}
