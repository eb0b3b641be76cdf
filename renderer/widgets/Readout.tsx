import { useText } from '../state/text';

interface ReadoutProps {
  label: string;
  value: string;
  unit?: string;
  stale?: boolean;
  large?: boolean;
}

/** A live value. The label is for screen readers; it is not announced on every change. */
export function Readout({ label, value, unit, stale, large }: ReadoutProps) {
  const t = useText();
  return (
    <span className={large ? 'readout readout-large' : 'readout'}>
      <output
        aria-label={label}
        aria-live="off"
        data-stale={stale || undefined}
        title={stale ? t('lamp.stale') : undefined}
        style={{ width: `${value.length}ch` }}
      >
        <span>{value}</span>
      </output>
      {unit && <span className="readout-unit">{unit}</span>}
    </span>
  );
}
