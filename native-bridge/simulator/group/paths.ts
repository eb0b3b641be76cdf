import { GroupState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { readRecord, recordCount } from '#app/formats/path/binary';
import { DELAY, END_PATH, MAX_SEGMENTS, MoveMode, PATH_COMMANDS, type PathSegment } from '#app/path/commands';
import { moveOf, segmentTrack, trackOf } from '#app/path/move';
import { paceOf, planLegs, type Leg, type Plan, type Ramps } from '#app/path/plan';
import type { Point } from '#app/path/shape';
import type { Group } from './group';
import type { LoadedPath } from './groups';
import { codeOf, supports } from './moves';
import { PathBuffer, type Entry } from './path-buffer';
import { Run } from './run';

const FILE_ROWS = { min: 2, max: 600 };

function commandRefusal({ card, members }: Group, cmd: number): number {
  const command = PATH_COMMANDS[cmd];
  if (!command) return Code.InvalidGpMovCmd;
  if (Math.max(2, command.axes) > members.length) return Code.InvalidAxCntInGp;
  return supports(card.description, command) ? Code.SUCCESS : Code.InvalidGpMovCmd;
}

function paceRefusal({ settings }: Group, { cmd, mode, velHigh, velLow }: PathSegment): number {
  const { CFG_GpSFEnable: speedForward, CFG_GpBldTime: blendTime, PAR_GpJerk: sCurve } = settings.values;
  if (mode !== MoveMode.Blending && mode !== MoveMode.NoBlending) return Code.InvalidPathMoveMode;
  if (cmd === DELAY) {
    if (speedForward) return Code.InvalidGpMovCmd;
    return velHigh >= 0 && Number.isFinite(velHigh) ? Code.SUCCESS : Code.InvalidInputParam;
  }
  if (speedForward && mode === MoveMode.NoBlending) return Code.InvalidPathMoveMode;
  if (sCurve && mode === MoveMode.Blending && (speedForward || blendTime)) return Code.SpeedCurveNotSupported;
  if (speedForward) return Code.SUCCESS;
  if (!settings.allowsSpeed(velHigh)) return Code.InvalidGpParVelHigh;
  return settings.allowsSpeed(velLow) ? Code.SUCCESS : Code.InvalidGpParVelLow;
}

/** An absolute arc depends on where the group will be, so it can only be judged when the path starts. */
function trackRefusal({ members, frame }: Group, segment: PathSegment): number {
  const move = moveOf(segment);
  const origin = members.map(() => 0);
  const fault = move && trackOf(move, origin, frame).fault;
  return fault && (!move.absolute || fault.cause === 'outOfRange') ? codeOf(fault) : Code.SUCCESS;
}

function addTo(buffer: PathBuffer, group: Group, segment: PathSegment): number {
  const unfit = commandRefusal(group, segment.cmd);
  if (unfit) return unfit;
  if (segment.cmd === END_PATH) {
    buffer.close();
    return Code.SUCCESS;
  }
  if (!buffer.accepts(segment.cmd)) return Code.InvalidInputParam;
  if (buffer.waiting >= MAX_SEGMENTS) return Code.PathBufIsFull;
  const refusal = paceRefusal(group, segment) || trackRefusal(group, segment);
  if (refusal) return refusal;
  const { settings, frame } = group;
  const pace = paceOf(segment, {
    ppu: settings.get('CFG_GpPPU'),
    velLow: settings.get('PAR_GpVelLow'),
    velHigh: settings.get('PAR_GpVelHigh'),
    blendTime: settings.get('CFG_GpBldTime'),
    speedForward: settings.get('CFG_GpSFEnable') !== 0,
  });
  buffer.add({ segment, pace, frame, last: false });
  return Code.SUCCESS;
}

/** A row that is added after all the others have run begins a new path. */
export function addRow(group: Group, segment: PathSegment): number {
  const spent = group.buffer.waiting === 0 && !group.run && segment.cmd !== END_PATH;
  const buffer = spent ? new PathBuffer() : group.buffer;
  const code = addTo(buffer, group, segment);
  if (!code) group.buffer = buffer;
  return code;
}

export function resetPath(group: Group): number {
  if (group.state === GroupState.PathMotion) group.stop(true);
  group.buffer = new PathBuffer();
  return Code.SUCCESS;
}

/** The driver checks a file's count and first command, and nothing else. Or the code that refuses it. */
export function loadPath(group: Group, file: Uint8Array): LoadedPath | number {
  const count = recordCount(file);
  if (count < FILE_ROWS.min || count > FILE_ROWS.max) return Code.InvalidPathCnt;
  const rows = Array.from({ length: count }, (_, index) => readRecord(file, index, group.card.axes.length));
  const first = PATH_COMMANDS[rows[0]?.cmd ?? END_PATH];
  if (!first) return Code.InvalidGpMovCmd;
  return first.axes > group.members.length ? Code.InvalidPath : rows;
}

/** Readies the group's buffer for a run: a loaded path replaces what it holds. */
function prepare(group: Group, loaded: LoadedPath | undefined): number {
  const refusal = group.refusal();
  if (refusal || !loaded) return refusal;
  const buffer = new PathBuffer();
  for (const segment of loaded) {
    const code = addTo(buffer, group, segment);
    if (code) return code;
  }
  buffer.close();
  group.buffer = buffer;
  return Code.SUCCESS;
}

function planRows(entries: readonly Entry[], start: Point, ramps: Ramps): Plan | number {
  const legs: Leg[] = [];
  for (const { segment, pace, frame } of entries) {
    const { shape, fault } = segmentTrack(segment, legs.at(-1)?.shape.end ?? start, frame);
    if (fault) return codeOf(fault);
    legs.push({ shape, pace });
  }
  return planLegs(start, legs, ramps);
}

/** Runs the waiting rows. Those added meanwhile follow on after a stop, unless an EndPath came first. */
export function movePath(group: Group, loaded: LoadedPath | undefined): number {
  const refusal = prepare(group, loaded);
  if (refusal) return refusal;
  const { buffer } = group;
  const { speeds } = group.settings;
  if (buffer.waiting === 0) return Code.PathBufIsEmpty;
  let first = buffer.consumed;
  let stretch = buffer.nextStretch();
  const plan = planRows(stretch, group.position, speeds);
  if (typeof plan === 'number') return plan;
  const next = (start: Point) => {
    buffer.reach(first + stretch.length - 1);
    if (stretch.at(-1)?.last || buffer.waiting === 0) return Code.SUCCESS;
    const more = buffer.nextStretch();
    const planned = planRows(more, start, speeds);
    if (typeof planned !== 'number') [first, stretch] = [buffer.consumed, more];
    return planned;
  };
  group.begin(new Run(plan, speeds, next), GroupState.PathMotion, (leg) => buffer.reach(first + leg));
  return Code.SUCCESS;
}

/** Runs rows `first` to `last`, counted from 0, `times` over or with 0 for ever. Each pass ends at rest. */
export function moveSelection(
  group: Group,
  loaded: LoadedPath | undefined,
  first: number,
  last: number,
  times: number,
): number {
  if (group.settings.values.CFG_GpSFEnable) return Code.PathSelStartCantRunInSpeedForwareMode;
  const refusal = prepare(group, loaded);
  if (refusal) return refusal;
  const { buffer } = group;
  const { speeds } = group.settings;
  if (buffer.entries.length === 0) return Code.PathBufIsEmpty;
  const rows = buffer.entries.slice(first, last + 1);
  if (rows.length === 0) return Code.Dsp_InvalidPathRange;
  const plan = planRows(rows, group.position, speeds);
  if (typeof plan === 'number') return plan;
  let passes = 0;
  const next = (start: Point) => (++passes === times ? Code.SUCCESS : planRows(rows, start, speeds));
  group.begin(new Run(plan, speeds, next), GroupState.PathMotion, (leg) =>
    buffer.reach(first + leg, first + rows.length),
  );
  return Code.SUCCESS;
}
