import { AxisState } from '#app/card/constants';
import { codeName } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { readCString } from '../../device-list';
import { PCI_1245 } from '../descriptions';
import { createSimulator } from '../simulator';
import { manualClock } from './manual-clock';

const LONGEST_WAIT_MS = 3_600_000;

export function ok(code) {
  if (code !== 0) throw new Error(`The driver answered ${codeName(code)}`);
}

/** One simulated card on a manual clock, opened with all its axes. The helpers take an axis's number. */
export async function openRig(description = PCI_1245) {
  const clock = manualClock();
  const simulator = createSimulator({ clock: clock.now, cards: [description] });
  const { driver } = simulator;
  const machine = simulator.machine(description.number);
  const slot = new BigUint64Array(1);
  ok(await driver.DevOpen(description.number, slot));
  const dev = slot[0];
  const ax = Array.from({ length: description.axes }, (_, index) => {
    ok(driver.AxOpen(dev, index, slot));
    return slot[0];
  });
  /** The value of a call's last parameter. */
  const read = (call, Type, ...args) => {
    const value = new Type(1);
    ok(driver[call](...args, value));
    return value[0];
  };
  const handleOf = (owner) => (typeof owner === 'bigint' ? owner : ax[owner]);
  const state = (axis) => read('AxGetState', Uint16Array, ax[axis]);
  return {
    simulator,
    driver,
    machine,
    dev,
    ax,
    read,
    state,
    advance: clock.advance,
    now: clock.now,
    command: (axis) => read('AxGetCmdPosition', Float64Array, ax[axis]),
    actual: (axis) => read('AxGetActualPosition', Float64Array, ax[axis]),
    speed: (axis) => read('AxGetCmdVelocity', Float64Array, ax[axis]),
    io: (axis) => read('AxGetMotionIO', Uint32Array, ax[axis]),
    status: (axis) => read('AxGetMotionStatus', Uint32Array, ax[axis]),
    error: (axis) => codeName(driver.GetLastError(ax[axis])),
    carriage: (axis) => machine.state().axes[axis].position,
    /** `owner` is an axis's number or any handle. */
    set(owner, values) {
      for (const [name, value] of Object.entries(values)) {
        ok(driver[`Set${PROPERTIES[name].type}Property`](handleOf(owner), PROPERTIES[name].id, value));
      }
    },
    get(owner, name) {
      const { id, type } = PROPERTIES[name];
      const bytes = new Uint8Array(64);
      ok(driver.GetProperty(handleOf(owner), id, bytes, Uint32Array.of(bytes.length)));
      if (type === 'TEXT') return readCString(bytes);
      return new { U32: Uint32Array, I32: Int32Array, F64: Float64Array }[type](bytes.buffer)[0];
    },
    /** Lets time pass until the axis is Ready or in ErrorStop, and gives the milliseconds that took. */
    rest(axis, stepMs = 10) {
      const start = clock.now();
      while (state(axis) !== AxisState.Ready && state(axis) !== AxisState.ErrorStop) {
        if (clock.now() - start > LONGEST_WAIT_MS) throw new Error(`Axis ${axis} is still in state ${state(axis)}`);
        clock.advance(stepMs);
      }
      return clock.now() - start;
    },
  };
}
