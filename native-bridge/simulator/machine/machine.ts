import { machineChange, type AxisMachineState, type MachineChange, type MachineState } from '#app/card/machine';
import { requireInRange } from '#app/numbers';
import type { Axis } from '../axis/axis';
import { outputPins } from '../axis/signals';
import type { Card } from '../card';
import { assignDefined } from './mechanism';

/** The machine round one card, and the faults of its driver. */
export interface Machine {
  state(): MachineState;
  /** Throws, and changes nothing, if the change does not fit `machineChange` or names an axis the card lacks. */
  apply(change: MachineChange): void;
}

function axisState(axis: Axis): AxisMachineState {
  const { setup, wiring, handwheel, origin, index } = axis.mechanism;
  const { position } = setup;
  return {
    ...setup,
    wiring: { ...wiring },
    pressed: {
      limitPositive: position >= setup.limitPositive,
      limitNegative: position <= setup.limitNegative,
      origin: origin.isPressedAt(position),
      index: index.isPressedAt(position),
    },
    handwheel,
    do: outputPins(axis),
    comparePulses: axis.comparator.signals,
  };
}

export function createMachine(card: Card, catchUp: () => void): Machine {
  return {
    state() {
      catchUp();
      return { ...card.setup, ai: [...card.setup.ai], do: card.outputs, axes: card.axes.map(axisState) };
    },
    apply(unchecked) {
      const change = machineChange.parse(unchecked);
      catchUp();
      if ('axis' in change) {
        requireInRange(change.axis, { min: 0, max: card.axes.length - 1, integer: true }, 'axis');
        card.axes[change.axis]?.mechanism.apply(change);
      } else {
        const { failNext, ai = [], ...setup } = change;
        assignDefined(card.setup, { ...setup, ai: card.setup.ai.map((volts, channel) => ai[channel] ?? volts) });
        if (failNext) card.faults.add(failNext);
      }
      for (const axis of card.axes) axis.senseInputs();
    },
  };
}
