import { Interpolation, MAX_PULSES } from '../card/constants';
import { message, type Message } from '../message';
import { formatNumber, rangeFault, significant } from '../numbers';
import { DELAY, END_PATH, MAX_SEGMENTS, MoveMode, PATH_COMMANDS, type PathCommand, type PathSegment } from './commands';
import { cardSupports, type GroupSetup } from './group';
import { frameOf, passesClockwise, startOf, trackOf, tracksOf } from './move';
import type { GroupMove, Track, TrackFault } from './move';
import type { Shape } from './shape';
import { turnFaults } from './turns';

export interface Fault {
  /** The part of the row or move to mark. */
  readonly field: keyof PathSegment;
  readonly message: Message;
  /** For an end point off its circle, the nearest that is on it. */
  readonly nearestEnd?: readonly number[];
}

export interface RowFault extends Fault {
  /** Counted from 0. */
  readonly row: number;
}

const MAX_DELAY_MS = 2 ** 31 - 1;
// Keeps a speed that is exactly at the limit from being refused for a rounding error.
const SPEED_SLACK = 1 + 1e-9;

function trackMessage(fault: TrackFault, setup: GroupSetup): Fault {
  switch (fault.cause) {
    case 'outOfRange': {
      const axis = setup.axes[fault.axis];
      const params = { axis: axis?.name ?? '', max: MAX_PULSES / (axis?.ppu ?? 1) };
      return { field: fault.field, message: message('pathFault.outOfRange', params) };
    }
    case 'noRadius':
      return { field: 'center', message: message('pathFault.noRadius') };
    case 'collinear':
      return { field: 'center', message: message('pathFault.collinear') };
    case 'offCircle': {
      const { plane, ppu } = frameOf(setup);
      const { nearestEnd } = fault;
      const nearest = [plane[0], plane[1]].map((axis) => formatNumber(nearestEnd[axis] ?? 0)).join(', ');
      const key = ppu[plane[0]] === ppu[plane[1]] ? 'pathFault.offCircle' : 'pathFault.offCircleInPulses';
      return { field: 'end', message: message(key, { nearest }), nearestEnd };
    }
  }
}

function overspeed(shape: Shape, velHigh: number, setup: GroupSetup): Fault | undefined {
  for (const [index, axis] of setup.axes.entries()) {
    const fullSpeed = (velHigh * setup.ppu) / axis.ppu;
    const speed = fullSpeed * shape.steepest(index);
    if (speed <= axis.maxVel * SPEED_SLACK) continue;
    const rises = shape.sweep !== 0 && index === frameOf(setup).plane[2];
    const params = {
      axis: axis.name,
      speed: significant(speed, 7),
      max: axis.maxVel,
      allowed: Math.floor(((velHigh * axis.maxVel) / speed) * 1000) / 1000,
    };
    return { field: 'velHigh', message: message(rises ? 'pathFault.steepHelix' : 'pathFault.overspeed', params) };
  }
  return undefined;
}

/** Faults of the numbers that set a row's time. Without any, the row can be timed. */
export function speedFaults(segment: PathSegment, setup: GroupSetup): Fault[] {
  if (segment.cmd === DELAY) {
    const fault = rangeFault(segment.velHigh, { min: 0, max: MAX_DELAY_MS }, message('pathField.delay'));
    return fault ? [{ field: 'velHigh', message: fault }] : [];
  }
  return speedPairFaults(setup.speedForward ? setup : segment, setup);
}

function speedPairFaults(speeds: Pick<PathSegment, 'velLow' | 'velHigh'>, setup: GroupSetup): Fault[] {
  const ofGroup = speeds === setup;
  const fastest = Math.max(...setup.axes.map(({ maxVel, ppu }) => (maxVel * ppu) / setup.ppu));
  const highName = message(ofGroup ? 'pathField.groupVelHigh' : 'pathField.velHigh');
  const high = rangeFault(speeds.velHigh, { min: 0, aboveMin: true, max: fastest }, highName);
  if (high) return [{ field: 'velHigh', message: high }];
  const lowName = message(ofGroup ? 'pathField.groupVelLow' : 'pathField.velLow');
  const low = rangeFault(speeds.velLow, { min: 0, max: speeds.velHigh }, lowName);
  return low ? [{ field: 'velLow', message: low }] : [];
}

function motionFaults(track: Track, velHigh: number, badSpeeds: Fault[], setup: GroupSetup): Fault[] {
  if (track.fault) return [trackMessage(track.fault, setup), ...badSpeeds];
  if (badSpeeds.length > 0) return badSpeeds;
  const fault = overspeed(track.shape, velHigh, setup);
  return fault ? [fault] : [];
}

function commandFault(cmd: number, setup: GroupSetup): Message | undefined {
  const command = PATH_COMMANDS[cmd];
  if (!command) return message('pathFault.unknownCommand', { cmd, max: DELAY });
  const { name, axes } = command;
  if (cmd === END_PATH) return message('pathFault.endInside');
  if (!cardSupports(setup.interpolation, command)) return message('pathFault.cardLacks', { name });
  if (axes > setup.axes.length) return message('pathFault.needsAxes', { name, axes, has: setup.axes.length });
  return undefined;
}

function modeFault({ cmd, mode }: PathSegment, setup: GroupSetup): Message | undefined {
  if (mode !== MoveMode.Blending && mode !== MoveMode.NoBlending) return message('pathFault.unknownMode', { mode });
  if (cmd === DELAY) return undefined;
  if (setup.speedForward && !(setup.interpolation & Interpolation.SpeedForward)) {
    return message('pathFault.cardLacksSpeedForward');
  }
  if (mode === MoveMode.NoBlending) return setup.speedForward ? message('pathFault.stopWithSpeedForward') : undefined;
  if (setup.sCurve) return message('pathFault.blendWithSCurve');
  const lacksBlending = setup.blendTime > 0 && !(setup.interpolation & Interpolation.Blending);
  return lacksBlending ? message('pathFault.cardLacksBlending') : undefined;
}

/** Everything that should keep a path from running from the group's present position, in row order. */
export function checkPath(
  segments: readonly PathSegment[],
  setup: GroupSetup,
  tracks = tracksOf(segments, setup),
): RowFault[] {
  const faults: RowFault[] = [];
  let first: PathCommand | undefined;
  for (const [row, segment] of segments.entries()) {
    const add = (field: Fault['field'], text: Message | undefined) =>
      text && faults.push({ row, field, message: text });
    if (row === MAX_SEGMENTS) add('cmd', message('pathFault.tooLong', { max: MAX_SEGMENTS }));
    const [command, track, refusal] = [PATH_COMMANDS[segment.cmd], tracks[row], commandFault(segment.cmd, setup)];
    add('cmd', refusal);
    if (refusal || !command || !track) continue;
    if (command.absolute !== undefined) {
      first ??= command;
      if (command.absolute !== first.absolute) {
        add('cmd', message('pathFault.mixed', { name: command.name, first: first.name }));
      }
    }
    if (segment.cmd === DELAY && setup.speedForward) add('cmd', message('pathFault.delayWithSpeedForward'));
    add('mode', modeFault(segment, setup));
    const { velHigh } = setup.speedForward ? setup : segment;
    for (const fault of motionFaults(track, velHigh, speedFaults(segment, setup), setup))
      faults.push({ row, ...fault });
  }
  if (!setup.follower) return faults;
  const shapes = tracks.map(({ shape }) => shape);
  // The stand-in for a faulty track would make corners that the path does not have.
  const faulty = tracks.findIndex(({ fault }) => fault);
  const turns = turnFaults(faulty < 0 ? shapes : shapes.slice(0, faulty), segments, setup);
  return [...faults, ...turns].sort((a, b) => a.row - b.row);
}

/** Why this group cannot make a single move of this kind, if it cannot. */
export function moveKindFault(kind: GroupMove['kind'], interpolation: number, groupAxes: number): Message | undefined {
  const name = message(`pathKind.${kind}`);
  const least = kind === 'helix' ? 3 : 2;
  if (!cardSupports(interpolation, { kind, axes: least })) return message('pathFault.cardLacks', { name });
  if (groupAxes < least) return message('pathFault.needsAxes', { name, axes: least, has: groupAxes });
  const max = 3;
  return kind !== 'direct' && groupAxes > max
    ? message('pathFault.tooManyAxes', { name, max, has: groupAxes })
    : undefined;
}

/** Everything that should keep a single move from starting at the group's present position. */
export function checkMove(move: GroupMove, setup: GroupSetup): Fault[] {
  const refusal = moveKindFault(move.kind, setup.interpolation, setup.axes.length);
  if (refusal) return [{ field: 'cmd', message: refusal }];
  const track = trackOf(move, startOf(setup), frameOf(setup));
  const faults = motionFaults(track, setup.velHigh, speedPairFaults(setup, setup), setup);
  if (move.threePoint && track.shape.sweep !== 0 && passesClockwise(move, setup) !== track.shape.sweep < 0) {
    faults.push({ field: 'cmd', message: message('pathFault.missesMiddle') });
  }
  return track.fault ? faults : [...faults, ...turnFaults([track.shape], [], setup)];
}
