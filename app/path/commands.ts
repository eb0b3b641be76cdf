export type MoveKind = 'line' | 'direct' | 'arc' | 'helix';

export interface PathCommand {
  /** MoveCmd of Acm_GpAddPath. */
  readonly number: number;
  readonly name: string;
  readonly kind: MoveKind | 'end' | 'delay' | 'spaceArc';
  /** How many axes it moves. */
  readonly axes: number;
  /** Undefined for the commands that go with either: the delay and the end. */
  readonly absolute?: boolean;
  readonly clockwise?: boolean;
}

export const END_PATH = 0;
export const DELAY = 29;

// prettier-ignore
const TABLE: readonly Omit<PathCommand, 'number'>[] = [
  { name: 'EndPath', kind: 'end', axes: 0 },
  { name: 'Abs2DLine', kind: 'line', axes: 2, absolute: true },
  { name: 'Rel2DLine', kind: 'line', axes: 2, absolute: false },
  { name: 'Abs2DArcCW', kind: 'arc', axes: 2, absolute: true, clockwise: true },
  { name: 'Abs2DArcCCW', kind: 'arc', axes: 2, absolute: true, clockwise: false },
  { name: 'Rel2DArcCW', kind: 'arc', axes: 2, absolute: false, clockwise: true },
  { name: 'Rel2DArcCCW', kind: 'arc', axes: 2, absolute: false, clockwise: false },
  { name: 'Abs3DLine', kind: 'line', axes: 3, absolute: true },
  { name: 'Rel3DLine', kind: 'line', axes: 3, absolute: false },
  { name: 'Abs4DLine', kind: 'line', axes: 4, absolute: true },
  { name: 'Rel4DLine', kind: 'line', axes: 4, absolute: false },
  { name: 'Abs2DDirect', kind: 'direct', axes: 2, absolute: true },
  { name: 'Rel2DDirect', kind: 'direct', axes: 2, absolute: false },
  { name: 'Abs3DDirect', kind: 'direct', axes: 3, absolute: true },
  { name: 'Rel3DDirect', kind: 'direct', axes: 3, absolute: false },
  { name: 'Abs4DDirect', kind: 'direct', axes: 4, absolute: true },
  { name: 'Rel4DDirect', kind: 'direct', axes: 4, absolute: false },
  { name: 'Abs5DDirect', kind: 'direct', axes: 5, absolute: true },
  { name: 'Rel5DDirect', kind: 'direct', axes: 5, absolute: false },
  { name: 'Abs6DDirect', kind: 'direct', axes: 6, absolute: true },
  { name: 'Rel6DDirect', kind: 'direct', axes: 6, absolute: false },
  { name: 'Abs3DArcCW', kind: 'spaceArc', axes: 3, absolute: true, clockwise: true },
  { name: 'Rel3DArcCW', kind: 'spaceArc', axes: 3, absolute: false, clockwise: true },
  { name: 'Abs3DArcCCW', kind: 'spaceArc', axes: 3, absolute: true, clockwise: false },
  { name: 'Rel3DArcCCW', kind: 'spaceArc', axes: 3, absolute: false, clockwise: false },
  { name: 'Abs3DHelixCW', kind: 'helix', axes: 3, absolute: true, clockwise: true },
  { name: 'Rel3DHelixCW', kind: 'helix', axes: 3, absolute: false, clockwise: true },
  { name: 'Abs3DHelixCCW', kind: 'helix', axes: 3, absolute: true, clockwise: false },
  { name: 'Rel3DHelixCCW', kind: 'helix', axes: 3, absolute: false, clockwise: false },
  { name: 'GPDELAY', kind: 'delay', axes: 0 },
];

/** Indexed by number. */
export const PATH_COMMANDS: readonly PathCommand[] = TABLE.map((command, number) => ({ number, ...command }));

/** MoveMode as the driver's headers and its virtual card have it. The manual has the two the other way round. */
export const MoveMode = { Blending: 0, NoBlending: 1 } as const;

/** One row of a path: the arguments of Acm_GpAddPath, in user units. A column that is missing counts as 0. */
export interface PathSegment {
  readonly cmd: number;
  /** Decides how the row ends: by running on into the next, or by stopping. */
  readonly mode: number;
  /** For a delay, its time in ms. */
  readonly velHigh: number;
  readonly velLow: number;
  /** Column n belongs to the group's n-th axis, counted by axis number. */
  readonly center: readonly number[];
  readonly end: readonly number[];
}

export const CENTER_COLUMNS = 3;

/** The size of a group's path buffer. The closing EndPath takes no place in it. */
export const MAX_SEGMENTS = 10_000;
