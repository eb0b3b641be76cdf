import type { Axis } from './axis';

/**
 * Whatever drives an axis: a move, a homing run, a master or a group.
 *
 * To drive an axis from outside, see that `axis.refusal()` is 0 and call `axis.begin({ state: AxisState.SyncMotion,
 * slowDown, halted })`. Then call `axis.driveBy(pulses, velocity)` once a cycle and `axis.release()` at the end. The
 * axis applies its own limits to those pulses, so `slowDown` and `halted` may be called from within `driveBy`.
 */
export interface Motion {
  /** The AxisState that the axis shows meanwhile. */
  readonly state: number;
  /** Called once a cycle, before the groups; for a motion with a master, after them. */
  step?(): void;
  /** True while `step` has nothing to do until something else happens, so that the card may skip cycles. */
  readonly idle?: boolean;
  /**
   * A ramped stop was asked for: by AxStopDec (`cause` 0) or by a limit or alarm (`cause` is its code). Ramp down and
   * call `axis.release()`, or call `axis.coast()`, which is what happens without this method.
   */
  slowDown?(axis: Axis, cause: number): void;
  /** The axis has stopped dead and released itself: for AxStopEmg (`cause` 0), or a limit, alarm or emergency stop. */
  halted?(axis: Axis, cause: number): void;
  /** Makes the axis refuse new values for its counters. */
  readonly locksCounters?: boolean;
  /** The axis that this one follows, and how. */
  readonly master?: Axis;
  readonly coupling?: 'gear' | 'cam' | 'gantry';
  /** True while the motion itself looks for the limit switch ahead, which is then no error. */
  readonly seeksLimit?: boolean;
  /** Bits of MotionStatus to show instead of those for the phase. */
  readonly status?: number;
}
