import { Code, codeName, isFailure } from '#app/card/error-codes';
import type { PropertyName } from '#app/card/properties';
import { Problem } from '#app/message';
import { applyEntry, axesOf, couplingsOf, isCoupling, isStart, isStop, subjectOf } from '../log/card-state';
import { axisName, axisNumber, isGroup, type CardState, type EntryOf, type LogEntry } from '../log/entry';
import { callStep, comment, heading, helper, type Step } from './steps';

type CallEntry = EntryOf<'call'>;

/** A start, and what became of it. */
interface Motion {
  start: CallEntry;
  /** The calls on its axis or group until it rested. */
  steering: CallEntry[];
  rest?: EntryOf<'rest'>;
}

interface Running {
  motion: Motion;
  from: number[];
  /** It was turned into a move to where it ended, so its stop is left out. */
  rewritten: boolean;
  stopped: boolean;
}

const LIMIT_FAULTS: readonly number[] = [
  Code.HLmtPExceeded,
  Code.HLmtNExceeded,
  Code.SLmtPExceeded,
  Code.SLmtNExceeded,
  Code.Dsp_HLmtPExceeded,
  Code.Dsp_HLmtNExceeded,
  Code.Dsp_SLmtPExceeded,
  Code.Dsp_SLmtNExceeded,
];
/** Of the time that the user left a drive or an output to act, this much is kept. */
const LONGEST_SETTLING_MS = 1000;

function findMotions(entries: LogEntry[]): Map<CallEntry, Motion> {
  const motions = new Map<CallEntry, Motion>();
  const open = new Map<string | undefined, Motion>();
  for (const entry of entries) {
    if (entry.kind === 'rest') {
      const motion = open.get(entry.mover);
      if (motion) motion.rest = entry;
      open.delete(entry.mover);
    }
    if (entry.kind !== 'call' || isFailure(entry.code)) continue;
    if (isStart(entry)) {
      const motion = { start: entry, steering: [] };
      motions.set(entry, motion);
      open.set(subjectOf(entry), motion);
    } else open.get(subjectOf(entry))?.steering.push(entry);
  }
  // The card was lost and reopened in mid-move.
  for (const { start, rest } of motions.values()) {
    if (!rest) throw new Problem('export.stillMoving', { mover: subjectOf(start) });
  }
  return motions;
}

const isEndless = ({ start: { name, args } }: Motion) =>
  name === 'AxMoveVel' || (name === 'GpMoveSelPath' && args.at(-1) === 0);

/** No axis of it turns back, so a position tells how far it has come. */
const isOneWay = ({ start, steering }: Motion) =>
  /^(AxMove(Rel|Abs|Vel)|GpMove(Linear|Direct))/.test(start.name) &&
  !steering.some(({ name }) => name === 'AxChangePos' || name === 'AxMoveImpose');

/** Where a single axis's move ended, if a hand or a fault ended it rather than its target or a limit. */
function endByHand(motion: Motion): number | undefined {
  const { start, steering, rest } = motion;
  const axis = subjectOf(start);
  if (isGroup(axis) || !isOneWay(motion) || !rest || rest.unsure || LIMIT_FAULTS.includes(rest.fault)) return undefined;
  const wasCutShort = start.name === 'AxMoveVel' || rest.fault !== 0 || steering.some(isStop);
  return wasCutShort ? rest.positions[axisNumber(axis)] : undefined;
}

/** Turns entries into steps, with the waits that the user's timing stood for. */
class Replay {
  readonly steps: Step[] = [];
  private readonly motions: Map<CallEntry, Motion>;
  private readonly commands = new Map<number | undefined, EntryOf<'command'>>();
  private readonly running = new Map<string, Running>();
  /** Slaves that were uncoupled, and may still be ramping down. */
  private readonly coasting = new Set<string>();
  /** The axes that have followed a master at any time so far. */
  private readonly slaves = new Set<string>();
  /** The time in the log that the steps so far have reached. */
  private clock = 0;
  private turn?: number;
  private settling = false;

  constructor(
    readonly state: CardState,
    entries: LogEntry[],
  ) {
    this.motions = findMotions(entries);
    for (const entry of entries) if (entry.kind === 'command') this.commands.set(entry.turn, entry);
    for (const entry of entries) {
      for (const coupling of couplingsOf(state)) this.slaves.add(subjectOf(coupling));
      if (entry.kind === 'call') this.onCall(entry);
      if (entry.kind === 'rest') this.onRest(entry);
      applyEntry(state, entry);
    }
    for (const axis of this.coasting) this.steps.push(helper('wait_axis', axis, 0));
  }

  private onCall(entry: CallEntry): void {
    const { name, code } = entry;
    if (isStop(entry)) {
      if (!isFailure(code)) this.onStop(entry);
      return;
    }
    if (this.beginTurn(entry)) this.waitForMoment(entry, [...this.running.values()]);
    if (isFailure(code)) this.steps.push(comment(`Left out: Acm_${name}, which answered ${codeName(code)}.`));
    else if (/DownLoad(DSP|CPLD)/.test(name)) this.steps.push(comment(`Left out: Acm_${name}, a firmware download.`));
    else this.repeat(entry);
  }

  private repeat(entry: CallEntry): void {
    const { name, args, more = [] } = entry;
    const subject = subjectOf(entry);
    for (const axis of axesOf(this.state, subject)) {
      if (this.coasting.delete(axis)) this.steps.push(helper('wait_axis', axis, 0));
    }
    const motion = this.motions.get(entry);
    const end = motion && endByHand(motion);
    const previous = this.steps.at(-1);
    if (end !== undefined) {
      const original = `Acm_${name}(${args.join(', ')})`;
      this.steps.push(
        comment(`By hand this was ${original}, stopped on the way.`),
        comment('Timing cannot repeat that to the pulse, so this moves to where it ended.'),
        callStep('AxMoveAbs', [subject, end]),
      );
    } else if (name === 'SetProperty') {
      this.steps.push({ kind: 'set', handle: subject, property: args[1] as PropertyName, value: Number(args[2]) });
    } else if (name === 'GpAddPath' && previous?.kind === 'call' && previous.name === name) {
      previous.rows.push(args, ...more);
    } else this.steps.push(callStep(name, args, ...more));

    if (isCoupling(entry) && this.running.size === 0) this.steps.push(helper('wait_still', subject));
    if (motion) {
      const from = [...this.state.positions];
      this.running.set(subject, { motion, from, rewritten: end !== undefined, stopped: false });
    }
    if (/SvOn|DoSet/.test(name)) this.settling = true;
    this.clock = Math.max(this.clock, entry.at);
  }

  private onStop(entry: CallEntry): void {
    const subject = subjectOf(entry);
    const running = this.running.get(subject);
    const uncouples = couplingsOf(this.state).some((coupling) => subjectOf(coupling) === subject);
    // Stop All goes to every axis, moving or not.
    if (running?.rewritten || (!running && !uncouples)) return;
    this.beginTurn(entry);
    if (this.running.size > 0 && !running?.stopped) {
      this.steps.push(comment('Stopped by hand in mid-move. This stops at about that point, not to the pulse.'));
      this.waitForMoment(entry, running ? [running] : [...this.running.values()]);
    }
    this.steps.push(callStep(entry.name, entry.args));
    if (running) running.stopped = true;
    else this.coasting.add(subject);
  }

  private onRest(rest: EntryOf<'rest'>): void {
    const { mover = '', fault } = rest;
    const running = this.running.get(mover);
    if (!running) {
      this.expectPlaces(rest, 'Something other than the utility moved this axis here.');
      return;
    }
    const onLimit = LIMIT_FAULTS.includes(fault);
    if (onLimit) this.steps.push(comment(`By hand this ended on a limit (${codeName(fault)}), so it may here too.`));
    else if ((fault || isEndless(running.motion)) && !running.rewritten && !running.stopped) {
      this.steps.push(
        comment(`By hand ${fault ? codeName(fault) : 'another program'} ended this. This stops at about that point.`),
      );
      this.waitForMoment(rest, [running]);
      this.steps.push(callStep(isGroup(mover) ? 'GpStopDec' : 'AxStopDec', [mover]));
    }
    this.running.delete(mover);
    this.steps.push(helper(isGroup(mover) ? 'wait_group' : 'wait_axis', mover, Number(onLimit)));
    this.clock = Math.max(this.clock, rest.at);
    if (running.motion.start.name === 'AxSetExtDrive') {
      this.expectPlaces(rest, 'The handwheel or the JOG inputs moved this axis here.', mover);
    }
    if (this.running.size > 0) return;
    for (const slave of couplingsOf(this.state).map(subjectOf)) {
      if (!rest.uncoupled.includes(slave)) this.steps.push(helper('wait_still', slave));
    }
  }

  /** No call repeats such motion, and the steps after it must not start from another place. */
  private expectPlaces({ positions }: EntryOf<'rest'>, why: string, only?: string): void {
    for (const [number, position] of positions.entries()) {
      const axis = axisName(number);
      const isOwn = only ? axis === only : position !== this.state.positions[number] && !this.slaves.has(axis);
      if (isOwn) this.steps.push(comment(why), helper('start_at', axis, position));
    }
  }

  /** Tells whether the entry is the first of its command. */
  private beginTurn({ turn, at, name }: CallEntry): boolean {
    if (turn === this.turn) return false;
    this.turn = turn;
    if (this.settling && this.running.size === 0) this.pause(Math.min(at - this.clock, LONGEST_SETTLING_MS));
    this.settling = false;
    const command = this.commands.get(turn);
    this.steps.push(heading(command ? `${command.name} ${command.args}` : `Acm_${name}`));
    return true;
  }

  /** Waits until the motions have come as far as they had: by position where that tells, else by time. */
  private waitForMoment({ at, positions }: CallEntry | EntryOf<'rest'>, candidates: Running[]): void {
    if (candidates.length === 0) return;
    const [furthest] = candidates
      .filter(({ motion }) => isOneWay(motion))
      .flatMap(({ motion, from }) =>
        axesOf(this.state, subjectOf(motion.start)).map((axis) => {
          const start = from[axisNumber(axis)] ?? 0;
          const position = positions?.[axisNumber(axis)] ?? start;
          return { axis, position, travel: position - start };
        }),
      )
      .sort((a, b) => Math.abs(b.travel) - Math.abs(a.travel));
    if (furthest?.travel) {
      this.steps.push(helper('wait_position', furthest.axis, furthest.position, Math.sign(furthest.travel)));
    } else this.pause(at - this.clock);
    this.clock = Math.max(this.clock, at);
  }

  private pause(ms: number): void {
    if (ms >= 1) this.steps.push(helper('pause_ms', Math.round(ms)));
  }
}

/** The steps of a stretch, and the state that it leaves. */
export function replay(start: CardState, entries: LogEntry[]): { steps: Step[]; state: CardState } {
  return new Replay(structuredClone(start), entries);
}
