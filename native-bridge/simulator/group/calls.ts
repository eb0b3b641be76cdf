import { Code } from '#app/card/error-codes';
import type { CallName } from '../../calls';
import type { Driver } from '../../driver';
import type { Host } from '../host';

type GroupCalls = Required<Pick<Driver, Extract<CallName, `Gp${string}` | 'AxTangentInGp'>>>;

/** The cards are caught up to the clock, and injected faults answered, before any of these is called. */
export function groupCalls(_host: Host): GroupCalls {
  const unsupported = () => Code.FunctionNotSupport;
  return {
    AxTangentInGp: unsupported,
    GpAddAxis: unsupported,
    GpRemAxis: unsupported,
    GpClose: unsupported,
    GpResetError: unsupported,
    GpGetState: unsupported,
    GpStopDec: unsupported,
    GpStopEmg: unsupported,
    GpMoveLinearRel: unsupported,
    GpMoveLinearAbs: unsupported,
    GpMoveCircularRel: unsupported,
    GpMoveCircularAbs: unsupported,
    GpMoveCircularRel_3P: unsupported,
    GpMoveCircularAbs_3P: unsupported,
    GpMoveDirectAbs: unsupported,
    GpMoveDirectRel: unsupported,
    GpChangeVel: unsupported,
    GpMoveHelixAbs: unsupported,
    GpMoveHelixRel: unsupported,
    GpMoveHelixAbs_3P: unsupported,
    GpMoveHelixRel_3P: unsupported,
    GpAddPath: unsupported,
    GpResetPath: unsupported,
    GpLoadPath: async () => unsupported(),
    GpUnloadPath: unsupported,
    GpMovePath: unsupported,
    GpGetPathStatus: unsupported,
    GpMoveSelPath: unsupported,
    GpGetPathIndexStatus: unsupported,
    GpGetCmdVel: unsupported,
  };
}
