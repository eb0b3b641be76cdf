import { useEffect, useMemo } from 'react';
import { createStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { sampleColumn, type Sampled } from '#app/card/status';
import type { SampleRing } from '#app/sample-ring';
import { axisKey, axisUnits, type AxisUnits } from '#app/units';
import { useCard, useCardStatus } from '../state/card';
import { onSamples, samplesOf } from '../state/samples';
import { useSettings } from '../state/settings';
import { LiveRecording } from './live-recording';
import { PathSpeed } from './path-speed';

/** A resting card is read ten times a second. */
const GAP_MS = 1000;
const KEPT_RECORDERS = 12;

export type PositionKind = Exclude<Sampled, 'speed'>;

export interface ChartedAxis extends Pick<AxisUnits, 'name' | 'factor'> {
  axis: number;
}

export const SPEED_COLUMN = 0;
/** `place` counts the charted axes from 0. */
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
  /** When the speed last rose from zero. */
  moveStart?: number;
  private origin?: number;
  private takenUntil: number;
  private pathSpeed = new PathSpeed();
  private speed = 0;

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
    this.origin = this.moveStart = undefined;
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

    if (speed !== 0 && this.speed === 0) this.moveStart = seconds;
    this.speed = speed;
    const positions = this.axes.flatMap((each) => [read(each, 'command'), read(each, 'feedback')]);
    this.recording.append(seconds, [speed, ...positions]);
  }
}

/** They outlive their charts, so that a curve is still there after a look at another tab. */
const recorders = new Map<string, AxisRecorder>();

function recorderFor(key: string): AxisRecorder {
  const [, device, axes] = JSON.parse(key) as [string, number, ChartedAxis[]];
  const recorder = recorders.get(key) ?? new AxisRecorder(() => samplesOf(device), axes);
  recorders.delete(key);
  recorders.set(key, recorder);
  for (const old of [...recorders.keys()].slice(0, -KEPT_RECORDERS)) recorders.delete(old);
  return recorder;
}

/** A change of the axes or of their units starts a new recording. */
export function useAxisRecorder(owner: string, axes: readonly number[]): AxisRecorder {
  const { number } = useCard();
  const scales = useSettings((settings) => settings.axisScales);
  const ppus = useCardStatus(useShallow((card) => axes.map((axis) => card?.settings[axis]?.ppu ?? 1)));
  const charted = axes.map((axis, place): ChartedAxis => {
    const { name, factor } = axisUnits(ppus[place] ?? 1, scales[axisKey(number, axis)]);
    return { axis, name, factor };
  });
  const key = JSON.stringify([owner, number, charted]);
  const recorder = useMemo(() => recorderFor(key), [key]);
  useEffect(() => onSamples(() => recorder.catchUp()), [recorder]);
  return recorder;
}
