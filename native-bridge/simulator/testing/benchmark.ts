import { PCI_1265 } from '../descriptions';
import { ok, openRig } from './rig';

// Processor time, not wall time, so that other work on the machine does not count.
function seconds(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const CARD_SECONDS = 1000;
const CALLS = 1_000_000;

const rig = await openRig(PCI_1265);
rig.ax.forEach((handle, axis) => {
  rig.machine.apply({ axis, limitPositive: 2e9 });
  ok(rig.driver.AxMoveVel(handle, 0));
});
const running = seconds(() => {
  rig.advance(CARD_SECONDS * 1000);
  rig.state(0);
});
const status = new Uint32Array(1);
const polling = seconds(() => {
  for (let call = 0; call < CALLS; call++) rig.driver.AxGetMotionIO(rig.ax[0], status);
});
console.log(`Six moving axes: ${Math.round(CARD_SECONDS / running)} times real time`);
console.log(`AxGetMotionIO: ${((polling / CALLS) * 1e6).toFixed(2)} µs a call`);
