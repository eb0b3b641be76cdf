import type { AxisProperty } from '#app/card/properties';
import { useCard } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';

const PERIOD_MS = 500;

/** A few of an axis's properties, as read back. `values` lacks those that are unsupported or not read yet. */
export function useAxisProperties<Name extends AxisProperty>(axis: number, names: readonly Name[]) {
  const device = useCard().number;
  const { value, stale, refresh } = usePolled('axis.readProperties', { device, axis, names: [...names] }, PERIOD_MS);
  return {
    values: (value ?? {}) as Partial<Record<Name, number>>,
    stale,
    write: (name: Name, wanted: number): void => {
      void attempt(() => send('axis.editProperties', { device, axis, values: { [name]: wanted } })).then(refresh);
    },
  };
}
