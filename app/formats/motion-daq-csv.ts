import { DAQ_SOURCES, sampleTimeMs, type DaqCurve } from '../card/motion-daq';
import { writeCsv } from './table';

/** The curves of one acquisition, which share a period. A shorter one leaves its cells empty. */
export function motionDaqCsv(curves: readonly DaqCurve[]): Uint8Array {
  const period = curves[0]?.period ?? 0;
  const names = curves.map(({ channel, axis, type }) => `ch${channel}_axis${axis}_${DAQ_SOURCES[type] ?? type}_pulses`);
  const length = Math.max(0, ...curves.map(({ pulses }) => pulses.length));
  const rows = Array.from({ length }, (_, index) => [
    sampleTimeMs(index, period),
    ...curves.map(({ pulses }) => pulses[index] ?? ''),
  ]);
  return writeCsv([['time_ms', ...names], ...rows]);
}
