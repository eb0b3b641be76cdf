import { AxisState, MotionIo } from '#app/card/constants';
import { Problem } from '#app/message';
import { AXIS_OUTPUT_KINDS, isAmong, signalName, type Signal } from '#app/scope/signals';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';

type Probe = () => number;
type AxisCall = 'AxGetCmdVelocity' | 'AxGetState' | 'AxGetMotionIO';

/** Undoes the driver's division by PPU, and the error that it leaves in the last digits. */
function inPulses(value: number, { settings }: Axis): number {
  const pulses = value * settings.ppu;
  return Math.abs(pulses - Math.round(pulses)) < 1e-5 ? Math.round(pulses) : pulses;
}

const PAIR_TRIES = 3;

/** If the card steps between two reads, their difference is not its lag. So the command is read on both sides. */
function readPositions(api: Api, axis: Axis) {
  let command = api.read('AxGetCmdPosition', axis.handle);
  for (let tries = 1; ; tries++) {
    const feedback = api.read('AxGetActualPosition', axis.handle);
    const again = api.read('AxGetCmdPosition', axis.handle);
    if (again === command || tries === PAIR_TRIES) {
      const pulses = { command: inPulses((command + again) / 2, axis), feedback: inPulses(feedback, axis) };
      return { ...pulses, lag: pulses.command - pulses.feedback };
    }
    command = again;
  }
}

/** Gives the function that reads the signals into a row, after its time. Signals share the readings that they can. */
export function rowReader(api: Api, card: Card, signals: readonly Signal[]): (row: Float64Array) => void {
  const positions = new Map<Axis, ReturnType<typeof readPositions> | undefined>();
  const readings = new Map<string, { read: Probe; value: number }>();

  function shared(call: AxisCall, axis: Axis): Probe {
    const key = `${call}/${axis.index}`;
    const reading = readings.get(key) ?? { read: () => api.read(call, axis.handle), value: NaN };
    readings.set(key, reading);
    return () => reading.value;
  }

  function cardProbe(signal: Signal, count: number, probe: Probe): Probe {
    if (signal.index < count) return probe;
    throw new Problem('card.lacks', { card: card.info.name, name: signalName(signal) });
  }

  function probeFor(signal: Signal): Probe {
    const { kind, index } = signal;
    const { digitalInputs, digitalOutputs, analogInputs } = card.info.features;
    if (kind === 'di') return cardProbe(signal, digitalInputs, () => api.read('DaqDiGetBit', card.handle, index));
    if (kind === 'do') return cardProbe(signal, digitalOutputs, () => api.read('DaqDoGetBit', card.handle, index));
    if (kind === 'ai') return cardProbe(signal, analogInputs, () => api.read('DaqAiGetVoltData', card.handle, index));
    if (kind === 'errors') {
      const states = card.axes.map((each) => shared('AxGetState', each));
      return () => states.filter((state) => state() === AxisState.ErrorStop).length;
    }
    const axis = card.axis(index);
    if (kind === 'command' || kind === 'feedback' || kind === 'lag') {
      positions.set(axis, undefined);
      return () => positions.get(axis)?.[kind] ?? NaN;
    }
    if (kind === 'speed') {
      const speed = shared('AxGetCmdVelocity', axis);
      return () => inPulses(speed(), axis);
    }
    if (kind === 'state') return shared('AxGetState', axis);
    if (isAmong(AXIS_OUTPUT_KINDS, kind)) {
      const output = Number(kind.at(-1));
      return () => api.read('AxDoGetBit', axis.handle, output);
    }
    const io = shared('AxGetMotionIO', axis);
    return () => (io() & MotionIo[kind] ? 1 : 0);
  }

  const probes = signals.map(probeFor);
  return (row) => {
    for (const axis of positions.keys()) positions.set(axis, readPositions(api, axis));
    for (const reading of readings.values()) reading.value = reading.read();
    let cell = 0;
    for (const probe of probes) row[++cell] = probe();
  };
}
