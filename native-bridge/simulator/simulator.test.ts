import { describe, expect, test } from 'vitest';
import { AxisEvent, AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { DEVLIST_BYTES, readCString, readDeviceEntry } from '../device-list';
import { PCI_1245, PCI_1245E, PCI_1265 } from './descriptions';
import { createSimulator } from './simulator';
import { ok, openRig } from './testing/rig';

async function secondClient({ driver }) {
  const [dev, axis] = [new BigUint64Array(1), new BigUint64Array(1)];
  ok(await driver.DevOpen(PCI_1245.number, dev));
  ok(driver.AxOpen(dev[0], 0, axis));
  return { dev, axis };
}

test('it lists three cards, each marked as simulated', () => {
  const list = new Uint8Array(5 * DEVLIST_BYTES);
  const count = new Uint32Array(1);
  ok(createSimulator().driver.GetAvailableDevs(list, 5, count));
  expect(Array.from({ length: count[0] }, (_, index) => readDeviceEntry(list, index))).toEqual([
    { number: 0x27000000, name: 'PCI-1245 (simulated)' },
    { number: 0x29001000, name: 'PCI-1245E (simulated)' },
    { number: 0x28002000, name: 'PCI-1265 (simulated)' },
  ]);
});

test.each([2, 8])('a description makes a card of %i axes', async (axes) => {
  const rig = await openRig({ ...PCI_1265, name: 'PCI-1285', number: 0x2a003000, axes });
  rig.ax.forEach((handle, index) => ok(rig.driver.AxMoveRel(handle, 100 * index)));
  rig.advance(1000);
  expect(rig.ax.map((_, index) => rig.actual(index))).toEqual([0, 100, 200, 300, 400, 500, 600, 700].slice(0, axes));
  expect([rig.get(rig.dev, 'FT_DevAxesCount'), rig.get(rig.dev, 'CFG_DevBoardID')]).toEqual([axes, 3]);
  expect(rig.driver.AxOpen(rig.dev, axes, new BigUint64Array(1))).toBe(Code.InvalidInputParam);
});

test("a move runs on when its client closes, and only that client's handles go", async () => {
  const rig = await openRig();
  const { dev, axis } = await secondClient(rig);
  expect(rig.simulator.openHandles()).toBe(7);
  ok(rig.driver.AxMoveRel(axis[0], 5000));
  ok(rig.driver.DevClose(dev));
  expect([rig.simulator.openHandles(), rig.driver.AxStopEmg(axis[0])]).toEqual([5, Code.InvalidHandle]);
  rig.rest(0);
  expect(rig.command(0)).toBe(5000);
});

test('a card at rest skips a year at once', async () => {
  const rig = await openRig();
  ok(rig.driver.AxGearInAx(rig.ax[1], rig.ax[0], 1, 1, 0, 0));
  ok(rig.driver.AxSetExtDrive(rig.ax[2], 1));
  ok(rig.driver.AxMoveRel(rig.ax[0], 5000));
  rig.advance(365 * 86_400_000);
  expect(rig.actual(1)).toBe(5000);
});

test('a buffer that is too small is refused, and told the size', async () => {
  const { driver, ax } = await openRig();
  const length = Uint32Array.of(4);
  expect(driver.GetProperty(ax[0], PROPERTIES.PAR_AxAcc.id, new Uint8Array(4), length)).toBe(Code.InvalidInputParam);
  expect(length[0]).toBe(8);
  expect(driver.SetU32Property(ax[0], PROPERTIES.PAR_AxAcc.id, 5)).toBe(Code.DataSizeNotCorrect);
});

test('an error message is cut to fit, and an unknown code has none', () => {
  const { driver } = createSimulator();
  const text = new Uint8Array(20).fill(1);
  expect([driver.GetErrorMessage(Code.InvalidHandle, text, 8), readCString(text)]).toEqual([1, 'Invalid']);
  expect(driver.GetErrorMessage(0x12345678, text, 20)).toBe(0);
});

describe('injected faults', () => {
  test('the named call fails as often as asked, and does nothing', async () => {
    const { driver, machine, ax, state } = await openRig();
    machine.apply({ failNext: { call: 'AxSetSvOn', code: Code.IoctlError, after: 1, times: 2 } });
    expect([1, 2, 3, 4].map(() => driver.AxSetSvOn(ax[0], 1))).toEqual([0, Code.IoctlError, Code.IoctlError, 0]);
    machine.apply({ failNext: { call: 'AxMoveVel', code: Code.IoctlError } });
    expect([driver.AxMoveVel(ax[0], 0), state(0)]).toEqual([Code.IoctlError, AxisState.Ready]);
  });

  test('a card that stops answering runs on, and can be closed and reopened', async () => {
    const rig = await openRig();
    const { dev, axis } = await secondClient(rig);
    ok(rig.driver.AxMoveRel(axis[0], 1000));
    rig.machine.apply({ answering: false });
    expect(rig.driver.AxStopEmg(axis[0])).toBe(Code.ERR_SYS_TIME_OUT);
    ok(rig.driver.DevClose(dev));
    expect(await rig.driver.DevOpen(PCI_1245.number, dev)).toBe(Code.ERR_SYS_TIME_OUT);
    rig.advance(1000);
    rig.machine.apply({ answering: true });
    await secondClient(rig);
    expect(rig.command(0)).toBe(1000);
  });

  test.each([[{ axis: 4, alarm: true }], [{ axis: 0, alarm: true, position: 0.5 }], [{ alarm: true }]])(
    '%j is refused whole',
    async (change) => {
      const { machine } = await openRig();
      const before = structuredClone(machine.state());
      expect(() => machine.apply(change)).toThrow(Error);
      expect(machine.state()).toEqual(before);
    },
  );
});

describe('events', () => {
  const ALL = AxisEvent.MotionDone | AxisEvent.VelHighStart | AxisEvent.VelHighEnd;
  const enable = (driver, dev, ...masks) =>
    ok(driver.EnableMotionEvent(dev, Uint32Array.from(masks), new Uint32Array(0), masks.length, 0));
  async function check(driver, dev, timeoutMs) {
    const events = Uint32Array.of(9, 9);
    ok(await driver.CheckMotionEvent(dev, events, new Uint32Array(0), 2, 0, timeoutMs));
    return [...events];
  }

  test('each enabled event is reported once, to each client that enabled it', async () => {
    const rig = await openRig();
    const { driver, dev, ax } = rig;
    const other = (await secondClient(rig)).dev[0];
    enable(driver, dev, ALL, 0);
    enable(driver, other, AxisEvent.MotionDone);
    for (const axis of [0, 1]) ok(driver.AxMoveRel(ax[axis], 10_000));
    for (const event of [AxisEvent.VelHighStart, AxisEvent.VelHighEnd, AxisEvent.MotionDone]) {
      const waiting = check(driver, dev, 10_000);
      rig.advance(610);
      expect(await waiting).toEqual([event, 0]);
    }
    expect([await check(driver, dev, 0), await check(driver, other, 0)]).toEqual([
      [0, 0],
      [AxisEvent.MotionDone, 0],
    ]);
  });

  test.each([
    ['its timeout', (rig) => rig.advance(500)],
    ['a cancel', (rig) => rig.driver.CancelCheckEvent(rig.dev)],
    ['a close', (rig) => rig.driver.DevClose(BigUint64Array.of(rig.dev))],
  ])('a check ends empty on %s', async (_name, end) => {
    const rig = await openRig();
    const waiting = check(rig.driver, rig.dev, 500);
    end(rig);
    expect(await waiting).toEqual([0, 0]);
  });

  test('in real time a check wakes with no other call made', async () => {
    const { driver } = createSimulator();
    const { dev, axis } = await secondClient({ driver });
    enable(driver, dev[0], AxisEvent.MotionDone);
    ok(driver.AxMoveRel(axis[0], 50));
    expect(await check(driver, dev[0], 50_000)).toEqual([AxisEvent.MotionDone, 0]);
  });
});

describe("the card's own inputs and outputs", () => {
  test('the PCI-1265 has 8 DI, 8 DO and 2 AI', async () => {
    const rig = await openRig(PCI_1265);
    const { driver, machine, dev, read } = rig;
    machine.apply({ di: 0x82, ai: [5, -12] });
    ok(driver.DaqDoSetByte(dev, 0, 0x0f));
    ok(driver.DaqDoSetBit(dev, 1, 0));
    expect([
      read('DaqDiGetByte', Uint8Array, dev, 0),
      read('DaqDiGetBit', Uint8Array, dev, 7),
      machine.state().do,
    ]).toEqual([0x82, 1, 0x0d]);
    expect([read('DaqAiGetRawData', Uint16Array, dev, 0), read('DaqAiGetVoltData', Float32Array, dev, 1)]).toEqual([
      3072, -10,
    ]);
    expect(driver.DaqDoSetBit(dev, 8, 1)).toBe(Code.InvalidInputParam);
    machine.apply({ ai: [5, 2.5] });
    rig.set(dev, { CFG_DaqAiChanType: 1 });
    expect(read('DaqAiGetVoltData', Float32Array, dev, 1)).toBe(2.5);
    expect(driver.DaqAiGetVoltData(dev, 0, new Float32Array(1))).toBe(Code.InvalidInputParam);
  });

  test('Motion DAQ records command, feedback, lag and speed from a software trigger', async () => {
    const rig = await openRig(PCI_1245E);
    const { driver, dev } = rig;
    for (const type of [0, 1, 2, 3]) ok(driver.DevMDaqConfig(dev, type, 10, 1, 1, type, 2));
    ok(driver.AxMoveVel(rig.ax[1], 0));
    rig.advance(1000);
    ok(driver.DevMDaqStart(dev));
    rig.advance(100);
    const recorded = [0, 1, 2, 3].map((channel) => {
      const data = new Int32Array(3);
      ok(driver.DevMDaqGetData(dev, channel, 0, 3, data));
      return [...data];
    });
    expect(recorded).toEqual([
      [6280, 6360, 0],
      [6248, 6328, 0],
      [32, 32, 0],
      [8000, 8000, 0],
    ]);
  });
});
