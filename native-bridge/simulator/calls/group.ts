import { Interpolation } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { OPTIONS } from '#app/card/options';
import { planeAxes } from '#app/path/group';
import type { CallName } from '../../calls';
import type { Driver, Handle } from '../../driver';
import type { Group } from '../group/group';
import { always, answer, type Host } from '../host';
import type { LoadedPath } from '../group/groups';
import { changeSpeed, countRefusal, kindRefusal, startMove } from '../group/moves';
import { addRow, loadPath, movePath, moveSelection, resetPath } from '../group/paths';
import { angleOf, Tangent } from '../group/tangent';

type GroupCalls = Required<Pick<Driver, Extract<CallName, `Gp${string}` | 'AxTangentInGp'>>>;

const isDirection = (direction: number) => direction === 0 || direction === 1;
const perMember = ({ members }: Group, values: Float64Array) => Array.from(values.subarray(0, members.length));

const straight =
  (kind: 'line' | 'direct', absolute: boolean) => (group: Group, end: Float64Array, count: Uint32Array) =>
    kindRefusal(group, kind) ||
    countRefusal(group, count, end) ||
    startMove(group, { kind, absolute, center: [], end: perMember(group, end) });

const round =
  (kind: 'arc' | 'helix', absolute: boolean, threePoint: boolean) =>
  (group: Group, center: Float64Array, end: Float64Array, count: Uint32Array, direction: number) => {
    const refusal = kindRefusal(group, kind) || countRefusal(group, count, center, end);
    if (refusal || !isDirection(direction)) return refusal || Code.InvalidInputParam;
    const points = { center: perMember(group, center), end: perMember(group, end) };
    return startMove(group, { kind, absolute, threePoint, clockwise: direction === 0, ...points });
  };

/** The cards are caught up to the clock, and injected faults answered, before any of these is called. */
export function groupCalls(host: Host): GroupCalls {
  const { handles } = host;

  const onGroup =
    <Args extends unknown[]>(call: (group: Group, ...args: Args) => number) =>
    (handle: Handle | undefined, ...args: Args): number => {
      const group = handles.group(handle);
      return group ? call(group, ...args) : Code.InvalidHandle;
    };

  /** A path handle of 0 stands for the rows already in the buffer. */
  const onPath = <Args extends unknown[]>(
    call: (group: Group, path: LoadedPath | undefined, ...args: Args) => number,
  ) =>
    onGroup((group, handle: Handle, ...args: Args) => {
      const opened = handles.get(handle);
      if (handle === 0n) return call(group, undefined, ...args);
      return opened?.kind === 'path' ? call(group, opened.path, ...args) : Code.InvalidPathHandle;
    });

  return {
    GpAddAxis(slot, axisHandle) {
      const opened = handles.get(axisHandle);
      if (opened?.kind !== 'axis') return Code.InvalidHandle;
      if (slot.length === 0) return Code.InvalidInputParam;
      const { axis, client } = opened;
      if (slot[0]) {
        const group = handles.group(slot[0]);
        return group?.card === axis.card ? axis.card.groups.add(group, axis) : Code.InvalidHandle;
      }
      const group = axis.card.groups.create(axis);
      if (typeof group === 'number') return group;
      slot[0] = handles.open({ kind: 'group', group, client });
      return Code.SUCCESS;
    },

    GpRemAxis: onGroup((group, axisHandle) => {
      const axis = handles.axis(axisHandle);
      return axis ? group.card.groups.remove(group, axis) : Code.InvalidHandle;
    }),

    GpClose(slot) {
      const group = handles.group(slot[0]);
      if (!group) return Code.InvalidHandle;
      group.card.groups.abandon(group);
      handles.close(slot[0]);
      slot[0] = 0n;
      return Code.SUCCESS;
    },

    GpResetError: onGroup(always((group) => group.resetError())),
    GpStopDec: onGroup(always((group) => group.stop(true))),
    GpStopEmg: onGroup(always((group) => group.stop(false))),
    GpGetState: onGroup((group, state) => answer(state, group.state)),
    GpGetCmdVel: onGroup(({ run, settings }, speed) =>
      answer(speed, run && !run.done ? run.speed / settings.values.CFG_GpPPU : 0),
    ),
    GpChangeVel: onGroup(changeSpeed),

    GpMoveLinearRel: onGroup(straight('line', false)),
    GpMoveLinearAbs: onGroup(straight('line', true)),
    GpMoveDirectRel: onGroup(straight('direct', false)),
    GpMoveDirectAbs: onGroup(straight('direct', true)),
    GpMoveCircularRel: onGroup(round('arc', false, false)),
    GpMoveCircularAbs: onGroup(round('arc', true, false)),
    GpMoveCircularRel_3P: onGroup(round('arc', false, true)),
    GpMoveCircularAbs_3P: onGroup(round('arc', true, true)),
    GpMoveHelixRel: onGroup(round('helix', false, false)),
    GpMoveHelixAbs: onGroup(round('helix', true, false)),
    GpMoveHelixRel_3P: onGroup(round('helix', false, true)),
    GpMoveHelixAbs_3P: onGroup(round('helix', true, true)),

    GpAddPath: onGroup((group, cmd, mode, velHigh, velLow, ends, centers, count) => {
      // Programs pass NULL for the arrays that a command does not read.
      const given = [ends, centers].filter(({ length }) => length > 0);
      const row = { cmd, mode, velHigh, velLow, center: perMember(group, centers), end: perMember(group, ends) };
      return countRefusal(group, count, ...given) || addRow(group, row);
    }),

    GpResetPath: (slot) => onGroup(resetPath)(slot[0]),
    GpMovePath: onPath(movePath),
    GpMoveSelPath: onPath((group, path, first, last, times) =>
      group.card.description.interpolations & Interpolation.SelectPath
        ? moveSelection(group, path, first, last, times)
        : Code.FunctionNotSupport,
    ),

    async GpLoadPath(handle, name, slot, totalCount) {
      const file = await host.readFile(name);
      const opened = handles.get(handle);
      if (opened?.kind !== 'group') return Code.InvalidHandle;
      if (!file) return Code.OpenFileFailed;
      if (slot.length === 0) return Code.InvalidInputParam;
      const path = loadPath(opened.group, file);
      if (typeof path === 'number') return path;
      slot[0] = handles.open({ kind: 'path', path, client: opened.client });
      return answer(totalCount, path.length);
    },

    GpUnloadPath: onGroup((_group, slot) => {
      if (handles.get(slot[0])?.kind !== 'path') return Code.InvalidPathHandle;
      handles.close(slot[0]);
      slot[0] = 0n;
      return Code.SUCCESS;
    }),

    GpGetPathStatus: onGroup(({ buffer: { status } }, index, cmd, remain, free) => {
      index[0] = status.index;
      cmd[0] = status.cmd;
      remain[0] = status.remain;
      return answer(free, status.free);
    }),

    GpGetPathIndexStatus: onGroup((group, index, cmd, mode, velHigh, velLow, ends, centers, count) => {
      const segment = group.buffer.entries[index]?.segment;
      if (!segment) return Code.InvalidInputParam;
      const axes = group.members.length;
      const room = count[0] ?? 0;
      count[0] = axes;
      if (room < axes) return Code.InvalidInputParam;
      for (let axis = 0; axis < axes; axis++) {
        ends[axis] = segment.end[axis] ?? 0;
        centers[axis] = segment.center[axis] ?? 0;
      }
      cmd[0] = segment.cmd;
      mode[0] = segment.mode;
      velHigh[0] = segment.velHigh;
      return answer(velLow, segment.velLow);
    }),

    AxTangentInGp: host.onAxis((axis, handle, startVector, planeNumber, direction) => {
      const { card } = axis;
      if (!(card.description.interpolations & Interpolation.Tangent)) return Code.FunctionNotSupport;
      const group = handles.group(handle);
      if (group?.card !== card) return Code.InvalidHandle;
      if (group.members.length < 2) return Code.InvalidAxCntInGp;
      if (card.groups.has(axis)) return Code.AxIsInOtherGp;
      if (planeNumber > OPTIONS.plane.values.xz) return Code.InvalidGpRefPlane;
      if (!isDirection(direction)) return Code.InvalidInputParam;
      const plane = planeAxes(planeNumber, group.members.length);
      const angle = angleOf(Array.from(startVector), plane);
      if (angle === undefined) return Code.InvalidPlaneVector;
      if (axis.settings.CFG_AxModuleRange === 0) return Code.InvalidAxModuleRange;
      const refusal = axis.refusal();
      if (!refusal) group.lead(new Tangent(axis, plane, angle, direction === 1));
      return refusal;
    }),
  };
}
