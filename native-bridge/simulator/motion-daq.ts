import type { DaqConfig } from '#app/card/motion-daq';
import type { Axis } from './axis/axis';

export const DAQ_CHANNELS = 4;
export const DAQ_SAMPLES = 2000;

/** From `FirstAxis` on, the method names the axis whose start is the trigger. */
export const DaqMethod = { Disabled: 0, Software: 1, Di: 2, FirstAxis: 3 } as const;
export const DaqType = { Command: 0, Actual: 1, Lag: 2, Velocity: 3 } as const;
const DaqStatus = { Ready: 0, WaitTrigger: 1, Started: 2 } as const;

function read(axis: Axis, type: number): number {
  if (type === DaqType.Velocity) return Math.round(Math.abs(axis.velocity));
  return type === DaqType.Lag ? axis.command - axis.actual : axis.counter(type);
}

/** One channel of Motion DAQ. It records pulses; its first sample comes one period after the trigger. */
export class DaqChannel {
  config: DaqConfig = { period: 10, axis: 0, method: DaqMethod.Disabled, type: DaqType.Command, count: DAQ_SAMPLES };
  status: number = DaqStatus.Ready;
  recorded = 0;
  readonly samples = new Int32Array(DAQ_SAMPLES);

  private cycles = 0;
  private startsWhenArmed = 0;

  constructor(private readonly axes: readonly Axis[]) {}

  start(): void {
    const { method, count } = this.config;
    if (method === DaqMethod.Disabled || count === 0) return;
    this.reset();
    this.status = method === DaqMethod.Software ? DaqStatus.Started : DaqStatus.WaitTrigger;
    this.startsWhenArmed = this.triggerStarts();
  }

  stop(): void {
    this.status = DaqStatus.Ready;
  }

  reset(): void {
    this.stop();
    this.recorded = this.cycles = 0;
    this.samples.fill(0);
  }

  /** Answers whether it is recording. */
  tick(): boolean {
    if (this.status === DaqStatus.Ready) return false;
    if (this.status === DaqStatus.WaitTrigger && this.triggerStarts() === this.startsWhenArmed) return false;
    this.status = DaqStatus.Started;
    const { period, axis, type, count } = this.config;
    const source = this.axes[axis];
    if (source && ++this.cycles % period === 0) this.samples[this.recorded++] = read(source, type);
    if (this.recorded >= count) this.stop();
    return true;
  }

  private triggerStarts(): number {
    return this.axes[this.config.method - DaqMethod.FirstAxis]?.starts ?? 0;
  }
}
