import { useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { axisKey, axisUnits } from '#app/units';
import { useCard, useCardStatus } from '../state/card';
import { onSamples, samplesOf } from '../state/samples';
import { useSettings } from '../state/settings';
import { AxisRecorder, type ChartedAxis } from './axis-recorder';

const KEPT_RECORDERS = 12;

/** Charts of one kind, on the same axes, share a recording. Each kind is stopped and cleared on its own. */
export type ChartKind = 'speed' | 'path' | 'coupling';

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
export function useAxisRecorder(kind: ChartKind, axes: readonly number[]): AxisRecorder {
  const { number } = useCard();
  const scales = useSettings((settings) => settings.axisScales);
  const ppus = useCardStatus(useShallow((card) => axes.map((axis) => card?.settings[axis]?.ppu ?? 1)));
  const charted = axes.map((axis, place): ChartedAxis => {
    const { name, factor } = axisUnits(ppus[place] ?? 1, scales[axisKey(number, axis)]);
    return { axis, name, factor };
  });
  const key = JSON.stringify([kind, number, charted]);
  const recorder = useMemo(() => recorderFor(key), [key]);
  useEffect(() => onSamples(() => recorder.catchUp()), [recorder]);
  return recorder;
}
