import { AxisState } from '#app/card/constants';
import type { Axis } from './axis/axis';
import type { Motion } from './axis/motion';
import { Move } from './axis/move';

/** Bits of CFG_AxSimStartSource. The last two are those of axis 0; each further axis is one bit higher. */
const START_PIN = 0x1;
const ON_COMPARE = 0x100;
const ON_STOP = 0x10000;

export function startSourceMap(axes: number): number {
  return START_PIN | ((2 ** axes - 1) * (ON_COMPARE | ON_STOP));
}

class Suspended implements Motion {
  constructor(
    readonly state: number,
    /** Asked at the start, since a counter may be set meanwhile. */
    readonly pulses: () => number,
  ) {}
}

/** Starts the axes that wait for a signal. */
export class Simultaneous {
  private readonly startsSeen = new Map<Axis, number>();

  constructor(private readonly axes: readonly Axis[]) {}

  suspend(axis: Axis, pulses: () => number): void {
    axis.begin(new Suspended(Number.isFinite(pulses()) ? AxisState.WaitPtp : AxisState.WaitVel, pulses));
  }

  start(caller: Axis): void {
    this.signal(START_PIN, caller);
  }

  stop(caller: Axis): void {
    const onPin = (axis: Axis) => axis.settings.CFG_AxSimStartSource === START_PIN;
    for (const axis of this.axes) if (axis === caller || (onPin(caller) && onPin(axis))) axis.stop(true);
  }

  axisCompared(axis: Axis): void {
    this.signal(ON_COMPARE << axis.index);
  }

  /** An axis that is let go without having moved has not stopped. */
  axisStopped(axis: Axis): void {
    if ((this.startsSeen.get(axis) ?? 0) === axis.starts) return;
    this.startsSeen.set(axis, axis.starts);
    this.signal(ON_STOP << axis.index);
  }

  private signal(source: number, caller?: Axis): void {
    for (const axis of this.axes) {
      const { motion } = axis;
      const listens = axis === caller || axis.settings.CFG_AxSimStartSource === source;
      if (motion instanceof Suspended && listens) Move.begin(axis, motion.pulses());
    }
  }
}
