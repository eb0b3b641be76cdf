import type { Sampled } from '#app/card/status';
import { showPosition } from '#app/units';
import { useAxisStatus, useAxisUnits, useStale } from '../state/card';
import { useText } from '../state/text';
import { Readout } from './Readout';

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
