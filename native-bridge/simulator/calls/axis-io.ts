import { AxisFunction } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import type { Driver } from '../../driver';
import { fitsCounter, type Axis } from '../axis/axis';
import { motionIo, OutputPin, outputPins } from '../axis/signals';
import { always, answer, type Host } from '../host';

const FIRST_OUTPUT = 4;
const PINS = 4;
const COMPARE_POINTS = 100_000;
/** Only the first two axes compare against a list. */
const LIST_AXES = 2;

const isOutput = (channel: number) => channel >= FIRST_OUTPUT && channel < FIRST_OUTPUT + PINS;

function setOutput(axis: Axis, pin: number, on: number): number {
  axis.outputs = on ? axis.outputs | pin : axis.outputs & ~pin;
  return Code.SUCCESS;
}

export function axisIoCalls({ onAxis }: Host) {
  return {
    AxGetMotionIO: onAxis((axis, status) => answer(status, motionIo(axis))),
    AxSetSvOn: onAxis((axis, on) => (on > 1 ? Code.InvalidAxSvOnOff : setOutput(axis, OutputPin.ServoOn, on))),

    AxDoSetBit: onAxis((axis, channel, on) => {
      if (!isOutput(channel)) return Code.InvalidInputParam;
      return axis.settings.CFG_AxGenDoEnable ? setOutput(axis, 1 << (channel - FIRST_OUTPUT), on) : Code.SUCCESS;
    }),
    AxDoGetBit: onAxis((axis, channel, bit) =>
      isOutput(channel) ? answer(bit, (outputPins(axis) >> (channel - FIRST_OUTPUT)) & 1) : Code.InvalidInputParam,
    ),
    AxDiGetBit: onAxis((axis, channel, bit) =>
      channel < PINS ? answer(bit, (axis.mechanism.setup.di >> channel) & 1) : Code.InvalidInputParam,
    ),

    AxSetCmpData: onAxis((axis, position) => {
      const pulses = axis.toPulses(position);
      if (!fitsCounter(pulses)) return Code.InvalidAxPosition;
      axis.comparator.load(1, () => pulses);
      return Code.SUCCESS;
    }, AxisFunction.Compare),

    AxSetCmpTable: onAxis((axis, positions, count) => {
      if (axis.index >= LIST_AXES) return Code.InvalidAxisSelect;
      if (count < 1 || count > Math.min(COMPARE_POINTS, positions.length)) return Code.InvalidTableSize;
      const table = positions.slice(0, count).map((position) => axis.toPulses(position));
      if (!table.every(fitsCounter)) return Code.InvalidAxPosition;
      axis.comparator.load(count, (index) => table[index] ?? 0);
      return Code.SUCCESS;
    }, AxisFunction.Compare),

    AxSetCmpAuto: onAxis((axis, start, end, interval) => {
      if (axis.index >= LIST_AXES) return Code.InvalidAxisSelect;
      const first = axis.toPulses(start);
      const last = axis.toPulses(end);
      const step = Math.abs(axis.toPulses(interval));
      if (!fitsCounter(first) || !fitsCounter(last)) return Code.InvalidAxPosition;
      if (step === 0 || !fitsCounter(step)) return Code.InvalidIntervalData;
      const count = Math.floor(Math.abs(last - first) / step) + 1;
      if (count > COMPARE_POINTS) return Code.InvalidTableSize;
      axis.comparator.load(count, (index) => first + index * step * Math.sign(last - first));
      return Code.SUCCESS;
    }, AxisFunction.Compare),

    AxGetCmpData: onAxis(
      (axis, position) => answer(position, axis.comparator.position / axis.ppu),
      AxisFunction.Compare,
    ),

    AxGetLatchData: onAxis(({ latched, ppu }, source, position) => {
      if (source > 1) return Code.InvalidInputParam;
      return answer(position, ((source ? latched?.actual : latched?.command) ?? 0) / ppu);
    }, AxisFunction.Latch),
    AxGetLatchFlag: onAxis((axis, flag) => answer(flag, axis.latched ? 1 : 0), AxisFunction.Latch),
    AxTriggerLatch: onAxis(
      always((axis) => axis.latch()),
      AxisFunction.Latch,
    ),
    AxResetLatch: onAxis((axis) => {
      axis.latched = undefined;
      return Code.SUCCESS;
    }, AxisFunction.Latch),
  } satisfies Partial<Driver>;
}
