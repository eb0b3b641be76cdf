import { AxisEvent, AxisState, MAX_PULSES, MotionStatus } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { AxisInput } from '#app/card/machine';
import type { Phase } from '#app/motion/profile';
import type { Card } from '../card';
import { CYCLES_PER_SECOND } from '../cycle';
import { Mechanism } from '../machine/mechanism';
import { Comparator } from './comparator';
import { directionOf, limitsHit } from './limits';
import type { Motion } from './motion';
import { defaultSettings, speedsOf } from './settings';
import { Travel } from './travel';

/** False for NaN too. */
export const fitsCounter = (pulses: number) => Math.abs(pulses) <= MAX_PULSES;

/** One axis of the card: its counters, its state and its guards. A `Motion` decides where it goes. */
export class Axis {
  readonly settings = defaultSettings();
  readonly mechanism = new Mechanism(this.settings);
  readonly comparator = new Comparator(this);
  motion: Motion | undefined;
  /** The command counter, in pulses. */
  command = 0;
  /** Every pulse commanded since power-up. Unlike the counter it is never set, and does not wrap. */
  odometer = 0;
  /** In pulses per second, with its sign. */
  velocity = 0;
  phase: Phase = 'done';
  /** Of the last pulse. */
  direction = 1;
  /** How often it has started from rest. */
  starts = 0;
  /** The cause of an error stop, or 0. */
  error = 0;
  /** OUT4 to OUT7 as general outputs, from bit 0. */
  outputs = 0;
  latched: { command: number; actual: number } | undefined;
  /** Corrective pulses still to be put out. */
  backlashLeft = 0;

  private stopping = false;
  private actualOffset = 0;
  private latchInput = false;
  private odometerAtLastCycle = 0;

  constructor(
    readonly card: Card,
    readonly index: number,
  ) {}

  get state(): number {
    if (this.motion) return this.stopping ? AxisState.Stopping : this.motion.state;
    return this.error ? AxisState.ErrorStop : AxisState.Ready;
  }

  /** The feedback counter, in pulses. */
  get actual(): number {
    return (this.mechanism.feedback + this.actualOffset) | 0;
  }

  get ppu(): number {
    return this.settings.CFG_AxPPU;
  }

  /** To the nearest pulse. */
  toPulses(units: number): number {
    return Math.sign(units) * Math.round(Math.abs(units) * this.ppu);
  }

  /** By the driver's numbering: 0 is the command counter, 1 the feedback counter. */
  counter(source: number): number {
    return source ? this.actual : this.command;
  }

  /** A gantry's slave takes the same value. */
  setCounter(source: number, pulses: number): void {
    for (const axis of this.card.axes) {
      if (axis !== this && !(axis.motion?.coupling === 'gantry' && axis.motion.master === this)) continue;
      if (source) axis.actualOffset = pulses - axis.mechanism.feedback;
      else axis.command = pulses | 0;
    }
  }

  /** Why the axis cannot begin a motion now, or 0. */
  refusal(): number {
    if (this.card.firmware.busy) return Code.FWDownLoading;
    return this.state === AxisState.Ready ? Code.SUCCESS : Code.InvalidAxState;
  }

  begin(motion: Motion): void {
    this.motion = motion;
  }

  /** Puts out one cycle's pulses, a whole number, as far as the limits let it. */
  driveBy(pulses: number, velocity: number, phase: Phase = 'cruising'): void {
    if (!this.motion) return;
    if (!(fitsCounter(pulses) && Number.isFinite(velocity))) {
      this.trip(Code.Dsp_AxVelExceededMaxVel, false);
      return;
    }
    const direction = directionOf(pulses, velocity);
    // A group or a master does not wait for one axis, so here the corrective pulses all go out at once.
    if (pulses !== 0) this.takeUpBacklash(direction, Infinity);
    const hits = limitsHit(this, pulses, velocity);
    if (this.velocity === 0 && direction !== 0) this.starts++;
    this.velocity = velocity;
    this.phase = phase;
    const halt = hits.find(({ ramped }) => !ramped);
    this.emit(halt?.room ?? Math.abs(pulses), direction);
    for (const hit of hits) {
      this.trip(hit.cause, hit.ramped);
      if (hit === halt) break;
    }
  }

  /** Puts out the pulses that are due on the axis's own travel. A ramp for a limit starts on that limit's pulse. */
  driveAlong(travel: Travel): void {
    const [hit] = this.stopping ? [] : limitsHit(this, travel.due, travel.velocity);
    if (hit?.ramped) {
      travel.slowDownAtEdge(hit.room);
      this.error ||= hit.cause;
      this.rampDown(travel);
    }
    this.driveBy(travel.take(), travel.velocity, travel.phase);
  }

  /** After a change of direction, spends cycles on corrective pulses, which no counter counts. True while it does. */
  correctBacklash(direction: number): boolean {
    const correcting = this.takeUpBacklash(direction, this.settings.CFG_AxBacklashVel / CYCLES_PER_SECOND || Infinity);
    if (correcting) this.velocity = 0;
    return correcting;
  }

  /** AxStopDec and AxStopEmg. */
  stop(ramped: boolean, cause = 0): void {
    const { motion } = this;
    if (!motion || (ramped && this.stopping)) return;
    if (ramped) {
      this.stopping = true;
      if (motion.slowDown) motion.slowDown(this, cause);
      else this.coast();
    } else {
      this.release();
      motion.halted?.(this, cause);
    }
  }

  /** Stops, and stays in ErrorStop until reset. The first cause is kept. */
  trip(cause: number, ramped: boolean): void {
    this.error ||= cause;
    this.stop(ramped, cause);
  }

  /** Leaves the present motion and ramps down on the axis's own deceleration. */
  coast(): void {
    if (this.velocity === 0) this.release();
    else this.rampDown(Travel.stopping(this.velocity, speedsOf(this.settings)));
  }

  /** Ends a motion that has put out its last pulse, once the drive is in position if that is enabled. */
  arrive(): void {
    if (!this.motion || this.stopping || !this.settings.CFG_AxInpEnable) {
      this.release();
      return;
    }
    this.velocity = 0;
    this.motion = {
      state: this.motion.state,
      status: MotionStatus.WaitINP,
      step: () => {
        if (this.mechanism.inPosition || !this.settings.CFG_AxInpEnable) this.release();
      },
    };
  }

  /** Ends the motion at once. The axis is then Ready, or in ErrorStop if it has tripped. */
  release(): void {
    const { motion } = this;
    if (!motion) return;
    this.motion = undefined;
    this.stopping = false;
    this.velocity = 0;
    this.phase = 'done';
    if (motion.state !== AxisState.SyncMotion) this.raise(AxisEvent.MotionDone);
    this.card.simultaneous.axisStopped(this);
  }

  /** An alarm or emergency stop that is still on trips the axis again. */
  resetError(): void {
    if (this.motion) return;
    this.error = 0;
    this.senseInputs();
  }

  raise(event: number): void {
    this.card.events.raiseAxis(this.index, event);
  }

  latch(): void {
    this.latched = { command: this.command, actual: this.actual };
  }

  /** Reacts to the inputs that do not depend on position. Call it when they or the settings change. */
  senseInputs(): void {
    const { settings, mechanism } = this;
    if (this.card.setup.emergencyStop) this.trip(Code.Dsp_EmgHappened, false);
    if (settings.CFG_AxAlmEnable && mechanism.alarm) this.trip(Code.Dsp_AlarmHappened, settings.CFG_AxAlmReact !== 0);
    const latchInput = (mechanism.setup.di & AxisInput.Latch) !== 0;
    if (latchInput && !this.latchInput && settings.CFG_AxLatchEnable) this.latch();
    this.latchInput = latchInput;
  }

  /** Answers whether the next cycle has anything to do for this axis. */
  endCycle(): boolean {
    const settling = this.mechanism.settle();
    const moved = this.odometer !== this.odometerAtLastCycle;
    this.odometerAtLastCycle = this.odometer;
    const signalled = this.comparator.check();
    return settling || moved || signalled || (this.motion?.step !== undefined && !this.motion.idle);
  }

  private rampDown(travel: Travel): void {
    this.stopping = true;
    this.motion = {
      // Homing ignores the soft limits to its very end.
      state: this.motion?.state === AxisState.Homing ? AxisState.Homing : AxisState.Stopping,
      step: () => {
        travel.advance();
        this.driveAlong(travel);
        if (travel.done) this.release();
      },
    };
  }

  /** Puts out at most `most` of the corrective pulses that are owed. Answers whether any were. */
  private takeUpBacklash(direction: number, most: number): boolean {
    const { CFG_AxBacklashEnable: enabled, CFG_AxBacklashPulses: pulses } = this.settings;
    if (direction !== this.direction) {
      this.backlashLeft = enabled ? Math.max(0, pulses - this.backlashLeft) : 0;
      if (enabled) this.direction = direction;
    }
    const before = this.backlashLeft;
    if (before === 0) return false;
    this.backlashLeft = Math.max(0, before - most);
    this.mechanism.step((Math.ceil(before) - Math.ceil(this.backlashLeft)) * direction);
    return true;
  }

  private emit(count: number, direction: number): void {
    if (count === 0) return;
    const pulses = count * direction;
    this.direction = direction;
    this.command = (this.command + pulses) | 0;
    this.odometer += pulses;
    this.mechanism.step(pulses);
  }
}
