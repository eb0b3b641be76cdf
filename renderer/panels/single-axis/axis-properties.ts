import type { AxisProperty } from '#app/card/properties';
import { sendMeasures } from '../../motion/send-measures';
import { useAxisUnits, useCard } from '../../state/card';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';

const PERIOD_MS = 500;

export type Values<Name extends AxisProperty> = Partial<Record<Name, number>>;

/** A few of an axis's properties, as read back. `values` lacks those that are unsupported or not read yet. */
export function useAxisProperties<Name extends AxisProperty>(axis: number, names: readonly Name[]) {
  const device = useCard().number;
  const units = useAxisUnits(axis);
  const { value, stale, refresh } = usePolled('axis.readProperties', { device, axis, names: [...names] }, PERIOD_MS);
  const held = (value ?? {}) as Values<Name>;

  /** All or nothing. It throws a refusal. */
  async function send(wanted: Values<Name>): Promise<void> {
    const values: Record<string, number> = {};
    for (const name of names) if (wanted[name] !== undefined) values[name] = wanted[name];
    if (Object.keys(values).length === 0) return;
    await sendMeasures('axis.editProperties', { device, axis, values }, units).finally(refresh);
  }

  return {
    values: held,
    stale,
    send,
    write: (name: Name, wanted: number): void => void attempt(() => send({ [name]: wanted } as Values<Name>)),
  };
}
