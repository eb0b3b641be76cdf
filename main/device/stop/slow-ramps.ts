import { AxisState } from '#app/card/constants';
import { message } from '#app/message';
import type { Axis } from '../cards/card';
import type { Context } from '../context';

const SLOW_RAMP_SECONDS = 5;

/** With a low Dec a stop can look as if it had been ignored. This says that it was not, and what is quicker. */
export function warnOfSlowRamps({ events }: Context): void {
  const stopping = new Set<Axis>();
  events.on('closing', (card) => card.axes.forEach((axis) => stopping.delete(axis)));
  events.on('poll', (card) => {
    for (const axis of card.axes) {
      const { status, settings } = axis;
      if (status.state !== AxisState.Stopping) {
        if (stopping.size > 0) stopping.delete(axis);
      } else if (!stopping.has(axis)) {
        stopping.add(axis);
        const seconds = Math.round((status.speed - settings.velLow) / settings.dec);
        if (seconds > SLOW_RAMP_SECONDS) events.emit('notice', message('stop.slowRamp', { axis: axis.index, seconds }));
      }
    }
  });
}
