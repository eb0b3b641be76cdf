import { AxisState, MotionIo } from '#app/card/constants';
import { isFailure } from '#app/card/error-codes';
import type { PropertyName } from '#app/card/properties';
import { isPlaceholder, type PropertyValues } from '#app/card/property-rules';
import { isAtRest, type AxisStatus } from '#app/card/status';
import { SETTINGS, type Scope } from '#app/config/config';
import type { Handle } from '#bridge/driver';
import type { Api, CallRecord } from '../../api';
import type { Card } from '../../cards/card';
import { now } from '../../clock';
import { readAxisStatus } from '../../status/read';
import { isGroupMoving } from '../../stop/stops';
import { copyArgs } from './arguments';
import { applyCall, applyEntry, axesOf, couplingsOf, isStart, isStop, rescales, subjectOf } from './card-state';
import { axisName, axisNumber, isGroup, type CardState, type LogEntry, type LoggedCall, type NewEntry } from './entry';
import type { Log } from './log';

/** The card's whole state is logged this often, so that a stretch can be exported after older entries have gone. */
const ENTRIES_PER_STATE = 500;
/** Just after a start a card may still say Ready. */
const START_LAG_MS = 30;

/** Whether an axis in this state has no move of its own under way. */
const hasEnded = (state: number): boolean => isAtRest(state) || state === AxisState.SyncMotion;

/** Logs one open card: its calls with their handles named, where its motions ended, and its state. */
export class CardLog {
  /** Nothing can be exported until the settings have been read. */
  private surveyed = false;
  private readonly state: CardState;
  private readonly names = new Map<Handle, string>();
  private readonly startedAt = new Map<string, number>();
  private sinceState = Infinity;
  private readonly polledPositions: number[] = [];

  constructor(
    private readonly api: Api,
    private readonly log: Log,
    private readonly card: Card,
  ) {
    const positions = card.axes.map(({ status }) => status.command);
    this.state = { name: card.info.name, positions, moving: [], properties: {}, groups: {}, standing: {} };
    this.names.set(card.handle, 'device');
    for (const { handle, index, status } of card.axes) {
      this.names.set(handle, axisName(index));
      if (status.io & MotionIo.SVON) applyCall(this.state, { name: 'AxSetSvOn', args: [axisName(index), 1] });
    }
  }

  owns(handle: Handle): boolean {
    return this.names.has(handle);
  }

  /** Reads the settings. It pauses before each axis, so that the caller can let a stop in. */
  *survey(): Generator<undefined> {
    this.state.properties.device = this.readSettings(this.card.handle, 'device');
    for (const { handle, index } of this.card.axes) {
      yield;
      if (!this.reachable) return;
      this.state.properties[axisName(index)] = this.readSettings(handle, 'axis');
    }
    this.surveyed = true;
  }

  describe(record: CallRecord): LoggedCall {
    return { name: record.name, args: copyArgs(record, (handle, param) => this.nameOf(handle, param)) };
  }

  addCall(call: LoggedCall, code: number, turnOf: () => number): void {
    const failed = isFailure(code);
    // Other axes are waiting for their stop, so the card is not read until they have it.
    const stops = isStop(call);
    const positions = stops ? undefined : this.lookNow(failed ? undefined : call);
    this.addStateIfDue();
    const entry = this.add({ kind: 'call', ...call, code, positions, turn: turnOf() });
    if (stops && entry.kind === 'call' && this.state.moving.length > 0) {
      queueMicrotask(() => (entry.positions = this.readStatuses()?.map(({ command }) => command)));
    }
    if (failed) return;
    if (isStart(call)) this.startedAt.set(subjectOf(call), now());
    if (call.name === 'GpClose') this.names.delete(this.handleOf(subjectOf(call)));
  }

  onPoll(): void {
    let isStill = true;
    let mayHaveEnded = false;
    for (const { index, status } of this.card.axes) {
      isStill &&= status.speed === 0 && status.command === this.polledPositions[index];
      this.polledPositions[index] = status.command;
      mayHaveEnded ||= hasEnded(status.state);
    }
    if (!isStill && !mayHaveEnded) return;
    const statuses = this.card.axes.map(({ status }) => status);
    this.noteRests(statuses);
    if (!isStill || this.state.moving.length > 0) return;
    // A slave has caught up or dropped out, or another program has moved an axis.
    const moved = statuses.some(({ command }, axis) => Math.abs(command - (this.state.positions[axis] ?? 0)) > 1e-9);
    if (moved || this.uncoupled(statuses).length > 0) this.addRest(statuses);
  }

  /** Closing has brought our motions to rest, maybe since the last poll. The handles are still open. */
  onClosing(): void {
    const statuses = this.state.moving.length > 0 && !this.card.unavailable && this.tryRead();
    if (statuses) for (const mover of this.state.moving) this.addRest(statuses, mover);
  }

  /** Logs the motions that have ended since the last poll. Gives the positions if any goes on. */
  private lookNow(after?: LoggedCall): number[] | undefined {
    const statuses = this.state.moving.length > 0 ? this.readStatuses() : undefined;
    if (!statuses) return undefined;
    this.noteRests(statuses, after);
    return this.state.moving.length > 0 ? statuses.map(({ command }) => command) : undefined;
  }

  private get reachable(): boolean {
    return !this.card.unavailable && !this.card.released;
  }

  private noteRests(statuses: AxisStatus[], after?: LoggedCall): void {
    // What has just been started must have been at rest.
    const restarted = after && isStart(after) ? axesOf(this.state, subjectOf(after)) : [];
    const unsure = after && (after.name === 'AxSetCmdPosition' || rescales(after));
    for (const mover of this.state.moving) {
      const rested = restarted.some((axis) => axesOf(this.state, mover).includes(axis)) || this.rests(mover, statuses);
      if (rested) this.addRest(statuses, mover, unsure || undefined);
    }
  }

  private rests(mover: string, statuses: AxisStatus[]): boolean {
    if (!isGroup(mover) && !hasEnded(statuses[axisNumber(mover)]?.state ?? AxisState.Disable)) return false;
    if (now() - (this.startedAt.get(mover) ?? 0) < START_LAG_MS) return false;
    if (!isGroup(mover)) return true;
    // The statuses were read before the group's state, and must show the rest too.
    const members = axesOf(this.state, mover).map((axis) => statuses[axisNumber(axis)]?.state ?? AxisState.Disable);
    if (!members.every(isAtRest)) return false;
    return !this.state.groups[mover] || !isGroupMoving(this.api, { handle: this.handleOf(mover) });
  }

  private addRest(statuses: AxisStatus[], mover?: string, unsure?: true): void {
    const faults = (mover ? axesOf(this.state, mover) : []).map((axis) => statuses[axisNumber(axis)]?.fault);
    const positions = statuses.map(({ command }) => command);
    const uncoupled = this.uncoupled(statuses);
    this.add({ kind: 'rest', mover, fault: faults.find(Boolean) ?? 0, positions, uncoupled, unsure });
  }

  private uncoupled(statuses: AxisStatus[]): string[] {
    const hasDropped = (axis: number) =>
      isAtRest(statuses[axis]?.state ?? AxisState.Disable) && !this.card.axes[axis]?.coupling;
    return couplingsOf(this.state)
      .map(subjectOf)
      .filter((slave) => hasDropped(axisNumber(slave)));
  }

  private add(fields: NewEntry): LogEntry {
    const entry = this.log.add({ ...fields, device: this.card.info.number });
    applyEntry(this.state, entry);
    this.sinceState++;
    return entry;
  }

  private addStateIfDue(): void {
    if (!this.surveyed || this.sinceState < ENTRIES_PER_STATE) return;
    // Standing calls are never altered, and may hold long tables, so they are shared.
    const state = { ...structuredClone({ ...this.state, standing: {} }), standing: { ...this.state.standing } };
    this.add({ kind: 'state', state });
    this.sinceState = 0;
  }

  private readStatuses(): AxisStatus[] | undefined {
    return this.reachable ? this.tryRead() : undefined;
  }

  private tryRead(): AxisStatus[] | undefined {
    try {
      return this.card.axes.map(({ handle, status }) => readAxisStatus(this.api, handle, status));
    } catch {
      // The poller reports a card that does not answer.
      return undefined;
    }
  }

  private readSettings(handle: Handle, scope: Scope): PropertyValues {
    const values: Partial<Record<PropertyName, number>> = {};
    for (const name of SETTINGS[scope].values()) {
      const value = this.api.tryGet(handle, name);
      if (value !== undefined && Number.isFinite(value) && !isPlaceholder(name, value)) values[name] = value;
    }
    return values;
  }

  /** A group or a path that is new gets the lowest free number. */
  private nameOf(handle: Handle, param: string): string {
    const known = this.names.get(handle);
    if (known) return known;
    if (handle === 0n || (param !== 'group' && param !== 'path')) return String(handle);
    const used = new Set(this.names.values());
    let number = 0;
    while (used.has(`${param}${number}`)) number++;
    this.names.set(handle, `${param}${number}`);
    return `${param}${number}`;
  }

  private handleOf(name: string): Handle {
    return [...this.names].find(([, known]) => known === name)?.[0] ?? 0n;
  }
}
