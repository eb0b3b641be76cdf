import { OPTIONS } from '#app/card/options';
import type { Axis } from './axis';

/** Signals as the axis passes each of a list of positions. */
export class Comparator {
  /** Signals put out since power-up. */
  signals = 0;

  private count = 0;
  private next = 0;
  private positionOf: (index: number) => number = () => 0;
  private signalCycle = -1;

  constructor(private readonly axis: Axis) {}

  load(count: number, positionOf: (index: number) => number): void {
    this.count = count;
    this.next = 0;
    this.positionOf = positionOf;
  }

  /** The position it waits for; after the last, that one. */
  get position(): number {
    return this.positionOf(Math.min(this.next, this.count - 1));
  }

  /** A pulse is at most 1 ms wide, so it shows for the one cycle. */
  get output(): boolean {
    const { settings, card } = this.axis;
    if (!settings.CFG_AxCmpEnable) return false;
    const toggles = settings.CFG_AxCmpPulseMode === OPTIONS.compareMode.values.toggle;
    return toggles ? this.signals % 2 === 1 : this.signalCycle === card.cycle;
  }

  /** Answers whether it signalled. */
  check(): boolean {
    const { axis, signals } = this;
    const { settings } = axis;
    if (this.next >= this.count || !settings.CFG_AxCmpEnable) return false;
    const here = axis.counter(settings.CFG_AxCmpSrc);
    const side = settings.CFG_AxCmpMethod === OPTIONS.compareMethod.values.atOrBelow ? -1 : 1;
    while (this.next < this.count && (here - this.positionOf(this.next)) * side >= 0) {
      this.next++;
      if (settings.CFG_AxGenDoEnable) continue;
      this.signals++;
      this.signalCycle = axis.card.cycle;
      axis.card.simultaneous.axisCompared(axis);
    }
    return this.signals > signals;
  }
}
