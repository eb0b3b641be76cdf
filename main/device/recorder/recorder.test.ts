import { expect, test, vi } from 'vitest';
import { AxisState } from '#app/card/constants';
import { PCI_1245, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';
import { KEPT_ROWS } from './recorder';

const on = (index, ...kinds) => kinds.map((kind) => ({ kind, index }));
const STEADY = { velLow: 8000, velHigh: 8000, acc: 10_000, dec: 10_000, curve: 0 };

async function startRecorder(rig, signals, periodMs = 1) {
  const started = await rig.run('recorder.start', { device: rig.device, signals, periodMs });
  const width = signals.length + 1;
  async function take() {
    const { rows, ...rest } = await rig.run('recorder.take');
    return {
      ...rest,
      rows: Array.from({ length: rows.length / width }, (_, row) => [...rows.subarray(row * width, (row + 1) * width)]),
    };
  }
  return { ...started, take };
}

test('a move is recorded in pulses, each sample once, with the settings', async () => {
  const rig = await openRig();
  rig.api.set(rig.handle(1), 'CFG_AxPPU', 1000);
  await rig.advance(2000);
  const { take, config } = await startRecorder(rig, on(1, 'command', 'feedback', 'lag', 'speed', 'state', 'ORG'), 2);
  expect(config.axes[1].PlsPerUnit).toBe(1000);
  const speeds = { velLow: 8, velHigh: 8, acc: 10, dec: 10, curve: 0 };
  await rig.run('axis.moveBy', { device: rig.device, axis: 1, distance: 30, speeds });
  const first = await take();
  await rig.advance(4000);
  const rows = [...first.rows, ...(await take()).rows];

  expect(rows.map(([ms]) => ms)).toEqual(rows.map((_, sample) => 2 * sample));
  // At 8000 pulses a second, a motor 4 ms behind lags by 32 pulses.
  const [, command, feedback, ...rest] = rows[500];
  expect([command - feedback, ...rest]).toEqual([32, 32, 8000, AxisState.PtpMotion, 0]);
  expect(rows[1000][1] - command).toBe(8000);
  const onOrigin = rows.filter((row) => row[6] === 1).map((row) => row[2]);
  expect([onOrigin[0], onOrigin.at(-1)]).toEqual([expect.closeTo(20_000, -2), expect.closeTo(24_000, -2)]);
  expect(rows.at(-1).slice(1)).toEqual([30_000, 30_000, 0, 0, AxisState.Ready, 0]);
});

test('inputs, outputs, volts and errors are recorded', async () => {
  const rig = await openRig(PCI_1265);
  const { take } = await startRecorder(rig, [...on(2, 'di', 'do'), ...on(1, 'ai', 'OUT5'), ...on(0, 'errors')]);
  rig.machine.apply({ di: 0b100, ai: [0, 2.5] });
  rig.api.call('DaqDoSetBit', rig.card().handle, 2, 1);
  rig.api.set(rig.handle(1), 'CFG_AxGenDoEnable', 1);
  rig.api.call('AxDoSetBit', rig.handle(1), 5, 1);
  rig.machine.apply({ axis: 3, limitPositive: 100 });
  await rig.run('axis.moveBy', { device: rig.device, axis: 3, distance: 5000, speeds: STEADY });
  await rig.advance(1000);
  const { rows } = await take();
  expect(rows[0].slice(1)).toEqual([0, 0, expect.closeTo(0, 2), 0, 0]);
  expect(rows.at(-1).slice(1)).toEqual([1, 1, expect.closeTo(2.5, 2), 1, 1]);
});

test('a signal that the card lacks is refused, and the running recorder goes on', async () => {
  const rig = await openRig(PCI_1245);
  const { take } = await startRecorder(rig, on(0, 'command'));
  const refusal = async (signals) =>
    (await rig.refusal('recorder.start', { device: rig.device, signals, periodMs: 1 })).key;
  expect(await refusal(on(0, 'ai'))).toBe('card.lacks');
  expect(await refusal(on(4, 'command'))).toBe('card.noSuchAxis');
  expect(await refusal([])).toBe('command.invalid');
  expect((await take()).ended).toBe(false);
});

test('a page that falls behind gets the latest rows, not a backlog', async () => {
  const rig = await openRig();
  const { take } = await startRecorder(rig, on(0, 'command'));
  await rig.advance(KEPT_ROWS + 1000);
  const { rows } = await take();
  expect(rows).toHaveLength(KEPT_ROWS);
  expect(rows[0][0]).toBeGreaterThan(1000);
});

test('while the card cannot be read there are no rows, and the cause is given', async () => {
  const rig = await openRig();
  const { take } = await startRecorder(rig, on(0, 'command'));
  const lastMs = (await take()).rows.at(-1)[0];
  rig.card().exclusive = { reason: { key: 'command.closing' }, done: Promise.resolve() };
  await rig.advance(500);
  expect(await take()).toEqual({ rows: [], trouble: { key: 'command.closing' }, ended: false });
  rig.card().exclusive = undefined;
  const resumed = await take();
  expect(resumed.trouble).toBeUndefined();
  expect(resumed.rows[0][0] - lastMs).toBeGreaterThan(500);

  rig.machine.apply({ answering: false });
  await rig.advance(1000);
  expect(await take()).toMatchObject({ rows: [], trouble: { key: 'card.lost' } });
});

test('Stop All does not wait for a batch, and the recorder sees the stop', async () => {
  const rig = await openRig();
  const { take } = await startRecorder(rig, on(0, 'state'));
  await rig.run('axis.moveOn', { device: rig.device, axis: 0, direction: 1, speeds: STEADY });
  await rig.advance(100);
  const waiting = rig.service.request(1, 'recorder.take', {});
  const calls = rig.calls.length;
  void rig.service.request(1, 'stop.all', {});
  expect(rig.calls.slice(calls).map(({ name }) => name)).toContain('AxStopDec');
  await rig.finish(waiting);
  await rig.untilAtRest(0);
  expect((await take()).rows.at(-1)[1]).toBe(AxisState.Ready);
});

test('the timer ends with a stop, with its page, and with its card', async () => {
  const rig = await openRig();
  const timers = vi.getTimerCount();
  const stopped = await startRecorder(rig, on(0, 'command'));
  expect(vi.getTimerCount()).toBe(timers + 1);
  await rig.run('recorder.stop');
  expect(await stopped.take()).toEqual({ rows: [[0, 0]], ended: true });
  expect((await rig.refusal('recorder.take')).key).toBe('scope.notRecording');

  await startRecorder(rig, on(0, 'command'));
  rig.service.endSession(1);
  expect(vi.getTimerCount()).toBe(timers);

  const closed = await startRecorder(rig, on(0, 'command'));
  await rig.run('cards.refresh');
  expect(await closed.take()).toMatchObject({ ended: true, trouble: { key: 'scope.cardClosed' } });
});

test('the host being held up between two reads makes no false lag, and no sample with a false time', async () => {
  const rig = await openRig();
  await rig.run('axis.moveOn', { device: rig.device, axis: 0, direction: 1, speeds: STEADY });
  await rig.advance(100);
  const { take } = await startRecorder(rig, on(0, 'command', 'lag'));
  const [clock, read] = [performance.now.bind(performance), rig.api.read.bind(rig.api)];
  let lostMs = 0;
  let reads = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => clock() + lostMs);
  vi.spyOn(rig.api, 'read').mockImplementation((name, ...args) => {
    if (name === 'AxGetActualPosition' && ++reads % 10 === 0) lostMs += reads % 20 ? 1 : 30;
    return read(name, ...args);
  });
  await rig.advance(100);
  const { rows } = await take();
  expect(lostMs).toBeGreaterThan(100);
  expect(rows.length).toBeGreaterThan(100);
  expect(new Set(rows.map(([, , lag]) => lag))).toEqual(new Set([32]));
  // At 8 pulses a millisecond, the command tells the time.
  expect(Math.max(...rows.map(([ms, command]) => Math.abs((command - rows[0][1]) / 8 - ms)))).toBeLessThanOrEqual(1);
});
