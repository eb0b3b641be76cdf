import { AxisState, GroupState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import type { Phase } from '#app/motion/profile';
import { planeAxes } from '#app/path/group';
import type { Frame } from '#app/path/move';
import type { Point } from '#app/path/shape';
import type { Axis } from '../axis/axis';
import { shareBeforeHalt } from '../axis/limits';
import type { Motion } from '../axis/motion';
import type { Card } from '../card';
import { GroupEvent } from '../events';
import { PathBuffer } from './path-buffer';
import type { Run } from './run';
import { GroupSettings } from './settings';
import type { Tangent } from './tangent';

interface Activity {
  readonly run: Run;
  readonly state: number;
  /** Told the leg under way, every cycle. */
  readonly onLeg?: (index: number) => void;
  /** Where the plan's pulses have brought each axis. The counters may have been set to something else. */
  sent: Point;
  /** What holds each member: the group's motion, or at the end its wait for in-position. */
  motions: (Motion | undefined)[];
  atHighSpeed: boolean;
}

/** Axes that move as one. */
export class Group {
  /** In order of axis number. */
  members: readonly Axis[];
  settings: GroupSettings;
  buffer = new PathBuffer();
  /** The cause of an error stop, or 0. */
  error = 0;
  private tangents: Tangent[] = [];
  private activity: Activity | undefined;

  constructor(
    readonly card: Card,
    readonly id: number,
    first: Axis,
  ) {
    this.members = [first];
    this.settings = new GroupSettings(first);
  }

  get state(): number {
    if (this.activity) return this.activity.run.stopping ? GroupState.Stopping : this.activity.state;
    if (this.error) return GroupState.ErrorStop;
    return this.members.length < 2 ? GroupState.Disable : GroupState.Ready;
  }

  get run(): Run | undefined {
    return this.activity?.run;
  }

  get position(): Point {
    return this.members.map((axis) => axis.command);
  }

  get frame(): Frame {
    const { members } = this;
    return {
      ppu: members.map((axis) => axis.ppu),
      plane: planeAxes(this.settings.values.PAR_GpRefPlane, members.length),
    };
  }

  /** Rows and tangents refer to the members by their place, so they do not outlast a change. */
  setMembers(members: readonly Axis[]): void {
    const [first] = members;
    if (first && this.members.length === 0) this.settings = new GroupSettings(first);
    this.members = members.toSorted((a, b) => a.index - b.index);
    this.buffer = new PathBuffer();
    for (const tangent of this.tangents.splice(0)) if (tangent.engaged) tangent.axis.release();
  }

  get hasTangent(): boolean {
    return this.tangents.some(({ engaged }) => engaged);
  }

  lead(tangent: Tangent): void {
    tangent.axis.begin(tangent);
    this.tangents = [...this.tangents.filter(({ engaged }) => engaged), tangent];
  }

  /** Why the group cannot begin a motion now, or 0. */
  refusal(): number {
    if (this.members.length < 2) return Code.InvalidAxCntInGp;
    if (this.state !== GroupState.Ready) return Code.InvalidGpState;
    return this.members.map((axis) => axis.refusal()).find(Boolean) ?? Code.SUCCESS;
  }

  /** From here on, whatever stops one member stops them all. */
  begin(run: Run, state: number, onLeg?: (index: number) => void): void {
    const motion: Motion = {
      state: AxisState.SyncMotion,
      slowDown: () => this.stop(true),
      halted: () => this.stop(false),
    };
    for (const axis of this.members) axis.begin(motion);
    const motions = this.members.map(() => motion);
    this.activity = { run, state, onLeg, sent: this.position, motions, atHighSpeed: false };
    onLeg?.(run.legIndex);
  }

  stop(ramped: boolean): void {
    const { activity } = this;
    if (!activity) return;
    if (!ramped || activity.run.done) {
      this.finish(activity);
      return;
    }
    activity.run.brake();
    for (const axis of this.held(activity)) axis.stop(true);
  }

  /** An alarm or emergency stop that is still on keeps the group in its error stop. */
  resetError(): void {
    if (this.activity) return;
    for (const axis of this.members) axis.resetError();
    this.error &&= this.memberError();
  }

  /** Answers whether the next cycle has anything to do. */
  tick(): boolean {
    const { activity } = this;
    if (!activity) return false;
    if (!activity.run.done) this.drive(activity);
    if (this.activity && activity.run.done && this.held(activity).length === 0) this.finish(activity);
    return true;
  }

  private drive(activity: Activity): void {
    const { run, sent } = activity;
    run.advance();
    activity.onLeg?.(run.legIndex);
    const { velocity, phase, atHighSpeed } = run;
    activity.sent = run.position.map(Math.round);
    const pulses = activity.sent.map((place, index) => place - (sent[index] ?? 0));
    this.driveMembers(pulses, velocity, phase);
    if (!this.activity) return;
    for (const tangent of this.tangents) tangent.follow(run.heading);
    if (atHighSpeed !== activity.atHighSpeed) {
      this.card.events.raiseGroup(atHighSpeed ? GroupEvent.VelHighStart : GroupEvent.VelHighEnd, this.id);
      activity.atHighSpeed = atHighSpeed;
    }
    if (!run.done) return;
    for (const tangent of this.tangents) tangent.rest();
    for (const axis of this.members) axis.arrive();
    activity.motions = this.members.map((axis) => axis.motion);
  }

  /** Where a limit stops one member dead within the cycle, the others stop at that same point of the path. */
  private driveMembers(pulses: Point, velocities: Point, phase: Phase): void {
    const steps = this.members.map((axis, place) => {
      const step = { axis, pulses: pulses[place] ?? 0, velocity: velocities[place] ?? 0 };
      return { ...step, share: shareBeforeHalt(axis, step.pulses, step.velocity) };
    });
    const share = Math.min(1, ...steps.map((step) => step.share));
    const halting = steps.find((step) => step.share === share);
    for (const step of steps) {
      if (step !== halting) step.axis.driveBy(Math.round(step.pulses * share), step.velocity, phase);
    }
    halting?.axis.driveBy(halting.pulses, halting.velocity, phase);
  }

  private held({ motions }: Activity): Axis[] {
    return this.members.filter(({ motion }, place) => motion && motion === motions[place]);
  }

  private memberError(): number {
    return this.members.find((axis) => axis.error)?.error ?? 0;
  }

  private finish(activity: Activity): void {
    this.activity = undefined;
    this.error = activity.run.failure || this.memberError();
    for (const axis of this.held(activity)) axis.release();
    for (const tangent of this.tangents) tangent.rest();
    this.card.events.raiseGroup(GroupEvent.MotionDone, this.id);
  }
}
