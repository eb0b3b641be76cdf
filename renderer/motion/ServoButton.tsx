import { Power } from 'lucide-react';
import { MotionIo } from '#app/card/constants';
import { useCard, useCardStatus } from '../state/card';
import { send } from '../state/commands';
import { attempt } from '../state/notices';
import { Button } from '../widgets/Button';

/** Reads SVOFF only while the driver says that every one of the axes is on. */
export function ServoButton({ axes }: { axes: readonly number[] }) {
  const device = useCard().number;
  const allOn = useCardStatus((card) => axes.every((axis) => (card?.axes[axis]?.io ?? 0) & MotionIo.SVON));
  const toggle = () => Promise.all(axes.map((axis) => send('axis.setServo', { device, axis, on: !allOn })));
  return (
    <Button icon={Power} look={allOn ? 'plain' : 'primary'} onClick={() => void attempt(toggle)}>
      {allOn ? 'SVOFF' : 'SVON'}
    </Button>
  );
}
