import { GroupState } from '#app/card/constants';
import { codeName } from '#app/card/error-codes';
import { row } from '#app/path/testing/paths';
import { PCI_1245 } from '../../descriptions';
import { ok, openRig } from '../../testing/rig';

const LONGEST_WAIT_MS = 600_000;

/** A rig whose first `count` axes form a group. Calls that can be refused answer with the code's name. */
export async function openGroup(count = 2, description = PCI_1245, prepare = (_rig) => {}) {
  const rig = await openRig(description);
  prepare(rig);
  const { driver } = rig;
  const slot = new BigUint64Array(1);
  const members = Array.from({ length: count }, (_, axis) => axis);
  for (const axis of members) driver.GpAddAxis(slot, rig.ax[axis]);
  const gp = slot[0];
  const padded = (values) => Float64Array.from(members, (axis) => values[axis] ?? 0);
  const groupState = () => rig.read('GpGetState', Uint16Array, gp);
  const moving = () => ![GroupState.Ready, GroupState.ErrorStop].includes(groupState());
  const add = ({ cmd, mode, velHigh, velLow, center, end }) =>
    codeName(driver.GpAddPath(gp, cmd, mode, velHigh, velLow, padded(end), padded(center), Uint32Array.of(count)));
  const fill = (rows) => {
    const refused = [...rows, row('EndPath', [])].map(add).find((name) => name !== 'SUCCESS');
    if (refused) throw new Error(refused);
  };
  return {
    ...rig,
    gp,
    slot,
    groupState,
    moving,
    add,
    fill,
    where: () => members.map(rig.command),
    groupSpeed: () => rig.read('GpGetCmdVel', Float64Array, gp),
    /** `points` are the call's arrays: the end, or the centre and the end. */
    move: (call, points, ...rest) =>
      codeName(driver[`GpMove${call}`](gp, ...points.map(padded), Uint32Array.of(count), ...rest)),
    run(rows) {
      fill(rows);
      ok(driver.GpMovePath(gp, 0n));
    },
    pathStatus() {
      const values = [0, 0, 0, 0].map(() => new Uint32Array(1));
      ok(driver.GpGetPathStatus(gp, ...values));
      return values.map(([value]) => value);
    },
    /** Lets time pass until the group rests, calling `each` at every step. Gives the milliseconds that took. */
    settle(stepMs = 1, each = () => {}) {
      const start = rig.now();
      while (moving()) {
        if (rig.now() - start > LONGEST_WAIT_MS) throw new Error('The group does not come to rest');
        rig.advance(stepMs);
        each();
      }
      return rig.now() - start;
    },
  };
}
