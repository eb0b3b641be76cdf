import { AxisFunction, MAX_COMPARE_POINTS } from '#app/card/constants';
import { OPTIONS } from '#app/card/options';
import type { CompareData, signalCommands, Triggers } from '#app/contract/axis-signals';
import { message, Problem } from '#app/message';
import { requireInRange } from '#app/numbers';
import type { Api } from '../api';
import type { Axis } from '../cards/card';
import type { Context, Handlers } from '../context';
import { requireFunction, requireNoPulses, wholePulses } from './guards';

const INPUTS = [0, 1, 2, 3];
const OUTPUTS = [4, 5, 6, 7];
const SERVO_ON_OUTPUT = 6;
/** The manual gives tables and linear compare to the first two axes only. */
const LIST_AXES = 2;

/** The comparator waits for each position in turn, so one that lies behind the one before would fire at once. */
function requireInOrder(api: Api, { handle }: Axis, positions: readonly number[]): void {
  const rising = api.get(handle, 'CFG_AxCmpMethod') === OPTIONS.compareMethod.values.atOrAbove;
  const onCommand = api.get(handle, 'CFG_AxCmpSrc') === OPTIONS.positionSource.values.command;
  const ppu = api.get(handle, 'CFG_AxPPU');
  let before = api.read(onCommand ? 'AxGetCmdPosition' : 'AxGetActualPosition', handle);
  for (const [index, position] of positions.entries()) {
    const field = message('compare.point', { number: index + 1 });
    wholePulses(position, ppu, field);
    if (rising ? position <= before : position >= before) {
      throw new Problem(rising ? 'compare.mustRise' : 'compare.mustFall', { field, position, before });
    }
    before = position;
  }
}

function setCompare(api: Api, axis: Axis, data: CompareData): void {
  const { handle } = axis;
  if (api.get(handle, 'CFG_AxGenDoEnable') !== 0) throw new Problem('compare.outputsGeneral');
  if (api.get(handle, 'CFG_AxCmpEnable') === 0) throw new Problem('compare.disabled');
  if (data.kind !== 'single' && axis.index >= LIST_AXES) throw new Problem('compare.firstTwoAxes');
  if (data.kind === 'single') {
    requireInOrder(api, axis, [data.position]);
    api.call('AxSetCmpData', handle, data.position);
  } else if (data.kind === 'table') {
    requireInOrder(api, axis, data.positions);
    api.call('AxSetCmpTable', handle, Float64Array.from(data.positions), data.positions.length);
  } else {
    const { start, end, interval } = data;
    requireInOrder(api, axis, [start, end]);
    const span = Math.abs(end - start);
    const field = message('compare.interval');
    requireInRange(interval, { min: span / (MAX_COMPARE_POINTS - 1), max: span }, field);
    wholePulses(interval, api.get(handle, 'CFG_AxPPU'), field);
    api.call('AxSetCmpAuto', handle, start, end, interval);
  }
}

export function signalService({ api, cards }: Context): Handlers<typeof signalCommands> {
  function latchOf(target: { device: number; axis: number }): Axis {
    requireFunction(cards.get(target.device), AxisFunction.Latch, message('latch.title'));
    return cards.axis(target);
  }

  return {
    'axis.readIo': (target) => {
      const { handle } = cards.axis(target);
      return {
        inputs: INPUTS.map((channel) => api.read('AxDiGetBit', handle, channel) !== 0),
        outputs: OUTPUTS.map((channel) => api.read('AxDoGetBit', handle, channel) !== 0),
        generalOutputs: api.tryGet(handle, 'CFG_AxGenDoEnable') !== 0,
      };
    },
    'axis.setOutput': ({ channel, on, ...target }) => {
      const axis = cards.axis(target);
      if (api.tryGet(axis.handle, 'CFG_AxGenDoEnable') === 0) throw new Problem('axisIo.notGeneral');
      if (on && channel === SERVO_ON_OUTPUT) requireNoPulses(api, axis);
      api.call('AxDoSetBit', axis.handle, channel, Number(on));
    },
    'axis.readTriggers': (target) => {
      const { handle } = cards.axis(target);
      const { axisFunctions } = cards.get(target.device).info.features;
      const triggers: Triggers = {};
      if (axisFunctions & AxisFunction.Compare && api.tryGet(handle, 'CFG_AxCmpEnable')) {
        triggers.compare = api.read('AxGetCmpData', handle);
      }
      if (axisFunctions & AxisFunction.Latch && api.read('AxGetLatchFlag', handle)) {
        const { command, feedback } = OPTIONS.positionSource.values;
        triggers.latched = {
          command: api.read('AxGetLatchData', handle, command),
          feedback: api.read('AxGetLatchData', handle, feedback),
        };
      }
      return triggers;
    },
    'axis.setCompare': ({ data, ...target }) => {
      requireFunction(cards.get(target.device), AxisFunction.Compare, message('compare.title'));
      setCompare(api, cards.axis(target), data);
    },
    'axis.triggerLatch': (target) => api.call('AxTriggerLatch', latchOf(target).handle),
    'axis.resetLatch': (target) => api.call('AxResetLatch', latchOf(target).handle),
  };
}
