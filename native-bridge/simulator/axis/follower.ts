import { AxisState } from '#app/card/constants';
import type { CamTable } from '../cam-table';
import { CYCLES_PER_SECOND } from '../cycle';
import type { Axis } from './axis';
import type { Motion } from './motion';
import { speedsOf } from './settings';
import { Travel } from './travel';

export interface Coupling {
  readonly kind: 'gear' | 'cam' | 'gantry';
  readonly master: Axis;
  /** 0 follows the master's command, 1 its feedback. */
  readonly source: number;
  /** The slave's place for the master's travel since engaging. Only its changes count. */
  readonly slaveAt: (masterTravel: number) => number;
  /** Pulses that the slave makes up, on its own profile, to get into step. */
  readonly catchUp?: number;
  readonly table?: CamTable;
}

const COUNTER_END = -0x80000000;

/** A slave of a gear, cam or gantry. Its place is a function of the master's whole travel, so it cannot drift. */
export class Follower implements Motion {
  readonly state = AxisState.SyncMotion;
  readonly locksCounters = true;
  readonly master: Axis;
  readonly coupling: Coupling['kind'];
  readonly table: CamTable | undefined;
  idle = false;

  private readonly masterStart: number;
  private readonly slaveStart: number;
  private readonly catchUp: Travel;
  private sent = 0;

  constructor(
    private readonly axis: Axis,
    private readonly law: Coupling,
  ) {
    this.master = law.master;
    this.coupling = law.kind;
    this.table = law.table;
    this.masterStart = this.masterPlace();
    this.slaveStart = law.slaveAt(0);
    const pulses = Math.round(law.catchUp ?? 0);
    this.catchUp = Travel.to(Number.isFinite(pulses) ? pulses : 0, speedsOf(axis.settings));
  }

  step(): void {
    const { axis, master, catchUp, law } = this;
    const travel = this.masterPlace() - this.masterStart;
    const masterVelocity = law.source ? master.mechanism.feedbackVelocity : master.velocity;
    const place = law.slaveAt(travel);
    if (!Number.isFinite(place)) {
      // The vendor's driver does this with a gear's denominator of 0.
      if (travel !== 0) axis.command = COUNTER_END;
      this.idle = true;
      return;
    }
    const velocity = (place - law.slaveAt(travel - masterVelocity / CYCLES_PER_SECOND)) * CYCLES_PER_SECOND;
    const pulses = Math.round(place - this.slaveStart) - this.sent;
    this.sent += pulses;
    this.idle = catchUp.done && masterVelocity === 0;
    catchUp.advance();
    axis.driveBy(pulses + catchUp.take(), velocity + catchUp.velocity);
  }

  private masterPlace(): number {
    return this.law.source ? this.master.mechanism.feedback : this.master.odometer;
  }
}
