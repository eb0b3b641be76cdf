import { AxisState } from '../card/constants';
import type { Recording } from './recording';
import type { Signal } from './signals';

export type Slope = 'rising' | 'falling' | 'either';

/** Levels are in recorded values. */
export type Trigger =
  | { kind: 'level'; signal: Signal; level: number; above: boolean }
  | { kind: 'edge'; signal: Signal; level: number; slope: Slope }
  | { kind: 'state'; axis: number; state: number | 'moving' }
  | { kind: 'error' };

const STANDING: readonly number[] = [
  AxisState.Disable,
  AxisState.Ready,
  AxisState.ErrorStop,
  AxisState.WaitDi,
  AxisState.WaitPtp,
  AxisState.WaitVel,
];

/** What has to be polled for the trigger, beside the channels. */
export function watchedBy(trigger: Trigger): Signal {
  if (trigger.kind === 'error') return { kind: 'errors', index: 0 };
  return trigger.kind === 'state' ? { kind: 'state', index: trigger.axis } : trigger.signal;
}

/** Only a level can fire on the first sample: the others wait for a change. */
function fires(trigger: Trigger, before: number | undefined, value: number): boolean {
  if (trigger.kind === 'level') return trigger.above ? value > trigger.level : value < trigger.level;
  if (before === undefined) return false;
  if (trigger.kind === 'error') return value > before;
  if (trigger.kind === 'state') {
    const holds = (state: number) => (trigger.state === 'moving' ? !STANDING.includes(state) : state === trigger.state);
    return holds(value) && !holds(before);
  }
  // Leaving the level counts, as reaching it does: a speed or a bit never lies below 0.
  const meets = Math.min(before, value) <= trigger.level && trigger.level <= Math.max(before, value);
  const [rises, falls] = [meets && value > before, meets && value < before];
  return (rises && trigger.slope !== 'falling') || (falls && trigger.slope !== 'rising');
}

/** Fills a recording from batches of rows. With a trigger, each row ends in the watched signal. */
export class Acquisition {
  private before?: number;
  private remaining = Infinity;

  constructor(
    readonly recording: Recording,
    private readonly trigger?: Trigger,
    /** The share of the recording that lies before the trigger, from 0 to below 1. */
    private readonly preTrigger = 0,
  ) {}

  get isWaiting(): boolean {
    return this.trigger !== undefined && this.recording.triggerMs === undefined;
  }

  get isComplete(): boolean {
    return this.remaining === 0;
  }

  take(rows: Float64Array): void {
    const { recording, trigger } = this;
    const width = 1 + recording.series.length + (trigger ? 1 : 0);
    const count = rows.length / width;
    for (let row = 0; trigger && this.isWaiting && row < count; row++) {
      const value = rows[(row + 1) * width - 1] ?? NaN;
      if (fires(trigger, this.before, value)) {
        recording.triggerMs = rows[row * width];
        this.remaining = row + recording.capacity - Math.floor(recording.capacity * this.preTrigger);
      }
      this.before = value;
    }
    const taken = Math.min(count, this.remaining);
    recording.append(rows.subarray(0, taken * width), width);
    this.remaining -= taken;
  }
}
