import { AxisState } from '#app/card/constants';
import { isAtRest, stateName, type Sampled } from '#app/card/status';
import { showPosition } from '#app/units';
import { useAxisStatus, useAxisUnits, useStale } from '../state/card';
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
      >
        {value}
      </output>
      {unit && <span className="readout-unit">{unit}</span>}
    </span>
  );
}

/** An axis's position or speed, in the units chosen for it. */
export function AxisReadout({
  axis,
  what,
  label,
  large,
}: {
  axis: number;
  what: Sampled;
  label: string;
  large?: boolean;
}) {
  const t = useText();
  const units = useAxisUnits(axis);
  const value = useAxisStatus(axis, (status) => showPosition(status[what], units));
  const unit = t(`unit.${units.name}`);
  return (
    <Readout
      label={label}
      value={value}
      unit={what === 'speed' ? `${unit}/s` : unit}
      stale={useStale()}
      large={large}
    />
  );
}

export type BadgeTone = 'rest' | 'active' | 'warning' | 'error';

export function Badge({ tone, label, children }: { tone: BadgeTone; label?: string; children: string }) {
  return (
    <span
      className="badge"
      data-tone={tone}
      role={label && 'status'}
      aria-live={label ? 'off' : undefined}
      aria-label={label}
    >
      {children}
    </span>
  );
}

export function AxisStateBadge({ axis, label }: { axis: number; label: string }) {
  const t = useText();
  const state = useAxisStatus(axis, (status) => status.state);
  const stale = useStale();
  const liveTone = state === AxisState.ErrorStop ? 'error' : isAtRest(state) ? 'rest' : 'active';
  return (
    <Badge tone={stale ? 'warning' : liveTone} label={label}>
      {stale ? t('lamp.stale') : t(stateName(state))}
    </Badge>
  );
}
