import { AxisState } from '#app/card/constants';
import { isAtRest, stateName } from '#app/card/status';
import { useAxisStatus, useStale } from '../state/card';
import { useText } from '../state/text';
import { Badge } from './Badge';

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
