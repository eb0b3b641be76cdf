import { createStore } from 'zustand';
import { sampleColumn, type Sampled } from '#app/card/status';
import type { SampleRing } from '#app/scope/sample-ring';
import type { AxisUnits } from '#app/units';
import { LiveRecording } from './live-recording';
import { PathSpeed } from './path-speed';

/** A resting card is read ten times a second. */
const GAP_MS = 1000;

export type PositionKind = Exclude<Sampled, 'speed'>;

export interface ChartedAxis extends Pick<AxisUnits, 'name' | 'factor'> {
  axis: number;
}

/** Column 0 is the speed. `place` counts the charted axes from 0. */
export const positionColumn = (place: number, kind: PositionKind): number => 2 * place + (kind === 'command' ? 1 : 2);

/** A path through axes of unlike units is measured in the driver's. */
export function speedUnit(axes: readonly ChartedAxis[]): AxisUnits['name'] {
  const [first] = axes;
  return first && axes.every(({ name }) => name === first.name) ? first.name : 'ppu';
}

/** Copies some axes' polled samples into a recording, in display units and in seconds since it began. */
export class AxisRecorder {
  readonly recording: LiveRecording;
  readonly running = createStore<boolean>(() => true);
  private origin?: number;
  private takenUntil: number;
  private pathSpeed = new PathSpeed();

  constructor(
    private readonly samples: () => SampleRing | undefined,
    readonly axes: readonly ChartedAxis[],
  ) {
    this.recording = new LiveRecording(1 + 2 * axes.length);
    this.takenUntil = this.newest();
  }

  catchUp(): void {
    const ring = this.samples();
    if (!ring || !this.running.getState()) return;
    for (let row = ring.firstAfter(this.takenUntil); row < ring.length; row++) this.take(ring, row);
  }

  setRunning(running: boolean): void {
    this.running.setState(running, true);
    if (!running) return;
    this.takenUntil = this.newest();
    this.breakOff();
  }

  clear(): void {
    this.origin = undefined;
    this.pathSpeed = new PathSpeed();
    this.recording.clear();
  }

  private newest(): number {
    const ring = this.samples();
    return ring?.length ? ring.at(ring.length - 1, 0) : 0;
  }

  private breakOff(): void {
    this.recording.appendGap();
    this.pathSpeed = new PathSpeed();
  }

  private take(ring: SampleRing, row: number): void {
    const time = ring.at(row, 0);
    if (time - this.takenUntil > GAP_MS) this.breakOff();
    this.takenUntil = time;
    this.origin ??= time;
    const seconds = (time - this.origin) / 1000;
    const read = ({ axis, factor }: ChartedAxis, what: Sampled) => ring.at(row, sampleColumn(axis, what)) * factor;

    const [only, second] = this.axes;
    const reported = only && !second ? read(only, 'speed') : 0;
    const inDriverUnits = speedUnit(this.axes) === 'ppu';
    const position = this.axes.map((each) => read(inDriverUnits ? { ...each, factor: 1 } : each, 'command'));
    if (reported !== 0) this.pathSpeed = new PathSpeed();
    const speed = reported || this.pathSpeed.next(seconds, position);

    const positions = this.axes.flatMap((each) => [read(each, 'command'), read(each, 'feedback')]);
    this.recording.append(seconds, [speed, ...positions]);
  }
}
