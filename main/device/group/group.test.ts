import { describe, expect, test } from 'vitest';
import { AxisState, GroupState, MotionIo } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { row } from '#app/path/testing/paths';
import { PCI_1245E, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { custodyOf } from '../recovery';
import { openGroup } from './testing/group-rig';

const move = (kind, end, rest = {}) => ({ move: { kind, absolute: false, center: [], end, ...rest } });
const tangent = { axis: 2, vector: [0, 1], opposite: false, moduleRange: 3600 };

describe('members', () => {
  test('a group is disabled with one axis, ready with two, and gone with none', async () => {
    const rig = await openGroup([2]);
    expect(await rig.report()).toMatchObject({ members: [2], state: GroupState.Disable });
    expect(await rig.refused('move', move('line', [1]))).toMatch('at least two axes');
    await rig.give('setMember', { axis: 0, member: true });
    expect(await rig.report()).toMatchObject({ members: [0, 2], state: GroupState.Ready });
    for (const axis of [0, 2]) await rig.give('setMember', { axis, member: false });
    expect(rig.card().groups.size).toBe(0);
    expect(rig.calls.at(-1).name).toBe('GpClose');
  });

  test('the PCI-1265 runs three groups, and an axis is in one at most', async () => {
    const rig = await openGroup([0, 1], PCI_1265);
    expect(await rig.refused('setMember', { group: 1, axis: 1, member: true })).toMatch('another group');
    expect(await rig.refused('setMember', { group: 3, axis: 2, member: true })).toMatch('has 3 groups');
    for (const axis of [2, 3, 4, 5]) await rig.give('setMember', { group: axis >> 1, axis, member: true });
    for (const group of [0, 1, 2]) await rig.give('move', { group, ...move('line', [100 * group, 7]) });
    await rig.advance(1000);
    expect([0, 1, 2, 3, 4, 5].map(rig.position)).toEqual([0, 7, 100, 7, 200, 7]);
  });

  test('the PCI-1245E says what it lacks', async () => {
    const rig = await openGroup([0, 1], PCI_1245E);
    expect(await rig.refused('setMember', { axis: 2, member: true })).toMatch('at most 2 axes');
    expect(await rig.refused('move', move('arc', [400, 0], { center: [200, 0] }))).toMatch('not available');
    expect(await rig.refused('change', { changes: { speedForward: true } })).toMatch('no Speed Forward');
    expect(await rig.refused('change', { changes: { blendTime: 10 } })).toMatch('no blending time');
    expect(await rig.refused('tangentIn', { tangent })).toMatch('not available');
  });

  test('a moving group keeps its members, settings and counters, and takes no second move', async () => {
    const rig = await openGroup();
    await rig.give('move', move('line', [6000, 8000]));
    await rig.advance(300);
    expect(await rig.refused('setMember', { axis: 1, member: false })).toMatch('is moving');
    expect(await rig.refused('change', { changes: { acc: 5 } })).toMatch('is moving');
    expect(await rig.refused('move', move('line', [1, 1]))).toMatch('is moving');
    expect(await rig.refused('setServo', { on: true })).toMatch('is moving');
    expect(await rig.refused('resetCounters')).toMatch('not at rest');
    expect((await rig.report()).setup.axes.map(({ position }) => position)).toEqual([0, 0]);
    await rig.settle();
    expect(rig.positions()).toEqual([6000, 8000]);
  });

  test('SVOFF reaches the other members when one refuses it, and tells of the refusal', async () => {
    const rig = await openGroup([0, 1, 2]);
    await rig.give('setServo', { on: true });
    rig.machine.apply({ failNext: { call: 'AxSetSvOn', code: Code.ERR_SYS_TIME_OUT } });
    expect(await rig.refused('setServo', { on: false })).toMatch('Acm_AxSetSvOn');
    const servos = [0, 1, 2].map((axis) => (rig.api.read('AxGetMotionIO', rig.handle(axis)) & MotionIo.SVON) > 0);
    expect(servos).toEqual([true, false, false]);
  });

  test('servos and counters are those of the members only', async () => {
    const rig = await openGroup([1, 3]);
    await rig.give('setServo', { on: true });
    const servos = [0, 1, 2, 3].map((axis) => (rig.api.read('AxGetMotionIO', rig.handle(axis)) & MotionIo.SVON) > 0);
    expect(servos).toEqual([false, true, false, true]);
    for (const axis of [0, 1]) rig.api.call('AxSetCmdPosition', rig.handle(axis), 50);
    await rig.give('resetCounters');
    expect([0, 1].map(rig.position)).toEqual([50, 0]);
    await rig.give('resetCounters', { group: undefined });
    expect(rig.position(0)).toBe(0);
  });
});

describe('interpolation', () => {
  test.each([
    ['GpMoveLinearRel', move('line', [300, 400, 500]), [400, 400, 500]],
    ['GpMoveDirectAbs', move('direct', [-5, 6, 7], { absolute: true }), [-5, 6, 7]],
    ['GpMoveCircularRel', move('arc', [2000, 2000, 0], { center: [2000, 0, 0], clockwise: true }), [2100, 2000, 0]],
    [
      'GpMoveCircularAbs_3P',
      move('arc', [2100, 0, 0], { center: [1100, 1000, 0], absolute: true, clockwise: true, threePoint: true }),
      [2100, 0, 0],
    ],
    ['GpMoveHelixRel', move('helix', [4000, 0, 6000], { center: [2000, 0, 0] }), [4100, 0, 6000]],
    [
      'GpMoveCircularRel',
      { ...move('arc', [0, 400, 0], { center: [0, 200, 0] }), changes: { plane: 1 } },
      [100, 400, 0],
    ],
  ])('%s ends where it is sent', async (call, args, end) => {
    const rig = await openGroup([0, 1, 2]);
    rig.api.call('AxSetCmdPosition', rig.handle(0), 100);
    await rig.give('move', args);
    await rig.settle();
    expect(rig.motionCalls().map(({ name }) => name)).toEqual([call]);
    expect(rig.positions()).toEqual(end);
  });

  test.each([
    [true, 1],
    [false, -1],
  ])('clockwise %s sets off to the side that it should', async (clockwise, side) => {
    const rig = await openGroup();
    await rig.give('move', move('arc', [4000, 0], { center: [2000, 0], clockwise }));
    await rig.advance(200);
    expect(Math.sign(rig.position(1))).toBe(side);
  });

  test.each([
    [move('arc', [2000, 2500], { center: [2000, 0] }), 'nearest one that is: (2000, 2000)'],
    [move('line', [0.5, 0]), 'Axis 0: 0.5 lies between two pulses'],
    [move('line', [10_001, 0]), 'Axis 0 goes to 10001, beyond its soft limit at 10000'],
    [move('arc', [0, 0], { center: [6000, 0] }), 'Axis 0 goes to 12000'],
    [move('line', [0, 3e9]), 'beyond the position counter'],
    [move('line', [1, 2, 3]), 'one value for each'],
    [move('helix', [0, 0], { center: [5, 0] }), 'needs 3 axes'],
    [{ ...move('line', [1, 1]), changes: { velLow: 9000 } }, 'VelLow is 9000'],
    [{ ...move('line', [1, 1]), changes: { acc: 0 } }, 'Acc is 0'],
    [{ ...move('line', [1, 1]), changes: { blendTime: 3 } }, 'Blending Time'],
    [{ ...move('line', [0.5, 1]), changes: { velHigh: 3000 } }, 'between two pulses'],
  ])('a faulty move changes nothing and never reaches the driver: %#', async (args, cause) => {
    const rig = await openGroup();
    rig.softLimit(0, 10_000);
    rig.calls.length = 0;
    expect(await rig.refused('move', args)).toContain(cause);
    expect(rig.calls).toEqual([]);
  });

  test('settings are put back if the driver refuses one of them', async () => {
    const rig = await openGroup();
    rig.machine.apply({ failNext: { call: 'SetProperty', code: Code.InvalidInputParam, after: 1 } });
    expect(await rig.refused('change', { changes: { velHigh: 5000, acc: 777 } })).toMatch('InvalidInputParam');
    expect((await rig.report()).setup).toMatchObject({ velHigh: 8000, acc: 10_000 });
  });

  test('after a limit the error names its axis, and the group may only move off the switch', async () => {
    const rig = await openGroup();
    rig.machine.apply({ axis: 1, limitPositive: 1000 });
    await rig.give('move', move('line', [5000, 5000]));
    await rig.settle();
    await rig.advance(200);
    expect((await rig.list()).errors).toEqual([{ axis: 1, code: Code.Dsp_HLmtPExceeded }]);
    expect(await rig.refused('move', move('line', [0, -2000]))).toMatch('Axis 1 is in an error stop');
    await rig.give('resetError');
    expect(await rig.refused('move', move('line', [-10, 10]))).toMatch('Axis 1 is on its limit');
    expect(await rig.refused('move', move('line', [0, -2000]))).toBeUndefined();
  });

  test.each([
    ['its own Stop', (rig) => rig.give('stop')],
    ['Stop All', (rig) => rig.run('stop.all')],
    ['the end of the page', (rig) => rig.service.endSession(1)],
  ])('%s ramps a group to rest', async (_, stop) => {
    const rig = await openGroup();
    await rig.give('move', move('direct', [100_000, 0]));
    await rig.advance(1000);
    await stop(rig);
    expect(rig.groupState()).toBe(GroupState.Stopping);
    await rig.settle();
    expect(rig.position(0)).toBeLessThan(10_000);
  });
});

describe('tangent', () => {
  test('a quarter circle turns the follower by a quarter of its range, until Tangent Stop', async () => {
    const rig = await openGroup();
    await rig.give('tangentIn', { tangent });
    await rig.advance(1000);
    await rig.give('move', move('arc', [2000, 2000], { center: [2000, 0], clockwise: true }));
    await rig.settle();
    expect(rig.position(2)).toBe(900);
    expect((await rig.report()).tangent).toEqual(tangent);
    expect(await rig.refused('setMember', { axis: 3, member: true })).toMatch('Tangent Stop');
    expect(await rig.refused('resetCounters')).toMatch('Axis 2 follows');
    await rig.give('tangentStop');
    await rig.advance(200);
    expect(rig.state(2)).toBe(AxisState.Ready);
    expect((await rig.report()).tangent).toBeUndefined();
  });

  test('the coupling can be posted to the supervisor, for a new worker to take over', async () => {
    const rig = await openGroup();
    await rig.give('tangentIn', { tangent });
    const [{ couplings, handles }] = structuredClone(custodyOf(rig.service.context));
    expect(couplings[2]).toMatchObject({ kind: 'tangent', group: { handle: handles.groups[0], members: [0, 1] } });
  });

  // The manual's formula: 50,000,000 × 10⁻⁶ × 360° / 3600 = 5°.
  test.each([false, true])('a move must set off the way that the tool points (opposite: %s)', async (opposite) => {
    const rig = await openGroup([]);
    rig.api.set(rig.handle(2), 'CFG_AxPPU', 10);
    rig.api.call('AxSetCmdPosition', rig.handle(2), 70);
    for (const axis of [0, 1]) await rig.give('setMember', { axis, member: true });
    await rig.give('tangentIn', { tangent: { ...tangent, opposite } });
    expect(await rig.refused('move', move('line', [1000, 0]))).toMatch(/^Axis 2 .* turn 90° at once.* allows 5°/);
    await rig.give('move', move('arc', [2000, 2000], { center: [2000, 0], clockwise: true }));
    await rig.settle();
    expect(await rig.refused('move', move('line', [1000, 106]))).toMatch('turn 6.05°');
    await rig.give('move', move('line', [1000, 70]));
    await rig.settle();
    expect([rig.position(0), rig.position(1), rig.state(2)]).toEqual([3000, 2070, AxisState.SyncMotion]);
  });

  test('a sharp corner is found in any row, behind a delay, and between passes', async () => {
    const rig = await openGroup();
    await rig.give('tangentIn', { tangent });
    const [up, right] = [row('Rel2DLine', [0, 10]), row('Rel2DLine', [10, 0])];
    const bend = row('Rel2DArcCW', [500, 500], { center: [500, 0] });
    const delay = row('GPDELAY', [], { velHigh: 5 });
    for (const before of [1, 98, 99, 100]) {
      const lead = Array.from({ length: before }, () => up);
      expect(await rig.refused('movePath', { rows: [...lead, delay, right] })).toMatch(`Row ${before + 2}: Axis 2`);
      expect(await rig.refused('loadPath', { rows: [...lead, bend, delay, right] })).toBeUndefined();
    }
    const selection = { first: 1, last: 2, times: 2 };
    expect(await rig.refused('movePath', { rows: [up, bend], selection })).toMatch(/pass 2: Row 1: .* 90°/);
    expect(rig.positions()).toEqual([0, 0]);
  });

  test('the reference plane stays while an axis follows in it', async () => {
    const rig = await openGroup([0, 1, 3]);
    await rig.give('tangentIn', { tangent });
    expect(await rig.refused('change', { changes: { plane: 1 } })).toMatch('Tangent Stop');
  });

  test('a blended corner that trips the follower stops the group', async () => {
    const rig = await openGroup();
    await rig.give('tangentIn', { tangent });
    const rows = [row('Rel2DLine', [0, 1000], { mode: 0 }), row('Rel2DLine', [50_000, 0])];
    await rig.give('movePath', { rows, changes: { blendTime: 4 } });
    await rig.settle();
    expect(rig.state(2)).toBe(AxisState.ErrorStop);
    // The ramp from 8000 to 2000 takes 3000 pulses.
    expect(rig.position(0)).toBeLessThan(3500);
    expect(rig.notices).toMatchObject([{ key: 'group.tangent.tripped' }]);
    await rig.give('resetError');
    expect(rig.state(2)).toBe(AxisState.Ready);
  });

  test.each([
    [{ axis: 1 }, 'is in a group'],
    [{ vector: [0, 0] }, '(0, 0)'],
    [{ vector: [0.5, 1] }, 'whole number'],
    [{ vector: [40_000, 1] }, '32767'],
    [{ moduleRange: 0 }, 'ModuleRange is 0'],
    [{ moduleRange: 3601 }, 'multiple of 4'],
  ])('%o is refused', async (change, cause) => {
    const rig = await openGroup();
    rig.calls.length = 0;
    expect(await rig.refused('tangentIn', { tangent: { ...tangent, ...change } })).toContain(cause);
    expect(rig.calls).toEqual([]);
  });
});
