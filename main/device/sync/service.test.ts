import { describe, expect, test } from 'vitest';
import { slavePlace } from '#app/cam/coupling';
import { AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { EXAMPLE_CAM } from '#app/formats/cam/testing/example';
import { PCI_1245E } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const source = 'command';
const GEAR = { kind: 'gear', source, numerator: 3, denominator: 2, absolute: false };
const GANTRY = { kind: 'gantry', source, opposite: false };
const MODES = { periodic: true, masterAbsolute: false, slaveAbsolute: false };
const CAM = {
  kind: 'cam',
  source,
  tableId: 0,
  ...MODES,
  masterOffset: 0,
  slaveOffset: 0,
  masterScaling: 1,
  slaveScaling: 1,
};

async function openPair(card) {
  const rig = await openRig(card);
  const { device } = rig;
  const pair = (law, more) => ({ device, master: 0, slave: 1, law, ...more });
  return {
    ...rig,
    engage: (law, more) => rig.run('sync.engage', pair(law, more)),
    download: (tableId = 0, table = EXAMPLE_CAM) => rig.run('sync.download', { device, tableId, table }),
    release: (session) => rig.run('sync.release', { device, slave: 1 }, session),
    links: async () => (await rig.run('sync.state', { device })).links,
    /** Also checks that the refusal came before anything was written. */
    async refused(law, more) {
      const before = rig.calls.length;
      const problem = await rig.refusal('sync.engage', pair(law, more));
      expect(rig.calls.slice(before)).toEqual([]);
      return problem;
    },
    async moveBy(distance, axis = 0) {
      await rig.run('axis.moveBy', { device, axis, distance });
      await rig.untilAtRest(axis);
      await rig.advance(200);
    },
    async runMaster() {
      await rig.run('axis.moveOn', { device, axis: 0, direction: 1 });
      await rig.advance(1000);
    },
  };
}

describe('cam', () => {
  test('the slave follows the recorded curve, with the master given the table’s period', async () => {
    const rig = await openPair();
    await rig.download();
    await rig.engage(CAM);
    expect(rig.api.get(rig.handle(0), 'CFG_AxModuleRange')).toBe(10_000);
    await rig.moveBy(4500);
    expect(Math.abs(rig.position(1) - 3164)).toBeLessThanOrEqual(1);
    await rig.moveBy(6500);
    expect(Math.abs(rig.position(1) - 559)).toBeLessThanOrEqual(1);
    await rig.release();
    expect([rig.state(1), await rig.links()]).toEqual([AxisState.Ready, []]);
  });

  test('a table that does not exist, or was never downloaded, is refused', async () => {
    const rig = await openPair();
    await expect(rig.download(2)).rejects.toThrow('number.wholeRange');
    await rig.download(1);
    expect((await rig.refused(CAM)).key).toBe('sync.notDownloaded');
    expect((await rig.refused({ ...CAM, tableId: 2 })).key).toBe('number.wholeRange');
    rig.machine.apply({ failNext: { call: 'DevDownloadCAMTable', code: Code.InvalidInputParam } });
    await expect(rig.download(1)).rejects.toThrow('DevDownloadCAMTable');
    expect((await rig.refused({ ...CAM, tableId: 1 })).key).toBe('sync.notDownloaded');
  });

  test('a table that is no cam never reaches the card, and an open one does not repeat', async () => {
    const rig = await openPair();
    const changed = (index, change) => ({
      ...EXAMPLE_CAM,
      points: EXAMPLE_CAM.points.with(index, { ...EXAMPLE_CAM.points[index], ...change }),
    });
    await expect(rig.download(0, changed(1, { range: 3501 }))).rejects.toThrow('cam.backwards');
    await expect(rig.download(0, changed(1, { slope: 11 }))).rejects.toThrow('number.range');
    await expect(rig.download(0, { ...EXAMPLE_CAM, moduleRange: 10_002 })).rejects.toThrow('ModuleRange');
    expect(rig.calls.map(({ name }) => name)).not.toContain('DevDownloadCAMTable');
    await rig.download(0, changed(2, { y: 100 }));
    expect((await rig.refused(CAM)).key).toBe('sync.cannotRepeat');
    await rig.engage({ ...CAM, periodic: false });
    await rig.moveBy(15_000);
    expect(rig.position(1)).toBe(100);
  });

  test('a second slave may share a table, but not change it or the master’s period', async () => {
    const rig = await openPair();
    await rig.download();
    await rig.download(1, {
      moduleRange: 4000,
      points: [EXAMPLE_CAM.points[0], { ...EXAMPLE_CAM.points[0], x: 4000 }],
    });
    await rig.engage(CAM);
    await expect(rig.download()).rejects.toThrow('sync.tableInUse');
    expect((await rig.refused({ ...CAM, periodic: false }, { slave: 2 })).key).toBe('sync.tableModeInUse');
    expect((await rig.refused({ ...CAM, tableId: 1 }, { slave: 2 })).key).toBe('sync.moduleRangeInUse');
    await rig.engage({ ...CAM, slaveScaling: 2 }, { slave: 2 });
    await rig.moveBy(4000);
    expect([rig.position(1), rig.position(2)]).toEqual([3000, 6000]);
  });

  test('a cam that the driver refuses leaves the master’s ModuleRange as it was', async () => {
    const rig = await openPair();
    await rig.download();
    rig.machine.apply({ failNext: { call: 'AxCamInAx', code: Code.InvalidAxState } });
    await expect(rig.engage(CAM)).rejects.toThrow('AxCamInAx');
    expect([rig.api.get(rig.handle(0), 'CFG_AxModuleRange'), await rig.links()]).toEqual([0, []]);
  });
});

describe('a slave that would move at once', () => {
  test('needs the very distance confirmed', async () => {
    const rig = await openPair();
    const law = { ...GEAR, absolute: true };
    await rig.moveBy(2000);
    expect(await rig.refused(law)).toEqual({
      key: 'sync.wouldMove',
      params: { slave: 1, distance: 3000, from: 0, to: 3000 },
    });
    await rig.moveBy(2);
    expect((await rig.refused(law, { confirmed: 3000 })).params.distance).toBe(3003);
    await rig.engage(law, { confirmed: 3003 });
    await rig.advance(2000);
    expect(rig.position(1)).toBe(3003);
  });

  // The master stands at 14,000 pulses and the slave at 500. The table is 3,000 high at 4,000.
  test.each([
    [{ masterAbsolute: true, slaveAbsolute: true }, 2500],
    [{ slaveAbsolute: true }, -500],
    [{ masterAbsolute: true, slaveOffset: 70 }, 70],
    [{ slaveAbsolute: true, masterOffset: -4000, slaveScaling: 2 }, 5500],
    [{ masterAbsolute: true, slaveAbsolute: true, masterOffset: 6000, masterScaling: 2, slaveOffset: -100 }, 2400],
    [{ masterAbsolute: true, slaveAbsolute: true, periodic: false }, -500],
  ])('goes just as far as was said, whatever the PPU: %o', async (change, distance) => {
    const rig = await openPair();
    const law = { ...CAM, ...change };
    await rig.download();
    await rig.moveBy(14_000);
    await rig.moveBy(500, 1);
    rig.api.set(rig.handle(0), 'CFG_AxPPU', 4);
    rig.api.set(rig.handle(1), 'CFG_AxPPU', 10);
    expect((await rig.refused(law)).params.distance).toBe(distance);
    await rig.engage(law, { confirmed: distance });
    await rig.advance(3000);
    expect(rig.position(1) * 10).toBeCloseTo(500 + distance);

    await rig.moveBy(-1300);
    const [{ start }] = await rig.links();
    expect(Math.abs(rig.position(1) * 10 - slavePlace(law, start.command, EXAMPLE_CAM)(8800))).toBeLessThanOrEqual(1);
  });

  test('is not sent past a soft limit', async () => {
    const rig = await openPair();
    await rig.moveBy(2000);
    rig.api.set(rig.handle(1), 'CFG_AxSwPelValue', 2500);
    rig.api.set(rig.handle(1), 'CFG_AxSwPelEnable', 1);
    expect((await rig.refused({ ...GEAR, absolute: true }, { confirmed: 3000 })).key).toBe('axis.pastSoftLimit');
  });
});

describe('refusals', () => {
  test.each([
    [{ ...GEAR, denominator: 0 }, 'denominator'],
    [{ ...GEAR, numerator: 1.5 }, 'numerator'],
    [{ ...GEAR, numerator: 2 ** 31 }, 'numerator'],
    [{ ...CAM, masterScaling: 0 }, 'masterScaling'],
    [{ ...CAM, slaveScaling: -1 }, 'slaveScaling'],
    [{ ...CAM, slaveOffset: 0.5 }, 'slaveOffset'],
  ])('%o', async (law, field) => {
    const rig = await openPair();
    expect((await rig.refused(law)).params.field.key).toBe(`sync.number.${field}`);
  });

  test('an axis cannot follow itself, even through others', async () => {
    const rig = await openPair();
    expect((await rig.refused(GEAR, { slave: 0 })).key).toBe('sync.sameAxis');
    await rig.engage(GEAR);
    await rig.engage(GEAR, { master: 1, slave: 2 });
    expect((await rig.refused(GEAR, { master: 2, slave: 0 })).key).toBe('sync.cycle');
    await rig.moveBy(2000);
    expect([rig.position(1), rig.position(2)]).toEqual([3000, 4500]);
  });

  test('nothing is coupled to a moving master, or with speeds that could not stop it', async () => {
    const rig = await openPair();
    rig.api.set(rig.handle(1), 'PAR_AxDec', 0);
    expect((await rig.refused(GEAR)).params.field.key).toBe('speed.dec');
    await rig.runMaster();
    expect(await rig.refused(GEAR, { slave: 2 })).toMatchObject({ key: 'axis.busy', params: { axis: 0 } });
  });

  test('an axis of a group cannot be a slave', async () => {
    const rig = await openPair();
    await rig.run('group.setMember', { device: rig.device, group: 0, axis: 1, member: true });
    expect(await rig.refused(GANTRY)).toMatchObject({ key: 'sync.slaveInGroup' });
  });

  test('the PCI-1245E has only the gear', async () => {
    const rig = await openPair(PCI_1245E);
    await expect(rig.download()).rejects.toThrow('sync.unsupported');
    expect((await rig.refused(GANTRY)).key).toBe('sync.unsupported');
    await rig.engage(GEAR);
    expect(rig.state(1)).toBe(AxisState.SyncMotion);
  });

  test('counters are reset for both axes or for neither', async () => {
    const rig = await openPair();
    const reset = () => rig.run('sync.resetCounters', { device: rig.device, master: 0, slave: 1 });
    await rig.engage(GEAR);
    await rig.moveBy(100);
    await expect(reset()).rejects.toThrow('axis.leadsSlave');
    await rig.release();
    await rig.run('axis.moveBy', { device: rig.device, axis: 1, distance: 1000 });
    await expect(reset()).rejects.toThrow('axis.busy');
    expect(rig.position(0)).toBe(100);
    await rig.untilAtRest(1);
    await reset();
    expect([rig.position(0), rig.position(1)]).toEqual([0, 0]);
  });
});

describe('uncoupling under way', () => {
  test('a gear’s slave stops, and its master goes on', async () => {
    const rig = await openPair();
    await rig.engage(GEAR);
    await rig.runMaster();
    await rig.release();
    await rig.untilAtRest(1);
    expect(rig.state(0)).toBe(AxisState.ContiMotion);
  });

  test.each([
    [GANTRY, 1],
    [{ ...GANTRY, opposite: true }, -1],
    [{ ...GANTRY, source: 'feedback' }, 1],
  ])('a gantry ends square: %o', async (law, sign) => {
    const rig = await openPair();
    rig.api.set(rig.handle(1), 'PAR_AxDec', 1_000_000);
    rig.machine.apply({ axis: 0, lagMs: 80 });
    await rig.engage(law);
    await rig.runMaster();
    await rig.release();
    await rig.advance(2000);
    expect([rig.state(0), rig.state(1), rig.notices]).toEqual([AxisState.Ready, AxisState.Ready, []]);
    expect(rig.position(0)).toBeGreaterThan(5000);
    expect(rig.position(1)).toBe(sign * rig.position(0));
  });

  test('so does one that another program made', async () => {
    const rig = await openPair();
    rig.api.set(rig.handle(1), 'PAR_AxDec', 1_000_000);
    rig.api.call('AxGantryInAx', rig.handle(1), rig.handle(0), 0, 0);
    await rig.runMaster();
    await rig.release();
    expect([rig.state(1), rig.position(1)]).toEqual([AxisState.Ready, rig.position(0)]);
  });

  test('a gantry stays coupled if its master is started again meanwhile', async () => {
    const rig = await openPair();
    await rig.engage(GANTRY);
    await rig.advance(1000);
    const released = rig.service.request(1, 'sync.release', { device: rig.device, slave: 1 });
    await rig.moveBy(3000);
    expect((await released).problem.key).toBe('sync.stillCoupled');
    expect(rig.position(1)).toBe(3000);
  });

  test('a page that only watches stops a gantry, but leaves it coupled', async () => {
    const rig = await openPair();
    await rig.engage(GANTRY);
    await rig.runMaster();
    await expect(rig.release(2)).rejects.toThrow('card.commandedElsewhere');
    await rig.untilAtRest(0);
    expect(rig.state(1)).toBe(AxisState.SyncMotion);
  });

  test('a gantry’s master is stopped when its slave trips', async () => {
    const rig = await openPair();
    rig.machine.apply({ axis: 1, limitPositive: 9000 });
    await rig.engage(GANTRY);
    await rig.runMaster();
    await rig.untilAtRest(0);
    // Two polls' travel at 8,000 pulses a second.
    expect(rig.position(0) - 9000).toBeLessThan(160);
    expect(rig.notices.map(({ key }) => key)).toEqual(['sync.gantryBroken']);
  });

  async function tripAtSpeed(law, masterDec = 10_000) {
    const rig = await openPair();
    rig.api.set(rig.handle(0), 'PAR_AxDec', masterDec);
    rig.api.set(rig.handle(1), 'CFG_AxAlmEnable', 1);
    rig.api.set(rig.handle(1), 'CFG_AxAlmReact', 1);
    await rig.engage(law);
    await rig.runMaster();
    rig.machine.apply({ axis: 1, alarm: true });
    await rig.untilAtRest(1);
    await rig.advance(20);
    return rig;
  }

  test('a gantry stays square when its slave trips and ramps down', async () => {
    const rig = await tripAtSpeed(GANTRY);
    // The ramp from 8,000 to 2,000 pulses a second is 3,000 pulses long. Allow two polls' travel.
    expect(Math.abs(rig.position(0) - rig.position(1))).toBeLessThan(160);
    expect(rig.notices.map(({ key }) => key)).toEqual(['sync.gantryBroken']);
  });

  test('a master with a longer ramp ends it once the slave rests', async () => {
    expect((await tripAtSpeed(GANTRY, 100)).state(0)).toBe(AxisState.Ready);
  });

  test('a gear’s master runs on when its slave trips, and the user is told', async () => {
    const rig = await tripAtSpeed(GEAR);
    expect(rig.state(0)).toBe(AxisState.ContiMotion);
    expect(rig.notices).toEqual([{ key: 'sync.droppedOut', params: { slave: 1, master: 0 } }]);
  });

  test('a slave that trips before it was ever polled is not shown as coupled', async () => {
    const rig = await openPair();
    rig.api.set(rig.handle(1), 'CFG_AxAlmEnable', 1);
    await rig.engage(GANTRY);
    rig.machine.apply({ axis: 1, alarm: true });
    await rig.advance(50);
    expect(await rig.links()).toEqual([]);
  });
});
