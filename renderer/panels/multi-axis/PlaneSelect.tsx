import { OPTIONS } from '#app/card/options';
import { useText } from '../../state/text';
import { Select } from '../../widgets/Choice';
import { useGroup } from './GroupProvider';

const PLANES = Object.entries(OPTIONS.plane.values).map(([name, value]) => ({ value, label: name.toUpperCase() }));

/** A group of two has only one plane, and a tangent follower keeps the one that it was engaged in. */
export function PlaneSelect({ applies = true }: { applies?: boolean }) {
  const t = useText();
  const { formed, setup, choose } = useGroup();
  const hasChoice = formed && setup.axes.length > 2;
  return (
    <Select
      label={t('group.plane')}
      disabled={!hasChoice || !applies || setup.follower !== undefined}
      value={hasChoice ? setup.plane : OPTIONS.plane.values.xy}
      choices={PLANES}
      onChange={(plane) => choose({ plane })}
    />
  );
}
